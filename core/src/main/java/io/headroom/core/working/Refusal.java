package io.headroom.core.working;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Thrown when an input is refused. It carries every {@link Fault} that was found, so that the user can correct them all
 * at once.
 */
public class Refusal extends RuntimeException {
    private final List<Fault> faults;

    public Refusal(List<Fault> faults) {
        super(faults.stream().map(Fault::message).collect(Collectors.joining("; ")));
        this.faults = List.copyOf(faults);
    }

    public Refusal(String path, String message) {
        this(List.of(new Fault(path, message)));
    }

    public static void ifAny(List<Fault> faults) {
        if (!faults.isEmpty()) {
            throw new Refusal(faults);
        }
    }

    public List<Fault> faults() {
        return faults;
    }
}
