package io.headroom.web.platform.calculation;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.constraint.Adjustment;
import io.headroom.core.constraint.Constraint;
import io.headroom.core.constraint.Constraints;
import io.headroom.core.constraint.Contribution;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the JSON input of {@code calc constraints}, and determines the constraint quantities of each area. */
final class ConstraintsInput {
    private ConstraintsInput() {}

    static Calculation calculate(JsonNode json) {
        List<Fault> faults = new ArrayList<>();
        Constraints input = JsonFields.read(json, "", faults, fields -> {
            CodeVersion version = CalculationKind.version(fields);
            return new Constraints(
                    version,
                    fields.require("constraints").objects("constraints", area -> constraint(area, version)),
                    fields.objects("units", ConstraintsInput::unit));
        });
        CalculationKind.refuseIfAny(faults, input.faults());
        return new ConstraintsOutput(input.version(), input.determine());
    }

    private static Constraint constraint(JsonFields area, CodeVersion version) {
        Function<String, @Nullable Megawatts> maximum =
                name -> area.readsIf(version.hasMaximumQuantities(), name) ? area.optionalMegawatts(name) : null;
        return new Constraint(
                area.text("name"),
                area.optionalText("within"),
                area.require("nodes").names("nodes"),
                area.require("minimumMw").megawatts("minimumMw"),
                maximum.apply("maximumMw"),
                area.megawatts("nonParticipatingMw"),
                new Adjustment(area.optionalMegawatts("adjustedRequiredMw"), maximum.apply("adjustedMaximumMw")));
    }

    private static Contribution unit(JsonFields unit) {
        return new Contribution(
                unit.text("id"),
                unit.name("node"),
                unit.megawatts("grossExistingMw"),
                unit.megawatts("grossTotalMw"),
                unit.megawatts("awardedMw"));
    }
}
