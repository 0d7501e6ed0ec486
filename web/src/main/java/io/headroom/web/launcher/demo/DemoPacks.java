package io.headroom.web.launcher.demo;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.constraint.Adjustment;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.registration.node.Node;
import io.headroom.persistence.registration.node.Nodes;
import io.headroom.persistence.setup.area.Area;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.snapshot.PackKind;
import io.headroom.web.clearing.award.RecordAward;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.publication.pack.PackCompiler;
import io.headroom.web.publication.pack.PublishPack;
import io.headroom.web.publication.quantities.QuantitiesLoader;
import io.headroom.web.publication.quantities.RuleOnQuantities;
import io.headroom.web.publication.quantities.SubmitQuantities;
import io.headroom.web.setup.area.AreaDetails;
import io.headroom.web.setup.area.DefineArea;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Acts as the demo's operator and regulator to record earlier awards, define areas, settle the constraint quantities
 * and publish the packs.
 */
@ApplicationScoped
class DemoPacks {
    private final DemoCast cast;
    private final Nodes nodes;
    private final DefineArea define;
    private final RecordAward recordAward;
    private final QuantitiesLoader quantitiesLoader;
    private final SubmitQuantities submit;
    private final RuleOnQuantities rule;
    private final PackCompiler compiler;
    private final PublishPack publish;

    DemoPacks(
            DemoCast cast,
            Nodes nodes,
            DefineArea define,
            RecordAward recordAward,
            QuantitiesLoader quantitiesLoader,
            SubmitQuantities submit,
            RuleOnQuantities rule,
            PackCompiler compiler,
            PublishPack publish) {
        this.cast = cast;
        this.nodes = nodes;
        this.define = define;
        this.recordAward = recordAward;
        this.quantitiesLoader = quantitiesLoader;
        this.submit = submit;
        this.rule = rule;
        this.compiler = compiler;
        this.publish = publish;
    }

    void defineAreas(Auction auction) {
        long ireland = area(auction, "Ireland", null, "DR", "5300", "6200", "80");
        area(auction, "Greater Dublin", ireland, "D", "2300", "2900", "30");
        area(auction, "Rest of Ireland", ireland, "R", "0", "3800", "50");
        area(auction, "Northern Ireland", null, "N", "1800", "2300", "20");
    }

    void recordAwards(int firstYear) {
        award("GU_DEMO11", "D03", firstYear, "11.850");
        award("GU_DEMO72", "R02", firstYear, "92.144");
        award("GU_DEMO90", "N02", firstYear, "140");
    }

    void publish(Auction auction, PackKind kind) {
        publish.run(
                operator().confirmingUnsealed(),
                auction.id(),
                kind,
                compiler.preview(auction, kind).revision(),
                "The parameters were corrected.",
                true);
    }

    void submitQuantities(Auction auction) {
        submit.run(operator(), auction.id(), quantitiesLoader.of(auction).revision());
    }

    void issueNotice(Auction auction) {
        rule.issueNotice(
                cast.actor(DemoLogin.REGULATOR),
                auction.id(),
                quantitiesLoader.of(auction).revision(),
                Map.of("Northern Ireland", new Adjustment(null, Megawatts.of("2100"))),
                "The second north-south circuit will not be in service by the Capacity Year, so less capacity can be exported from the area.");
    }

    /** Defines an area from the nodes whose codes start with one of the given letters. */
    private long area(
            Auction auction,
            String name,
            @Nullable Long within,
            String letters,
            String minimum,
            String maximum,
            String nonParticipating) {
        Set<Long> held = nodes.listAll().stream()
                .filter(node -> letters.contains(node.code().substring(0, 1)))
                .map(Node::id)
                .collect(Collectors.toSet());
        return define.save(
                operator(),
                auction.id(),
                null,
                "",
                new AreaDetails(
                        name,
                        within,
                        new Area.Amounts(Megawatts.of(minimum), Megawatts.of(maximum), Megawatts.of(nonParticipating)),
                        held));
    }

    private void award(String unit, String node, int firstYear, String mw) {
        recordAward.add(
                operator(),
                new RecordAward.Details(
                        unit,
                        nodes.find("code", node).singleResult().id(),
                        new CapacityYear(firstYear),
                        10,
                        Megawatts.of(mw),
                        "T-4 " + new CapacityYear(firstYear)));
    }

    private Actor operator() {
        return cast.actor(DemoLogin.OPERATOR);
    }
}
