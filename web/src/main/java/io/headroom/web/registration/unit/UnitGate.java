package io.headroom.web.registration.unit;

import io.headroom.core.qualification.UnitKind;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.access.Companies;
import io.headroom.persistence.registration.node.Node;
import io.headroom.persistence.registration.node.Nodes;
import io.headroom.persistence.registration.unit.MarketUnits;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.persistence.registration.unit.UnitDetails;
import io.headroom.persistence.registration.unit.Units;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.NotFoundException;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Loads a unit for a user of the company that owns it, and validates a unit's ID and node. Other participants get "not
 * found".
 */
@ApplicationScoped
class UnitGate {
    private static final Pattern CODE = Pattern.compile("[A-Z0-9][A-Z0-9_-]{1,29}");

    private final Units units;
    private final MarketUnits marketUnits;
    private final Companies companies;
    private final Nodes nodes;

    UnitGate(Units units, MarketUnits marketUnits, Companies companies, Nodes nodes) {
        this.units = units;
        this.marketUnits = marketUnits;
        this.companies = companies;
        this.nodes = nodes;
    }

    Unit read(Actor actor, long id) {
        actor.require(Action.MANAGE_UNITS);
        Unit unit = units.findByIdOptional(id).orElseThrow(NotFoundException::new);
        actor.requireOwner(unit.company());
        return unit;
    }

    /**
     * Locks the company and then the unit. The company's lock makes all changes to its units, and the submissions that
     * copy those units, run one at a time.
     */
    Unit lock(Actor actor, long id) {
        Unit unit = read(actor, id);
        companies.lock(unit.company());
        return units.lock(unit);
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
