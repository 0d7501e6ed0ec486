package io.headroom.web.delivery.project;

import io.headroom.core.delivery.EntryResult;
import io.headroom.core.delivery.Fate;
import io.headroom.core.delivery.RateSchedule;
import io.headroom.core.delivery.Termination;
import io.headroom.core.working.Step;
import io.headroom.web.platform.time.IrishTime;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * What happens to one award at its Long Stop Date: the MW that remain, the MW terminated and the termination charge
 * [A17]. A settlement freezes the outcome as JSON.
 */
public record LongStopOutcome(List<InYears> years, BigDecimal terminatedMw, BigDecimal charge, List<Step> working) {
    public record InYears(String years, BigDecimal proportion, Fate fate, BigDecimal remainingMw) {}

    static LongStopOutcome of(Project project, NewAward award, RateSchedule rates) {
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
        return new LongStopOutcome(
                years, termination.terminated().decimal(), termination.charge().value(), termination.working());
    }
}
