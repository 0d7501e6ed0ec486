package io.headroom.web.launcher.demo;

import io.headroom.core.qualification.UnitKind;
import io.headroom.persistence.registration.node.Nodes;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.persistence.registration.unit.UnitDetails;
import io.headroom.persistence.registration.unit.Units;
import io.headroom.web.qualification.optout.OptUnitOut;
import io.headroom.web.registration.unit.RegisterOrChangeUnit;
import io.headroom.web.registration.unit.Registration;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;

/** Leaves the demo's staff some doubtful things to rule on: a copy of built plant, a move out of Dublin, and an opt-out. */
@ApplicationScoped
class DemoRegister {
    private static final String ORIGINAL = "GU_DEMO72";
    private static final String MOVING = "GU_DEMO21";
    private static final String CLOSING = "GU_DEMO110";

    private final DemoCast cast;
    private final DemoQualification qualification;
    private final Units units;
    private final Nodes nodes;
    private final RegisterOrChangeUnit register;
    private final OptUnitOut optOut;

    DemoRegister(
            DemoCast cast,
            DemoQualification qualification,
            Units units,
            Nodes nodes,
            RegisterOrChangeUnit register,
            OptUnitOut optOut) {
        this.cast = cast;
        this.qualification = qualification;
        this.units = units;
        this.nodes = nodes;
        this.register = register;
        this.optOut = optOut;
    }

    void load(long openAuction) {
        applyWithCopy(openAuction);
        Unit moving = units.withCode(MOVING).orElseThrow();
        register.run(
                cast.ownerOf(moving.marketUnit()),
                moving.company().id(),
                new Registration(
                        MOVING,
                        moving.kind(),
                        new UnitDetails(
                                moving.name(),
                                nodes.find("code", "R05").singleResult().id(),
                                moving.technology(),
                                moving.clean(),
                                moving.currency(),
                                moving.reference()),
                        List.of()));
        MarketUnit closing = units.withCode(CLOSING).orElseThrow().marketUnit();
        optOut.run(cast.ownerOf(closing), openAuction, closing.id(), "The plant is to close before the Capacity Year.");
    }

    /** Registers a built turbine again, under another ID, and applies with it as New Capacity. */
    private void applyWithCopy(long auctionId) {
        Unit original = units.withCode(ORIGINAL).orElseThrow();
        DemoPlant copy = new DemoPlant(
                "",
                "GU_DEMO99",
                UnitKind.GENERATOR,
                "Estuary Flexible Power",
                original.node().code(),
                original.technology(),
                "",
                "104",
                "",
                "",
                List.of());
        long id = register.run(
                cast.ownerOf(original.marketUnit()),
                original.company().id(),
                new Registration(
                        copy.code(),
                        UnitKind.GENERATOR,
                        new UnitDetails(
                                copy.name(),
                                original.node().id(),
                                original.technology(),
                                false,
                                original.currency(),
                                original.reference()),
                        List.of()));
        qualification.apply(auctionId, units.findById(id).marketUnit().id(), Map.of(copy.name(), copy));
    }
}
