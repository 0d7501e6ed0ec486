package io.headroom.web.publication.pack;

import io.headroom.core.code.CodeVersion;
import io.headroom.persistence.setup.parameters.Parameters;
import io.headroom.web.platform.export.Sheet;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.setup.parameters.ParameterListing;
import io.headroom.web.setup.parameters.Section;
import io.headroom.web.setup.snapshot.PackSnapshot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the differences between two versions of a pack, by listing each version as labelled values. */
public final class PackListing {
    private PackListing() {}

    /** A digest of a pack's contents, which leaves out the time of publication and the reason for a reissue. */
    static String revision(PackSnapshot pack) {
        return Digest.of(withoutNodes(pack).revision() + pack.areas());
    }

    /**
     * Lists the differences from an earlier version. All the changes to an area's nodes count as one difference, so
     * that a redrawn area does not fill pages.
     */
    static List<Listing.Difference> differences(PackSnapshot earlier, PackSnapshot pack) {
        List<Listing.Difference> differences =
                new ArrayList<>(withoutNodes(pack).since(withoutNodes(earlier)));
        Map<String, List<String>> before = nodes(earlier);
        nodes(pack).forEach((area, now) -> {
            // A new area may be a renamed area, so it is compared with a removed area that shares some of its nodes.
            List<String> was = before.containsKey(area)
                    ? before.get(area)
                    : before.entrySet().stream()
                            .filter(gone -> !nodes(pack).containsKey(gone.getKey())
                                    && !Collections.disjoint(gone.getValue(), now))
                            .map(Map.Entry::getValue)
                            .findFirst()
                            .orElse(null);
            if (was != null && !new HashSet<>(was).equals(new HashSet<>(now))) {
                differences.add(new Listing.Difference(
                        "Nodes", area + ": nodes in only one version", onlyIn(was, now), onlyIn(now, was)));
            }
        });
        return differences;
    }

    /** Lists the differences that can change an outcome, which those in the timetable cannot. */
    public static List<Listing.Difference> differencesInInputs(PackSnapshot earlier, PackSnapshot pack) {
        return differences(earlier, pack).stream()
                .filter(row -> !row.group().equals(PackSheets.TIMETABLE))
                .toList();
    }

    private static Map<String, List<String>> nodes(PackSnapshot pack) {
        Map<String, List<String>> nodes = new LinkedHashMap<>();
        pack.areas()
                .forEach(area -> nodes.put(
                        area.name(),
                        area.nodes().stream()
                                .map(node -> node.name() + " (" + node.code() + ")")
                                .toList()));
        return nodes;
    }

    private static String onlyIn(List<String> these, List<String> notThose) {
        List<String> only =
                these.stream().filter(node -> !notThose.contains(node)).toList();
        return only.isEmpty() ? "None" : String.join(", ", only);
    }

    private static Listing withoutNodes(PackSnapshot pack) {
        List<Sheet> sheets = new ArrayList<>(List.of(PackSheets.timetable(pack)));
        sheets.addAll(
                pack.pack() == null
                        ? List.of(PackSheets.constraints(pack))
                        : List.of(PackSheets.areas(pack), PackSheets.awards(pack)));

        Listing notice = Listing.of(
                "Notice",
                pack.notice() == null
                        ? Map.of()
                        : Map.of("Adjusted by", "Notice " + pack.notice().number()));
        return Listing.joining(Stream.concat(
                Stream.of(
                        ParameterListing.of(pack.heading().codeVersion(), pack.parameters()),
                        notice,
                        ofNewAwards(pack.newAwards())),
                sheets.stream().map(PackListing::of)));
    }

    /** Lists what netting takes from the awards of New Capacity. Delivery is left out, since a certificate needs no reissue. */
    static Listing ofNewAwards(List<PackSnapshot.NewAward> awards) {
        return Listing.of(
                PackSheets.NEW_AWARDS,
                awards.stream()
                        .collect(Collectors.toMap(
                                PackSnapshot.NewAward::unit,
                                award -> Formats.mw(award.mw())
                                        + (award.existingMw() == null || award.grossExistingMw() == null
                                                ? " MW, not yet delivered"
                                                : " MW, won with " + Formats.mw(award.existingMw()) + " MW existing ("
                                                        + Formats.mw(award.grossExistingMw()) + " MW de-rated)"),
                                (first, next) -> first + "; " + next,
                                LinkedHashMap::new)));
    }

    /** Whether two sets of parameters differ in a part that only an Initial pack carries. */
    static boolean differInQualification(CodeVersion version, Parameters one, Parameters other) {
        return Section.under(version).stream()
                .filter(section -> section != Section.TERMS && section != Section.DEMAND_CURVE)
                .anyMatch(section -> !ParameterListing.of(section, one)
                        .since(ParameterListing.of(section, other))
                        .isEmpty());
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
