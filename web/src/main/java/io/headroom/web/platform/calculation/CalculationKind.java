package io.headroom.web.platform.calculation;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.core.auction.Supervisor;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The calculations that need only a JSON input, and no server or database. The {@code calc} command and the calculation
 * API both run them.
 */
public enum CalculationKind {
    QUALIFICATION,
    CONSTRAINTS,
    AUCTION,
    DELIVERY;

    /**
     * Runs the calculation, or throws a {@link Refusal} that lists every fault in the input. Only an auction takes long
     * enough to need the supervisor.
     */
    public Calculation run(JsonNode input, Supervisor supervisor) {
        return switch (this) {
            case QUALIFICATION -> QualificationInput.read(input).calculate();
            case CONSTRAINTS -> ConstraintsInput.calculate(input);
            case AUCTION -> AuctionJson.calculate(input, supervisor);
            case DELIVERY -> DeliveryJson.calculate(input);
        };
    }

    /** Runs the input under its own version of the Code and under another. */
    public Calculation compare(JsonNode input, CodeVersion other, Supervisor supervisor) {
        return compare(
                run(input, supervisor),
                other,
                () -> run(input.<ObjectNode>deepCopy().put("codeVersion", other.name()), supervisor));
    }

    public static Calculation compare(Calculation first, CodeVersion other, Supplier<Calculation> underOther) {
        try {
            return new VersionsCompared(first, underOther.get());
        } catch (Refusal refusal) {
            throw new Refusal(refusal.faults().stream()
                    .map(fault -> new Fault(fault.clause(), fault.path(), "Under " + other + ": " + fault.message()))
                    .toList());
        }
    }

    public static CodeVersion version(JsonFields input) {
        return requireNonNullElse(input.optionalChoice("codeVersion", CodeVersion.class), CodeVersion.latest());
    }

    /**
     * Throws a refusal if there is any fault in the JSON's format or against the rules. A rule fault at a badly formed
     * field is left out, because the rule saw only a placeholder for that field.
     */
    static void refuseIfAny(List<Fault> ofForm, List<Fault> ofRules) {
        Refusal.ifAny(Stream.concat(
                        ofForm.stream(),
                        ofRules.stream()
                                .filter(fault -> ofForm.stream()
                                        .noneMatch(cause -> cause.path().isEmpty() || fault.isWithin(cause.path()))))
                .toList());
    }
}
