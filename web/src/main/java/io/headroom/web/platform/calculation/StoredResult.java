package io.headroom.web.platform.calculation;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.core.auction.AreaResult;
import io.headroom.core.auction.AuctionInput;
import io.headroom.core.auction.ClearingResult;
import io.headroom.core.auction.Gap;
import io.headroom.core.auction.NetConstraint;
import io.headroom.core.auction.Offer;
import io.headroom.core.auction.PairResult;
import io.headroom.core.auction.Reason;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Step;
import io.headroom.core.working.Worked;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rebuilds an auction's clearing result from the stored JSON that {@link AuctionOutput} wrote. */
public final class StoredResult {
    private StoredResult() {}

    /**
     * Returns the working to store. The stored list has no keys, and {@link #read} relies on this order, so add a new
     * figure only at the end.
     */
    static List<Step> workingOf(ClearingResult result) {
        return Stream.of(result.clearingPrice(), result.cleared(), result.shortfall(), result.welfare(), result.cost())
                .map(Worked::step)
                .toList();
    }

    public static ClearingResult read(AuctionInput input, JsonNode json) {
        List<Step> working = WorkingJson.working(json);
        JsonNode gap = json.path("gap");
        Map<String, Offer> offers = input.offers().stream().collect(Collectors.toMap(Offer::unit, offer -> offer));
        Map<String, NetConstraint> areas =
                input.constraints().stream().collect(Collectors.toMap(NetConstraint::name, area -> area));
        Map<String, BigDecimal> paid = json.path("awards")
                .valueStream()
                .collect(Collectors.toMap(
                        StoredResult::key,
                        award -> award.path("paymentPrice").decimalValue().setScale(2)));
        return new ClearingResult(
                ClearingResult.Status.valueOf(json.path("status").asText()),
                gap.isMissingNode()
                        ? null
                        : new Gap(
                                megawatts(gap, "shortfallMw"),
                                gap.path("welfare").decimalValue()),
                new Worked<>(json.path("clearingPrice").decimalValue().setScale(2), working.get(0)),
                new Worked<>(megawatts(json, "clearedMw"), working.get(1)),
                new Worked<>(megawatts(json, "shortfallMw"), working.get(2)),
                new Worked<>(json.path("welfare").decimalValue().setScale(2), working.get(3)),
                new Worked<>(json.path("totalCost").decimalValue().setScale(2), working.get(4)),
                json.path("pairs")
                        .valueStream()
                        .map(pair -> pair(
                                input,
                                requireNonNull(offers.get(pair.path("unit").asText())),
                                pair,
                                paid.get(key(pair))))
                        .toList(),
                json.path("areas")
                        .valueStream()
                        .map(area -> new AreaResult(
                                requireNonNull(areas.get(area.path("name").asText())),
                                megawatts(area, "clearedMw"),
                                megawatts(area, "shortfallMw"),
                                AreaResult.Binding.valueOf(area.path("binding").asText())))
                        .toList(),
                json.path("breaches")
                        .valueStream()
                        .map(breach -> new Fault(
                                breach.path("clause").textValue(),
                                "",
                                breach.path("message").asText()))
                        .toList(),
                WorkingJson.warnings(json));
    }

    private static PairResult pair(AuctionInput input, Offer offer, JsonNode json, @Nullable BigDecimal paid) {
        int number = json.path("pair").asInt();
        return new PairResult(
                offer,
                number,
                input.inEuro(offer, offer.pairs().get(number - 1)),
                megawatts(json, "clearedMw"),
                paid,
                Reason.valueOf(json.path("reason").asText()),
                json.path("area").textValue());
    }

    private static String key(JsonNode pair) {
        return pair.path("pair").asInt() + ":" + pair.path("unit").asText();
    }

    private static Megawatts megawatts(JsonNode json, String field) {
        return Megawatts.of(json.path(field).decimalValue());
    }
}
