package io.headroom.web.calc;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.core.auction.AuctionInput;
import io.headroom.core.auction.Clearing;
import io.headroom.core.auction.DemandCurve;
import io.headroom.core.auction.NetConstraint;
import io.headroom.core.auction.Offer;
import io.headroom.core.auction.Supervisor;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.quantity.Currency;
import io.headroom.core.working.Fault;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The input of {@code calc auction}. */
final class AuctionJson {
    private AuctionJson() {}

    static Calculation calculate(JsonNode json, Supervisor supervisor) {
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
        return new AuctionOutput(input.version(), Clearing.run(input, supervisor));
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
