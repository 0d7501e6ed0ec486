package io.headroom.core.delivery;

import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Limits;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Assumption;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Faults;
import io.headroom.core.working.Worked;
import io.headroom.core.working.Working;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An auction's rates for performance security and termination charges, in euro per de-rated MW, each with the date from
 * which it applies.
 */
public record RateSchedule(List<Rate> rates) {
    public RateSchedule {
        rates = List.copyOf(rates);
    }

    /** The rates that apply from one date. The first row of a schedule has no date, and applies from the award. */
    public record Rate(@Nullable LocalDate from, BigDecimal security, BigDecimal termination) {}

    public Worked<BigDecimal> security(Megawatts awarded, LocalDate day) {
        return charge("Performance security", "awarded", awarded, on(day).security());
    }

    public Worked<BigDecimal> terminationCharge(Megawatts terminated, LocalDate day) {
        return charge("Termination charge", "terminated", terminated, on(day).termination());
    }

    private Rate on(LocalDate day) {
        return rates.stream()
                .filter(rate -> rate.from() == null || !rate.from().isAfter(day))
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    /** [A17] Multiplies the MW by the rate, and rounds to the cent. */
    private static Worked<BigDecimal> charge(String name, String what, Megawatts mw, BigDecimal rate) {
        return Working.of(name)
                .assuming(Assumption.A17)
                .because("%s MW %s × %s, the pack's rate for that date.", mw, what, Currency.EUR.show(rate))
                .givesEuro(mw.decimal().multiply(rate).setScale(2, RoundingMode.HALF_UP));
    }

    /** Returns the same rates with every date moved, for an auction whose Capacity Year is this many years later. */
    public RateSchedule plusYears(int years) {
        return new RateSchedule(rates.stream()
                .map(rate -> new Rate(
                        rate.from() == null ? null : rate.from().plusYears(years), rate.security(), rate.termination()))
                .toList());
    }

    /** Returns every fault in the schedule. Fault paths start at {@code rates}. */
    public List<Fault> faults() {
        Faults faults = new Faults();
        if (rates.isEmpty()) {
            faults.add("rates", "There must be at least one row of security and termination rates");
        }
        LocalDate before = null;
        for (int i = 0; i < rates.size(); i++) {
            String path = "rates[" + i + "].";
            Rate rate = rates.get(i);
            faults.upTo(path + "security", "A performance security rate", rate.security(), Limits.PRICE, " euro");
            faults.upTo(path + "termination", "A termination rate", rate.termination(), Limits.PRICE, " euro");
            if ((i == 0) != (rate.from() == null)) {
                faults.add(
                        path + "from",
                        i == 0
                                ? "Leave the first date empty: the first rates apply from the award"
                                : "Later rates need the date from which they apply");
            } else if (before != null && rate.from() != null && !rate.from().isAfter(before)) {
                faults.add(path + "from", "Each date must be after the one above it");
            }
            before = rate.from();
        }
        return faults.list();
    }
}
