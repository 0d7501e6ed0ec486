package io.headroom.core.working;

import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.quantity.Rational;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link Step} while a rule calculates its value, so that the value and its explanation come from the same
 * code. Name the figure, add its clause, inputs and reasoning, and finish with a method that gives the {@link Worked}
 * value.
 */
public final class Working {
    private final String name;
    private final List<Assumption> assumptions = new ArrayList<>();
    private final List<Step> inputs = new ArrayList<>();
    private @Nullable String clause;
    private @Nullable String reasoning;
    private @Nullable String bound;

    private Working(String name) {
        this.name = name;
    }

    public static Working of(String name) {
        return new Working(name);
    }

    public Working under(String clause) {
        this.clause = clause;
        return this;
    }

    public Working assuming(Assumption assumption) {
        if (!assumptions.contains(assumption)) {
            assumptions.add(assumption);
        }
        return this;
    }

    public Working from(Worked<?>... worked) {
        return from(Arrays.asList(worked));
    }

    public Working from(List<? extends Worked<?>> worked) {
        worked.forEach(input -> inputs.add(input.step()));
        return this;
    }

    /** Sets the reasoning, from a format with {@code %s} for each figure. */
    @SuppressWarnings("AnnotateFormatMethod") // The annotation would add a dependency to core.
    public Working because(String format, Object... figures) {
        reasoning = String.format(Locale.ROOT, format, figures);
        return this;
    }

    public Working boundedBy(String bound) {
        this.bound = bound;
        return this;
    }

    public Worked<Megawatts> gives(Megawatts value) {
        return gives(value, value + " MW");
    }

    public <T> Worked<T> gives(T value, String shown) {
        return new Worked<>(value, new Step(name, shown, clause, reasoning, bound, assumptions, inputs));
    }

    /** Finishes with MAX[0, value], and records in the working if the value was raised to zero. */
    public Worked<Megawatts> givesAtLeastZero(Megawatts value) {
        if (Megawatts.ZERO.isAbove(value)) {
            boundedBy("Held at zero");
        }
        return gives(value.atLeastZero());
    }

    public Worked<Megawatts> givesRounded(Rational megawatts) {
        return assuming(Assumption.A1).gives(Megawatts.rounded(megawatts));
    }

    public Worked<Rational> givesUnrounded(Rational megawatts) {
        return gives(megawatts, megawatts + " MW");
    }

    public Worked<BigDecimal> givesEuro(BigDecimal euro) {
        return gives(euro, Currency.EUR.show(euro));
    }

    public Worked<Rational> givesFactor(Rational factor) {
        return gives(factor, factor.toString());
    }
}
