package io.headroom.web.delivery.opening;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.registration.node.Node;
import io.headroom.web.platform.export.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Sums the workbook's awards by Capacity Year and area, so that the operator can reconcile them before anything is saved. */
final class OpeningTotals {
    private OpeningTotals() {}

    /** {@code added} are those of the awards that are not yet in the register. */
    static Sheet of(List<PastAward> all, List<PastAward> added, Function<Node, String> areaOf) {
        List<String> areas = all.stream()
                .map(award -> areaOf.apply(award.node()))
                .distinct()
                .sorted()
                .toList();
        return new Sheet(
                "Totals to reconcile",
                "De-rated MW, without terminated awards. The areas are those of the latest packs. A node that is in none counts under its jurisdiction.",
                Stream.of(
                                List.of("Capacity Year"),
                                areas,
                                List.of("All in the file", "Of which New Capacity", "Not yet in the register"))
                        .flatMap(List::stream)
                        .toList(),
                all.stream()
                        .flatMap(award -> award.years().stream())
                        .distinct()
                        .sorted()
                        .map(year -> {
                            List<Sheet.Cell> row = new ArrayList<>(List.of(Sheet.Cell.of(year.toString())));
                            areas.forEach(area -> row.add(sum(
                                    all,
                                    year,
                                    award -> areaOf.apply(award.node()).equals(area))));
                            row.addAll(List.of(
                                    sum(all, year, any -> true),
                                    sum(all, year, award -> award.state() != null),
                                    sum(added, year, any -> true)));
                            return List.copyOf(row);
                        })
                        .toList());
    }

    private static Sheet.Cell sum(List<PastAward> awards, CapacityYear year, Predicate<PastAward> wanted) {
        return Sheet.Cell.of(
                awards.stream()
                        .filter(award -> wanted.test(award) && award.years().contains(year))
                        .map(PastAward::holds)
                        .reduce(Megawatts.ZERO, Megawatts::plus)
                        .decimal(),
                Megawatts.DECIMALS);
    }
}
