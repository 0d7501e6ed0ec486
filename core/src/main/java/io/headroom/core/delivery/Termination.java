package io.headroom.core.delivery;

import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Step;
import io.headroom.core.working.Worked;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * [A17] What one award loses at its Long Stop Date, and the charge for that. An award has an entry for each of its
 * Capacity Years, and is charged once, on the most that it loses in any one of them.
 *
 * @param worstYear the result of the entry that keeps the least
 */
public record Termination(EntryResult worstYear, Megawatts terminated, Worked<BigDecimal> charge) {
    /** Takes the results of the award's entries. Of years that keep equally little, the first is the one shown. */
    public static Termination of(List<EntryResult> years, RateSchedule rates, LocalDate longStop) {
        EntryResult worst = Collections.min(
                years, Comparator.comparing(year -> Fate.remaining(year).value()));
        Megawatts terminated = Fate.terminated(worst);
        return new Termination(worst, terminated, rates.terminationCharge(terminated, longStop));
    }

    public List<Step> working() {
        return List.of(
                worstYear.deRatedCommissioned().step(),
                worstYear.proportion().step(),
                Fate.remaining(worstYear).step(),
                charge.step());
    }
}
