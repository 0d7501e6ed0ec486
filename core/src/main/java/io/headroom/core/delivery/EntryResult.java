package io.headroom.core.delivery;

import io.headroom.core.quantity.Decimals;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.quantity.Rational;
import io.headroom.core.working.Step;
import io.headroom.core.working.Worked;
import java.math.BigDecimal;
import java.util.List;

/**
 * How far one entry is delivered.
 *
 * @param built the de-rated MW that are left for it once earlier entries are filled. Unlike the proportions, these add up
 */
public record EntryResult(
        DeliveryInput.Entry entry,
        Worked<Megawatts> deRatedCommissioned,
        Worked<Rational> proportion,
        Worked<Completion> completion,
        Megawatts built) {
    private static final int DECIMALS = 6;

    public BigDecimal reportedProportion() {
        return proportion.value().rounded(DECIMALS);
    }

    public List<Step> working() {
        return List.of(deRatedCommissioned.step(), proportion.step(), completion.step());
    }

    /** G.3.1.8 */
    boolean counts() {
        return completion.value() == Completion.SUBSTANTIAL
                || (completion.value() == Completion.MINIMUM && entry.longStopReached());
    }

    static String percent(Rational proportion) {
        return Decimals.show(proportion.rounded(DECIMALS).movePointRight(2)) + "%";
    }
}
