package io.headroom.core.delivery;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.quantity.Rational;
import io.headroom.core.working.Assumption;
import io.headroom.core.working.Worked;
import io.headroom.core.working.Working;
import java.time.LocalDate;
import java.time.LocalDateTime;

/**
 * What happens to a register entry at its Long Stop Date, the deadline for delivering New Capacity [A17]. An entry at
 * least 90% delivered is kept, an entry below 50% is terminated, and any other is reduced to its share of what was built. */
public enum Fate {
    KEPT("Kept"),
    REDUCED("Reduced"),
    TERMINATED("Terminated");

    private static final int MONTHS_FOR_ONE_YEAR = 1;
    private static final int MONTHS_FOR_MULTI_YEAR = 18;

    private final String label;

    Fate(String label) {
        this.label = label;
    }

    public static Fate of(EntryResult result) {
        Megawatts kept = result.kept().value();
        if (kept.isZero()) {
            return TERMINATED;
        }
        return kept.equals(result.entry().mw()) ? KEPT : REDUCED;
    }

    /** The MW that the entry is left with. */
    public static Worked<Megawatts> remaining(EntryResult result) {
        return result.kept();
    }

    /** [A17] Calculates what an entry keeps. {@code taken} is the part of the delivered MW that earlier entries keep. */
    static Worked<Megawatts> kept(
            DeliveryInput.Entry entry, Worked<Rational> proportion, Megawatts delivered, Megawatts taken) {
        Working working = Working.of("Capacity that remains").assuming(Assumption.A17);
        if (entry.reduction() != null) {
            return working.because("The entry has already been settled at this quantity.")
                    .gives(entry.current());
        }
        working.from(proportion.cited());
        return switch (Completion.at(proportion.value())) {
            case SUBSTANTIAL ->
                working.because("At 90%% or more, the entry is kept whole.").gives(entry.mw());
            case MINIMUM ->
                working.because(
                                "From 50%% and below 90%%, the entry keeps what was built for it, up to its own %s MW: %s MW delivered − %s MW kept by earlier entries.",
                                entry.mw(), delivered, taken)
                        .givesAtLeastZero(delivered.minus(taken).min(entry.mw()));
            case NONE -> working.because("Below 50%%, the entry is terminated.").gives(Megawatts.ZERO);
        };
    }

    public static Megawatts terminated(EntryResult result) {
        return result.entry().mw().minus(remaining(result).value());
    }

    /**
     * Returns the Long Stop Date that applies if the auction sets none, in Irish time. Like a Capacity Year, each month
     * is taken to start at 23:00 on the day before.
     */
    public static LocalDateTime defaultLongStop(CapacityYear first, boolean multiYear) {
        return LocalDate.of(first.startYear(), 10, 1)
                .plusMonths(multiYear ? MONTHS_FOR_MULTI_YEAR : MONTHS_FOR_ONE_YEAR)
                .minusDays(1)
                .atTime(23, 0);
    }

    public String label() {
        return label;
    }
}
