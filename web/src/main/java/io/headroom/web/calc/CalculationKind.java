package io.headroom.web.calc;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import java.util.List;
import java.util.stream.Stream;

/** The calculations that run without a server. */
public enum CalculationKind {
    QUALIFICATION,
    CONSTRAINTS;

    /** Throws a {@link Refusal} with every fault in the input. */
    public Calculation run(JsonNode input) {
        return switch (this) {
            case QUALIFICATION -> QualificationInput.read(input).calculate();
            case CONSTRAINTS -> ConstraintsInput.calculate(input);
        };
    }

    static CodeVersion version(JsonFields input) {
        return requireNonNullElse(input.optionalChoice("codeVersion", CodeVersion.class), CodeVersion.latest());
    }

    /** Refuses for the faults of form, and for those of the rules that do not come from a stand-in for a bad field. */
    static void refuseIfAny(List<Fault> ofForm, List<Fault> ofRules) {
        Refusal.ifAny(Stream.concat(
                        ofForm.stream(),
                        ofRules.stream()
                                .filter(fault -> ofForm.stream()
                                        .noneMatch(cause -> cause.path().isEmpty() || fault.isWithin(cause.path()))))
                .toList());
    }
}
