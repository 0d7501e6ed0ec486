package io.headroom.web.delivery.project;

import io.headroom.core.delivery.EarlyTermination;
import io.headroom.core.delivery.EntryResult;
import io.headroom.core.delivery.Fate;
import io.headroom.core.delivery.RateSchedule;
import io.headroom.core.delivery.Termination;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Refusal;
import io.headroom.core.working.Step;
import io.headroom.core.working.Worked;
import io.headroom.persistence.clearing.award.Cause;
import io.headroom.persistence.clearing.award.EntryStatus;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.platform.time.IrishTime;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What happens to one award at its Long Stop Date [A17], or when it is ended before that [A22]: the MW that remain, the MW terminated and the termination charge. A settlement freezes the outcome as JSON.
 */
public record AwardOutcome(List<InYears> years, BigDecimal terminatedMw, BigDecimal charge, List<Step> working) {
    public record InYears(String years, BigDecimal proportion, Fate fate, BigDecimal remainingMw) {}

    /** Throws a {@link Refusal} if the award's rates, or the figures to assess it with, are missing. */
    public static AwardOutcome of(Project project, NewAward award, Cause cause, Instant now) {
        RateSchedule rates = award.terms().rates();
        if (rates == null) {
            throw new Refusal(
                    "",
                    "The System Operators must first import the rates of "
                            + award.first().auctionName());
        }
        if (cause == Cause.LONG_STOP) {
            return atLongStop(project, award, rates);
        }
        Worked<BigDecimal> charge = EarlyTermination.charge(rates, award.mw(), award.dayOfEarlyCharge(now));
        EntryStatus status = award.weakest().status();
        return new AwardOutcome(
                List.of(new InYears(
                        award.years(),
                        status == null ? BigDecimal.ZERO : status.proportion(),
                        Fate.TERMINATED,
                        Megawatts.ZERO.decimal())),
                award.mw().decimal(),
                charge.value(),
                List.of(charge.step()));
    }

    public boolean losesMegawatts() {
        return terminatedMw.signum() > 0;
    }

    /** Names the act, for a button. */
    public String act() {
        return losesMegawatts()
                ? "terminate " + Formats.mw(terminatedMw) + " MW and charge " + Formats.euro(charge)
                : "keep the award whole";
    }

    /** Returns a digest of the MW and the money, which two operators must both have seen. */
    public String basis(Cause cause) {
        return Digest.of(cause.name() + " " + charge.toPlainString()
                + years.stream()
                        .map(row -> " " + row.years() + ":" + row.remainingMw().toPlainString())
                        .collect(Collectors.joining()));
    }

    private static AwardOutcome atLongStop(Project project, NewAward award, RateSchedule rates) {
        if (!award.canBeAssessed()) {
            throw new Refusal("", Project.FIGURES_MISSING);
        }
        List<InYears> years = new ArrayList<>();
        List<EntryResult> results = new ArrayList<>();
        for (DeliveryPeriod period :
                project.assess(project.certified(), project.certifiedUnder().codeVersion(), award.longStop())) {
            period.resultOf(award).ifPresent(result -> {
                results.add(result);
                years.add(new InYears(
                        period.years(),
                        result.reportedProportion(),
                        Fate.of(result),
                        Fate.remaining(result).value().decimal()));
            });
        }
        Termination termination = Termination.of(results, rates, IrishTime.day(award.longStop()));
        return new AwardOutcome(
                years, termination.terminated().decimal(), termination.charge().value(), termination.working());
    }
}
