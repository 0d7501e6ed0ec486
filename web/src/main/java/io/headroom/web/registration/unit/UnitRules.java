package io.headroom.web.registration.unit;

import io.headroom.core.qualification.UnitKind;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.registration.node.Node;
import io.headroom.persistence.registration.node.Nodes;
import io.headroom.persistence.registration.unit.MarketUnits;
import io.headroom.persistence.registration.unit.UnitDetails;
import io.headroom.persistence.registration.unit.Units;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Validates a unit's ID and node.
 */
@ApplicationScoped
class UnitRules {
    private static final Pattern CODE = Pattern.compile("[A-Z0-9][A-Z0-9_-]{1,29}");

    private final Units units;
    private final MarketUnits marketUnits;
    private final Nodes nodes;

    UnitRules(Units units, MarketUnits marketUnits, Nodes nodes) {
        this.units = units;
        this.marketUnits = marketUnits;
        this.nodes = nodes;
    }

    /** Checks that a new ID is well formed and unused. Units and Capacity Market Units share one set of IDs. */
    List<Fault> codeFaults(String code) {
        if (!CODE.matcher(code).matches()) {
            return spellingFaults(code);
        }
        return marketUnits.withCode(code).isPresent()
                ? List.of(new Fault("code", "The ID " + code + " is already registered"))
                : List.of();
    }

    static List<Fault> spellingFaults(String code) {
        return CODE.matcher(code).matches()
                ? List.of()
                : List.of(new Fault(
                        "code", "The ID must be 2 to 30 letters, digits, underscores or hyphens, like GU_400123"));
    }

    boolean isUnit(String code) {
        return units.count("code", code) > 0;
    }

    Node node(UnitKind kind, UnitDetails details) {
        if ((kind == UnitKind.AGGREGATED) != (details.technology().technologyClass() == null)) {
            throw new Refusal(
                    "technologyClass",
                    "Every unit has a Technology Class, except an aggregated one, whose generators have their own");
        }
        return nodes.findByIdOptional(details.nodeId())
                .orElseThrow(() -> new Refusal("node", "Choose the node from the list"));
    }
}
