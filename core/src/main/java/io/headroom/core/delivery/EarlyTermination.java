package io.headroom.core.delivery;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Assumption;
import io.headroom.core.working.Worked;
import io.headroom.core.working.Working;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;

/** The rules for ending a whole award of New Capacity before its Long Stop Date [A22]. */
public final class EarlyTermination {
    private static final int MONTHS_TO_FINANCIAL_COMPLETION = 18;

    private EarlyTermination() {}

    /** Returns when an award's contracts, finance and consents are due to be in place. A one-year award has no such date. */
    public static Optional<Instant> financialCompletionDue(Instant results, int years) {
        return years > 1
                ? Optional.of(results.atZone(CapacityYear.ZONE)
                        .plusMonths(MONTHS_TO_FINANCIAL_COMPLETION)
                        .toInstant())
                : Optional.empty();
    }

    /** Calculates the charge. The day is that of the holder's notice, or that on which Substantial Financial Completion was due. */
    public static Worked<BigDecimal> charge(RateSchedule rates, Megawatts awarded, LocalDate day) {
        Worked<BigDecimal> charge = rates.terminationCharge(awarded, day);
        return Working.of("Charge for ending early")
                .assuming(Assumption.A22)
                .from(charge)
                .because("The whole award is terminated, and is charged once, at the rate of %s.", day.toString())
                .givesEuro(charge.value());
    }
}
