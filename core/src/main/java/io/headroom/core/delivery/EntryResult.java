package io.headroom.core.delivery;

import io.headroom.core.quantity.Decimals;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.quantity.Rational;
import io.headroom.core.working.Step;
import io.headroom.core.working.Worked;
import java.math.BigDecimal;
import java.util.List;

/**
 * How much of one register entry has been delivered, with the working.
 *
 * @param built the de-rated MW left for this entry once earlier entries are filled. Unlike the proportions, these
 *     figures can be added up across entries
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

    /**
     * G.3.1.8: whether the entry counts toward Commissioned Capacity. It counts at Substantial Completion, or at
     * Minimum Completion once its Long Stop Date is reached.
     */
    boolean counts() {
        return completion.value() == Completion.SUBSTANTIAL
                || (completion.value() == Completion.MINIMUM && entry.longStopReached());
    }

    static String percent(Rational proportion) {
        return Decimals.show(proportion.rounded(DECIMALS).movePointRight(2)) + "%";
    }
}
