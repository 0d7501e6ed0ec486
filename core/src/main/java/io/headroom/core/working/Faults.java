package io.headroom.core.working;

import io.headroom.core.quantity.Decimals;
import io.headroom.core.quantity.Limits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Collects every fault in an input, not just the first. */
public final class Faults {
    private final List<Fault> found = new ArrayList<>();

    public void add(String path, String message) {
        found.add(new Fault(path, message));
    }

    public void add(String clause, String path, String message) {
        found.add(new Fault(clause, path, message));
    }

    public void addAll(String parent, List<Fault> faults) {
        faults.forEach(fault -> found.add(fault.under(parent)));
    }

    /** Adds a fault unless 0 ≤ value ≤ most. Returns true if the value is valid. */
    public boolean upTo(String path, String name, BigDecimal value, long most, String unit) {
        if (value.signum() < 0) {
            add(path, name + " cannot be negative");
            return false;
        }
        if (value.compareTo(BigDecimal.valueOf(most)) > 0) {
            add(path, name + " cannot be more than " + Decimals.show(BigDecimal.valueOf(most)) + unit);
            return false;
        }
        return true;
    }

    /** Adds a fault unless the price is in range and in whole cents. Returns true if the price is valid. */
    public boolean price(String path, String name, BigDecimal value) {
        if (value.stripTrailingZeros().scale() > 2) {
            add(path, name + " can have at most 2 decimals");
            return false;
        }
        return upTo(path, name, value, Limits.PRICE, "");
    }

    /** Adds a fault unless the factor is between 0 and 1, as the Code's glossary requires of every de-rating factor. */
    public void factor(String path, String name, BigDecimal value) {
        if (value.signum() < 0 || value.compareTo(BigDecimal.ONE) > 0) {
            add("Glossary", path, name + " must be between 0 and 1, not " + Decimals.show(value));
        }
    }

    public List<Fault> list() {
        return List.copyOf(found);
    }

    public void refuseIfAny() {
        Refusal.ifAny(found);
    }
}
