package io.headroom.web.platform.calculation;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.core.auction.AuctionInput;
import io.headroom.core.auction.Clearing;
import io.headroom.core.auction.DemandCurve;
import io.headroom.core.auction.NetConstraint;
import io.headroom.core.auction.Offer;
import io.headroom.core.auction.Supervisor;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.quantity.Currency;
import io.headroom.core.working.Fault;
import io.headroom.web.platform.text.Json;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Reads and writes the JSON input of {@code calc auction}: the demand curve, the constraints and the offers. */
public final class AuctionJson {
    private AuctionJson() {}

    static Calculation calculate(JsonNode json, Supervisor supervisor) {
        AuctionInput input = read(json);
        return new AuctionOutput(input.version(), Clearing.run(input, supervisor));
    }

    /** Reads the input, or throws a {@code Refusal} that lists every fault in it. */
    public static AuctionInput read(JsonNode json) {
        List<Fault> faults = new ArrayList<>();
        AuctionInput input = JsonFields.read(json, "", faults, fields -> {
            CodeVersion version = CalculationKind.version(fields);
            return new AuctionInput(
                    version,
                    new DemandCurve(fields.require("demandCurve")
                            .objects(
                                    "demandCurve",
                                    point -> new DemandCurve.Point(
                                            point.require("mw").megawatts("mw"), point.number("price")))),
                    requireNonNullElse(fields.optionalNumber("offerPriceClearanceRatio"), BigDecimal.ZERO),
                    fields.anyText("lotSeed"),
                    fields.optionalNumber("gbpPerEur"),
                    fields.objects("constraints", area -> constraint(area, version)),
                    fields.require("offers").objects("offers", AuctionJson::offer));
        });
        CalculationKind.refuseIfAny(faults, input.faults());
        return input;
    }

    public static ObjectNode write(AuctionInput input) {
        ObjectNode json = Json.object()
                .put("codeVersion", input.version().name())
                .put("offerPriceClearanceRatio", input.offerPriceClearanceRatio())
                .put("lotSeed", input.lotSeed())
                .put("gbpPerEur", input.gbpPerEur());
        ArrayNode curve = json.putArray("demandCurve");
        input.demandCurve()
                .points()
                .forEach(point ->
                        curve.addObject().put("mw", point.mw().decimal()).put("price", point.price()));
        ArrayNode constraints = json.putArray("constraints");
        for (NetConstraint area : input.constraints()) {
            ObjectNode row = constraints
                    .addObject()
                    .put("name", area.name())
                    .put("netRequiredMw", area.netRequired().decimal());
            Json.putIfPresent(row, "within", area.within());
            if (area.netMaximum() != null) {
                row.put("netMaximumMw", area.netMaximum().decimal());
            }
        }
        ArrayNode offers = json.putArray("offers");
        for (Offer offer : input.offers()) {
            ObjectNode row = offers.addObject()
                    .put("unit", offer.unit())
                    .put("currency", offer.currency().name())
                    .put("clean", offer.clean())
                    .put("exempt", offer.exempt());
            Json.putIfPresent(row, "area", offer.area());
            ArrayNode pairs = row.putArray("pairs");
            offer.pairs()
                    .forEach(pair -> pairs.addObject()
                            .put("price", pair.price())
                            .put("mw", pair.mw().decimal())
                            .put("flexible", pair.flexible())
                            .put("years", pair.years()));
        }
        return json;
    }

    private static NetConstraint constraint(JsonFields area, CodeVersion version) {
        return new NetConstraint(
                area.text("name"),
                area.optionalText("within"),
                area.megawatts("netRequiredMw"),
                area.readsIf(version.hasMaximumQuantities(), "netMaximumMw")
                        ? area.optionalMegawatts("netMaximumMw")
                        : null);
    }

    private static Offer offer(JsonFields offer) {
        return new Offer(
                offer.text("unit"),
                offer.optionalText("area"),
                requireNonNullElse(offer.optionalChoice("currency", Currency.class), Currency.EUR),
                offer.flag("clean"),
                offer.flag("exempt"),
                offer.require("pairs")
                        .objects(
                                "pairs",
                                pair -> new Offer.Pair(
                                        pair.number("price"),
                                        pair.require("mw").megawatts("mw"),
                                        pair.flag("flexible"),
                                        pair.whole("years", 1))));
    }
}
