package io.headroom.web.api;

import io.headroom.core.delivery.Completion;
import io.headroom.core.delivery.EarlyTermination;
import io.headroom.core.delivery.RateSchedule;
import io.headroom.core.delivery.Security;
import io.headroom.core.quantity.Currency;
import io.headroom.persistence.clearing.award.EntryStatus;
import io.headroom.persistence.clearing.award.RegisterEntry;
import io.headroom.persistence.delivery.project.AwardEvent;
import io.headroom.persistence.delivery.project.Settlement;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.web.delivery.project.AwardEvents;
import io.headroom.web.delivery.project.NewAward;
import io.headroom.web.platform.time.IrishTime;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An award of New Capacity, as the API gives it. */
record AwardJson(
        long award,
        String unit,
        long auctionId,
        String auction,
        int pair,
        BigDecimal awardedMw,
        String longStopDate,
        BigDecimal performanceSecurity,
        @Nullable BigDecimal terminatedMw,
        @Nullable BigDecimal terminationCharge,
        List<YearJson> years,
        SecurityJson security,
        @Nullable FinanceJson financialCompletion,
        @Nullable String noticeGivenAt,
        @Nullable BigDecimal chargeOnNotice) {
    record YearJson(
            String capacityYear,
            BigDecimal mw,
            @Nullable BigDecimal proportion,
            @Nullable Completion completion) {}

    record SecurityJson(Currency currency, BigDecimal due, BigDecimal lodged, List<StepJson> steps) {}

    record StepJson(@Nullable String from, BigDecimal amount) {}

    record FinanceJson(
            String due,
            boolean claimWaiting,
            @Nullable String certifiedAt,
            @Nullable String returnedBecause) {}

    static AwardJson of(NewAward award, Instant now) {
        Settlement settlement = award.settlement();
        AwardEvents events = award.events();
        AwardEvent notice = events.notice();
        RateSchedule rates = award.terms().rates();
        Instant financeDue = award.financeDue();
        return new AwardJson(
                award.id(),
                award.unit().code(),
                auctionIdOf(award.first()),
                award.first().auctionName(),
                award.key().pair(),
                award.mw().decimal(),
                award.longStop().toString(),
                rates == null
                        ? BigDecimal.ZERO
                        : rates.security(award.mw(), IrishTime.day(now)).value(),
                settlement == null ? null : settlement.terminated().decimal(),
                settlement == null ? null : settlement.charge(),
                award.entries().stream()
                        .map(entry -> {
                            EntryStatus status = entry.status();
                            return new YearJson(
                                    entry.capacityYear().toString(),
                                    entry.mw().decimal(),
                                    status == null ? null : status.proportion(),
                                    status == null ? null : status.completion());
                        })
                        .toList(),
                new SecurityJson(
                        award.currency(),
                        award.securityDue(now),
                        events.lodged(),
                        award.security().map(Security::steps).orElse(List.of()).stream()
                                .map(step -> new StepJson(
                                        step.from() == null ? null : step.from().toString(), step.amount()))
                                .toList()),
                financeDue == null
                        ? null
                        : new FinanceJson(
                                financeDue.toString(),
                                events.financeClaim() != null,
                                timeOf(events.financeCertificate()),
                                Optional.ofNullable(events.financeReturned())
                                        .map(AwardEvent::text)
                                        .orElse(null)),
                timeOf(notice),
                rates == null || !award.isOpen() || (notice == null && award.hasReachedLongStop(now))
                        ? null
                        : EarlyTermination.charge(rates, award.mw(), award.dayOfEarlyCharge(now))
                                .value());
    }

    /** An imported entry has no auction in Headroom. It gets zero, since programs expect the field. */
    static long auctionIdOf(RegisterEntry entry) {
        Application application = entry.application();
        return application == null ? 0 : application.auction().id();
    }

    private static @Nullable String timeOf(@Nullable AwardEvent event) {
        return event == null ? null : event.at().toString();
    }
}
