package io.headroom.web.delivery.award;

import io.headroom.core.working.Refusal;
import io.headroom.core.working.Step;
import io.headroom.persistence.clearing.award.Cause;
import io.headroom.persistence.delivery.project.SetAside;
import io.headroom.persistence.delivery.project.Settlement;
import io.headroom.web.delivery.project.AwardOutcome;
import io.headroom.web.delivery.project.NewAward;
import io.headroom.web.delivery.project.Project;
import io.headroom.web.platform.text.Json;
import io.headroom.web.platform.time.IrishTime;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What an award's page shows.
 *
 * @param ending what follows if it is settled now or, if it cannot be yet, at its Long Stop Date. It is null once the award is settled
 * @param missing why that cannot be calculated, if it cannot
 * @param canEnd whether the operator can settle it now
 */
public record AwardView(
        Project project,
        NewAward award,
        @Nullable Ending ending,
        @Nullable String missing,
        boolean canEnd,
        List<Settled> settlements,
        List<Step> securityWorking) {
    /** A settlement, with the regulator's setting aside of it if there was one. */
    public record Settled(
            Settlement settlement,
            AwardOutcome outcome,
            @Nullable SetAside setAside) {}

    public static AwardView of(Project project, NewAward award, Instant now) {
        Optional<Cause> cause = award.ending(now);
        Ending ending = null;
        String missing = null;
        try {
            ending = award.isOpen() ? Ending.of(project, award, cause.orElse(Cause.LONG_STOP), now) : null;
        } catch (Refusal unfit) {
            missing = unfit.faults().get(0).message();
        }
        return new AwardView(
                project,
                award,
                ending,
                missing,
                cause.isPresent() && ending != null,
                award.settlements().stream()
                        .sorted(Comparator.comparingLong(Settlement::id).reversed())
                        .map(settled -> new Settled(
                                settled, Json.read(settled.working(), AwardOutcome.class), project.setAsideOf(settled)))
                        .toList(),
                award
                        .security()
                        .filter(any -> award.isUnfinished())
                        .map(rule -> rule.on(IrishTime.day(now)).step())
                        .stream()
                        .toList());
    }
}
