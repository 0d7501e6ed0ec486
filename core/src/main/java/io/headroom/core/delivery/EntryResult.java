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
 * @param kept the MW that the entry would keep at its Long Stop Date [A17]
 */
public record EntryResult(
        DeliveryInput.Entry entry,
        Worked<Megawatts> deRatedCommissioned,
        Worked<Rational> proportion,
        Worked<Completion> completion,
        Megawatts built,
        Worked<Megawatts> kept) {
    private static final int DECIMALS = 6;

    /** Creates the result of an entry from which no earlier entry takes any of the MW that are built. */
    public EntryResult(
            DeliveryInput.Entry entry,
            Worked<Megawatts> deRatedCommissioned,
            Worked<Rational> proportion,
            Worked<Completion> completion,
            Megawatts built) {
        this(
                entry,
                deRatedCommissioned,
                proportion,
                completion,
                built,
                Fate.kept(entry, proportion, built, Megawatts.ZERO));
    }

    public BigDecimal reportedProportion() {
        return proportion.value().rounded(DECIMALS);
    }

    public List<Step> working() {
        return List.of(deRatedCommissioned.step(), proportion.step(), completion.step());
    }

    /**
     * G.3.1.8: whether the entry counts toward Commissioned Capacity. It counts at Substantial Completion, or at
     * Minimum Completion once its Long Stop Date is reached. A terminated entry never counts [A16]. */
    boolean counts() {
        return !entry.current().isZero()
                && (completion.value() == Completion.SUBSTANTIAL
                        || (completion.value() == Completion.MINIMUM && entry.longStopReached()));
    }

    static String percent(Rational proportion) {
        return Decimals.show(proportion.rounded(DECIMALS).movePointRight(2)) + "%";
    }
}
