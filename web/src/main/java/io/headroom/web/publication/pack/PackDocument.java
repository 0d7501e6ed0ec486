package io.headroom.web.publication.pack;

import static java.util.Objects.requireNonNull;

import io.headroom.web.platform.export.Sheet;
import io.headroom.web.platform.export.Spreadsheet;
import io.headroom.web.platform.page.BarChart;
import io.headroom.web.platform.page.Chart;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.time.IrishTime;
import io.headroom.web.registration.node.NodeMap;
import io.headroom.web.setup.parameters.ParameterView;
import io.headroom.web.setup.snapshot.PackSnapshot;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A pack laid out as tables, charts and a map, for its page, its PDF and its workbook. The digest is null in a preview.
 */
public record PackDocument(
        PackSnapshot snapshot, List<Sheet> sheets, @Nullable String digest) {

    static PackDocument of(PackSnapshot snapshot, List<Listing.Difference> differences, @Nullable String digest) {
        Stream<Sheet> changed = Stream.of(differences)
                .filter(rows -> !rows.isEmpty())
                .map(rows -> PackListing.sheet(rows, snapshot.heading().version() - 1));
        return new PackDocument(
                snapshot,
                Stream.concat(changed, PackSheets.of(snapshot).stream()).toList(),
                digest);
    }

    public String title() {
        return snapshot.heading().kind().label();
    }

    public String subtitle() {
        return snapshot.heading().auction() + ", version " + snapshot.heading().version();
    }

    public String disclaimer() {
        return Site.disclaimer(snapshot.heading().demonstration());
    }

    byte[] workbook() {
        return Spreadsheet.of(title() + ": " + subtitle(), disclaimer(), facts(), sheets);
    }

    public String fileName() {
        return snapshot.heading().auction() + "-" + snapshot.heading().kind().slug() + "-pack-v"
                + snapshot.heading().version();
    }

    public Map<String, String> facts() {
        PackSnapshot.Heading heading = snapshot.heading();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put(
                "Published",
                digest == null
                        ? "Not yet: this is a preview"
                        : IrishTime.show(Instant.parse(heading.publishedAt())) + ", Irish time");
        if (heading.reason() != null) {
            facts.put("Reason for the reissue", heading.reason());
        }
        facts.put("Code version", heading.codeVersion().label());
        facts.put(
                "Drawn from",
                "Version " + heading.parametersVersion() + " of the parameters and version "
                        + heading.timetableVersion() + " of the timetable");
        PackSnapshot.Proof proof = snapshot.proof();
        if (proof != null) {
            facts.put("Public key, which checks receipts and results", proof.publicKey());
            Optional.ofNullable(proof.lotCommitment())
                    .ifPresent(commitment -> facts.put("SHA-256 of the lot's secret", commitment));
        }
        if (digest != null) {
            facts.put("SHA-256 of the JSON", digest);
        }
        return facts;
    }

    public List<Chart> charts() {
        ParameterView view = new ParameterView(snapshot.heading().codeVersion(), snapshot.parameters());
        List<Chart> charts = new ArrayList<>(List.of(view.demandChart()));
        charts.addAll(view.curveCharts());
        if (!view.values().pack().arhlBands().isEmpty()) {
            charts.add(view.arhlChart());
        }
        return charts;
    }

    public @Nullable BarChart limitsChart() {
        List<PackSnapshot.Limit> limits = snapshot.constraints();

        return limits.isEmpty()
                ? null
                : new BarChart(
                        "What each area needs",
                        "De-rated capacity (MW)",
                        "area",
                        limits.stream().map(PackSnapshot.Limit::name).toList(),
                        List.of(
                                BarChart.Series.of("Already awarded", limits, PackSnapshot.Limit::awardedMw),
                                BarChart.Series.of("Net Required Quantity", limits, PackSnapshot.Limit::netRequiredMw)),
                        limits.get(0).maximumMw() == null
                                ? List.of()
                                : List.of(BarChart.Series.of(
                                        "Maximum Quantity", limits, limit -> requireNonNull(limit.maximumMw()))));
    }

    public NodeMap map() {
        Map<String, NodeMap.Place> places = new LinkedHashMap<>();
        snapshot.areas()
                .forEach(area -> area.nodes()
                        .forEach(node -> places.put(
                                node.code(),
                                new NodeMap.Place(
                                        node.code(), node.name(), node.latitude(), node.longitude(), area.name()))));
        return NodeMap.of(
                List.copyOf(places.values()),
                snapshot.areas().stream().map(PackSnapshot.PackArea::name).toList());
    }
}
