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
 * The MW that one award loses at its Long Stop Date, and the termination charge for them [A17]. An award has a register
 * entry for each of its Capacity Years. It is charged once, on the most MW that it loses in any one year.
 *
 * @param worstYear the result of the entry that loses the most
 */
public record Termination(EntryResult worstYear, Megawatts terminated, Worked<BigDecimal> charge) {
    /**
     * Calculates the termination from the results of the award's entries. If several years lose equally much, the
     * first is shown.
     */
    public static Termination of(List<EntryResult> years, RateSchedule rates, LocalDate longStop) {
        EntryResult worst = Collections.max(years, Comparator.comparing(Fate::terminated));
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
