package io.headroom.web.delivery.project;

import static java.util.Objects.requireNonNull;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.clearing.award.EntryStatus;
import io.headroom.persistence.clearing.award.RegisterEntry;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.registration.node.Node;
import io.headroom.web.platform.page.BarChart;
import java.time.Instant;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The staff's summary of New Capacity awarded and delivered, with the awards that are at risk. The totals by area and
 * by technology cover one Capacity Year.
 */
public record Dashboard(CapacityYear year, List<Tallies> tallies, List<NewAward> atRisk) {
    /**
     * The totals for one area, technology or year. The outstanding MW exclude entries that have been settled at their
     * Long Stop Date.
     */
    public record Tally(
            String name, Megawatts awarded, Megawatts delivered, Megawatts terminated, Megawatts outstanding) {
        static Tally of(RegisterEntry entry, String name) {
            Megawatts awarded = entry.terms().mw();
            EntryStatus status = entry.status();
            Megawatts built = status == null ? Megawatts.ZERO : status.built().min(entry.mw());
            return new Tally(
                    name,
                    awarded,
                    built,
                    awarded.minus(entry.mw()),
                    status != null && status.fate() != null ? Megawatts.ZERO : awarded.minus(built));
        }

        Tally plus(Tally other) {
            return new Tally(
                    name,
                    awarded.plus(other.awarded),
                    delivered.plus(other.delivered),
                    terminated.plus(other.terminated),
                    outstanding.plus(other.outstanding));
        }
    }

    public record Tallies(String title, String heading, List<Tally> rows) {
        public String heads() {
            return heading + "|>Awarded (MW)|>Delivered (MW)|>Terminated (MW)|>Still to deliver (MW)";
        }

        public BarChart chart() {
            return new BarChart(
                    "Delivered and still to deliver",
                    "De-rated capacity (MW)",
                    heading,
                    rows.stream().map(Tally::name).toList(),
                    List.of(
                            BarChart.Series.of(
                                    "Delivered", rows, row -> row.delivered().decimal()),
                            BarChart.Series.of(
                                    "Still to deliver",
                                    rows,
                                    row -> row.outstanding().decimal())),
                    List.of(BarChart.Series.of(
                            "Awarded", rows, row -> row.awarded().decimal())));
        }
    }

    static Dashboard of(List<NewAward> awards, CapacityYear year, Function<Node, String> areaOf, Instant now) {
        List<RegisterEntry> entries =
                awards.stream().flatMap(award -> award.entries().stream()).toList();
        List<RegisterEntry> inYear = entries.stream()
                .filter(entry -> entry.capacityYear().equals(year))
                .toList();
        return new Dashboard(
                year,
                List.of(
                        tallies("By area, for " + year, "Innermost area", inYear, entry -> areaOf.apply(entry.node())),
                        tallies(
                                "By technology, for " + year,
                                "Technology, as qualified",
                                inYear,
                                Dashboard::technology),
                        tallies(
                                "By Capacity Year",
                                "Capacity Year",
                                entries,
                                entry -> entry.capacityYear().toString())),
                awards.stream().filter(award -> award.isAtRisk(now)).toList());
    }

    private static String technology(RegisterEntry entry) {
        Application application = entry.application();
        return application != null
                ? application.qualifiedAnswers().technology()
                : requireNonNull(entry.imported())
                        .from()
                        .sizes()
                        .map(Answers::technology)
                        .orElse("Not imported");
    }

    private static Tallies tallies(
            String title, String heading, List<RegisterEntry> entries, Function<RegisterEntry, String> name) {
        return new Tallies(
                title,
                heading,
                List.copyOf(entries.stream()
                        .map(entry -> Tally.of(entry, name.apply(entry)))
                        .collect(Collectors.toMap(Tally::name, tally -> tally, Tally::plus, TreeMap::new))
                        .values()));
    }
}
