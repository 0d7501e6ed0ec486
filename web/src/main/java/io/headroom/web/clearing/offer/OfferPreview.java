package io.headroom.web.clearing.offer;

import io.headroom.core.auction.CapacityPair;
import io.headroom.core.auction.OfferLimits;
import io.headroom.core.auction.Payment;
import io.headroom.core.auction.Slips;
import io.headroom.core.quantity.Megawatts;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.page.Chart;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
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

    /** Returns what is lawful but unlikely in the prices. */
    public List<String> doubts() {
        return IntStream.range(0, pairs.size())
                .boxed()
                .filter(i -> problems.stream()
                        .noneMatch(problem -> String.valueOf(problem.target()).matches(".*\\D" + i + "\\D+price")))
                .flatMap(
                        i -> Slips.inPrice(
                                "The price of pair " + (i + 1),
                                pairs.get(i).pair().price(),
                                limits.currency())
                                .stream())
                .toList();
    }

    public Megawatts mw() {
        return pairs.stream().map(line -> line.pair().mw()).reduce(Megawatts.ZERO, Megawatts::plus);
    }

    /** What the pairs would be paid in their first year, if all cleared at their own prices. */
    public BigDecimal yearly() {
        return payments().map(Payment::yearly).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public String stake() {
        BigDecimal all = payments().map(Payment::overTerm).reduce(BigDecimal.ZERO, BigDecimal::add);
        return "If all " + mw() + " MW clear, they earn at least "
                + limits.currency().show(yearly())
                + (all.compareTo(yearly()) == 0
                        ? " in the year."
                        : " in the first year, and " + limits.currency().show(all) + " in all.");
    }

    private Stream<Payment> payments() {
        return pairs.stream()
                .map(line -> new Payment(
                        line.pair().mw(), line.pair().price(), line.pair().years()));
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
