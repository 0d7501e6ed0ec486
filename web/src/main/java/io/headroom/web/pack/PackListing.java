package io.headroom.web.pack;

import io.headroom.web.page.Listing;
import io.headroom.web.parameters.ParameterListing;
import io.headroom.web.snapshot.PackSnapshot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A pack as labelled values, from which two versions' differences are drawn. */
final class PackListing {
    private PackListing() {}

    static Listing of(PackSnapshot pack) {
        List<Sheet> sheets = new ArrayList<>(List.of(PackSheets.timetable(pack)));
        sheets.addAll(
                pack.pack() == null
                        ? List.of(PackSheets.constraints(pack))
                        : List.of(PackSheets.areas(pack), PackSheets.awards(pack)));
        sheets.addAll(PackSheets.nodes(pack));
        Listing notice = Listing.of(
                "Notice",
                pack.notice() == null
                        ? Map.of()
                        : Map.of("Adjusted by", "Notice " + pack.notice().number()));
        return Listing.joining(Stream.concat(
                Stream.of(ParameterListing.of(pack.heading().codeVersion(), pack.parameters()), notice),
                sheets.stream().map(PackListing::of)));
    }

    static Sheet sheet(List<Listing.Difference> differences, int since) {
        return new Sheet(
                "Differences",
                "From version " + since + ".",
                List.of("Part", "Item", "Was", "Now"),
                differences.stream()
                        .map(row -> Stream.of(row.group(), row.label(), row.before(), row.after())
                                .map(Sheet.Cell::of)
                                .toList())
                        .toList());
    }

    private static Listing of(Sheet sheet) {
        Map<String, String> values = new LinkedHashMap<>();
        for (List<Sheet.Cell> row : sheet.rows()) {
            for (int column = 1; column < row.size(); column++) {
                if (!row.get(column).text().isEmpty()) {
                    values.put(
                            row.get(0).text() + ": " + sheet.columns().get(column),
                            row.get(column).text());
                }
            }
        }
        return Listing.of(sheet.title(), values);
    }
}
