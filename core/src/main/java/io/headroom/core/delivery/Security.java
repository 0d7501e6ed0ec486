package io.headroom.core.delivery;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Decimals;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Assumption;
import io.headroom.core.working.Worked;
import io.headroom.core.working.Working;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The performance security that an award of New Capacity must have lodged until Substantial Completion [A22]. It is the
 * MW awarded at the auction's rate, which rises in steps. For example, 10 MW at €20,000 is €200,000, or £172,000 at £0.86 to the euro.
 *
 * @param gbpPerEur the exchange rate of the award's auction, which only a sterling unit needs
 */
public record Security(
        RateSchedule rates,
        Megawatts awarded,
        Currency currency,
        @Nullable BigDecimal gbpPerEur) {
    /** The security that is due from one date, in the unit's currency. The first step has no date, and applies from the award. */
    public record Due(@Nullable LocalDate from, BigDecimal amount) {}

    /** Returns the security that is due on a day, in the unit's currency. */
    public Worked<BigDecimal> on(LocalDate day) {
        Worked<BigDecimal> euro = rates.security(awarded, day);
        if (currency == Currency.EUR) {
            return euro;
        }
        BigDecimal sterling = euro.value().multiply(requireNonNull(gbpPerEur)).setScale(2, RoundingMode.HALF_UP);
        return Working.of("Performance security in sterling")
                .assuming(Assumption.A22)
                .from(euro)
                .because("At the auction's rate of £%s to the euro.", Decimals.show(gbpPerEur))
                .gives(sterling, currency.show(sterling));
    }

    public List<Due> steps() {
        return rates.rates().stream()
                .map(rate -> new Due(
                        rate.from(),
                        on(requireNonNullElse(rate.from(), LocalDate.MIN)).value()))
                .toList();
    }

    /** Returns the first step after a day at which more is due than has been lodged. */
    public Optional<Due> nextAbove(BigDecimal lodged, LocalDate day) {
        return steps().stream()
                .filter(step -> step.from() != null
                        && step.from().isAfter(day)
                        && step.amount().compareTo(lodged) > 0)
                .findFirst();
    }
}
