package io.headroom.web.clearing.offer;

import io.headroom.core.auction.CapacityPair;
import io.headroom.core.auction.OfferLimits;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.page.Chart;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The live preview of an offer that is being typed: its pairs drawn as a step chart, and the rules that it breaks. */
public record OfferPreview(OfferLimits limits, List<CapacityPair> pairs, List<Form.Problem> problems) {
    static OfferPreview of(OfferingUnit offeringUnit, Form typed) {
        Form form = Form.of(typed.values());
        List<CapacityPair> pairs = OfferForm.read(form, offeringUnit);
        // The chart stops at the first row that has no price yet.
        long priced = form.rows("pairs").stream()
                .takeWhile(row -> !row.value("price").isBlank())
                .count();
        return new OfferPreview(
                offeringUnit.limits(), pairs.stream().limit(priced).toList(), form.problems());
    }

    public Chart chart() {
        List<Chart.Line> lines = new ArrayList<>(List.of(
                Chart.Line.steps(
                        "Your offer",
                        pairs,
                        offered -> offered.pair().mw(),
                        offered -> offered.pair().price()),
                Chart.Line.steps(
                        "Cap",
                        Stream.of(
                                        Map.entry(limits.netExisting(), limits.existingCap()),
                                        Map.entry(limits.netNew(), limits.newCap()))
                                .filter(part -> !part.getKey().isZero())
                                .toList(),
                        Map.Entry::getKey,
                        part -> part.getValue().value())));
        if (!limits.firmOfferRequirement().isZero()) {
            BigDecimal at = limits.firmOfferRequirement().decimal();
            lines.add(new Chart.Line(
                    "Must offer",
                    List.of(
                            List.of(at, BigDecimal.ZERO),
                            List.of(at, limits.existingCap().value()))));
        }
        return new Chart(
                "The offer as steps",
                "De-rated capacity (MW)",
                "Price (" + limits.currency().sign() + " per MW per year)",
                lines);
    }
}
