package io.headroom.web.overview.holdings;

import static java.util.Objects.requireNonNull;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.clearing.award.RegisterEntry;
import io.headroom.web.clearing.award.YearTotal;
import io.headroom.web.delivery.project.NewAward;
import io.headroom.web.platform.export.Sheet;
import io.headroom.web.platform.page.BarChart;
import io.headroom.web.platform.time.IrishTime;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a participant's companies hold from this Capacity Year on, what that earns, and the security that their unbuilt plant needs. */
public record Holdings(List<RegisterEntry> entries, List<NewAward> unbuilt, List<Currency> currencies, Instant now) {
    static Holdings of(List<RegisterEntry> entries, List<NewAward> unbuilt, Instant now) {
        return new Holdings(
                entries,
                unbuilt,
                entries.stream()
                        .map(entry -> entry.terms().currency())
                        .distinct()
                        .sorted()
                        .toList(),
                now);
    }

    public String headline() {
        SortedMap<CapacityYear, YearTotal> years = YearTotal.byYear(entries);
        YearTotal first = requireNonNull(years.get(years.firstKey()));
        return "You hold " + first.mw() + " MW for " + years.firstKey() + ", which earns " + first.money() + "."
                + (years.size() == 1
                        ? ""
                        : " Your awards run to " + years.lastKey() + ", and earn " + total().money() + " in all.");
    }

    /** Says how much security is due today, and how much of that has not been lodged. It is empty if none is due. */
    public String securityHeadline() {
        YearTotal missing = money(award ->
                award.securityDue(now).subtract(award.events().lodged()).max(BigDecimal.ZERO));
        return unbuilt.isEmpty()
                ? ""
                : "You must have " + money(award -> award.securityDue(now)).money() + " lodged as security today. "
                        + (unbuilt.stream().anyMatch(award -> award.lacksSecurity(now))
                                ? missing.money() + " of it is not yet lodged."
                                : "All of it is lodged.");
    }

    public BarChart chart() {
        SortedMap<CapacityYear, YearTotal> years = YearTotal.byYear(entries);
        List<YearTotal> totals = List.copyOf(years.values());
        return new BarChart(
                "Capacity held",
                "De-rated capacity (MW)",
                "Capacity Year",
                years.keySet().stream().map(CapacityYear::toString).toList(),
                List.of(
                        BarChart.Series.of(
                                "Existing", totals, total -> total.existing().decimal()),
                        BarChart.Series.of(
                                "New", totals, total -> total.newCapacity().decimal())),
                List.of());
    }

    public Sheet byYear() {
        Stream<List<Sheet.Cell>> years = YearTotal.byYear(entries).entrySet().stream()
                .map(year -> row(
                        List.of(
                                Sheet.Cell.of(year.getKey().toString()),
                                mw(year.getValue().mw())),
                        year.getValue()));
        return new Sheet(
                "By Capacity Year",
                "The figures assume that New Capacity is built on time, and are before indexation and any charges. They leave out any earlier award that the register lacks.",
                columns("Capacity Year", "Held (MW)"),
                Stream.concat(years, Stream.of(row(List.of(Sheet.Cell.of("All years"), Sheet.Cell.of("")), total())))
                        .toList());
    }

    public Sheet byUnit() {
        Map<List<String>, YearTotal> held = entries.stream()
                .collect(Collectors.toMap(
                        entry -> List.of(
                                entry.unit().label(), entry.capacityYear().toString()),
                        YearTotal::of,
                        YearTotal::plus,
                        LinkedHashMap::new));
        return new Sheet(
                "By unit and Capacity Year",
                "",
                columns("Unit", "Capacity Year", "Existing (MW)", "New (MW)"),
                held.entrySet().stream()
                        .map(line -> row(
                                List.of(
                                        Sheet.Cell.of(line.getKey().get(0)),
                                        Sheet.Cell.of(line.getKey().get(1)),
                                        mw(line.getValue().existing()),
                                        mw(line.getValue().newCapacity())),
                                line.getValue()))
                        .toList());
    }

    /** Describes the next rise in an award's security. */
    public String nextSecurity(NewAward award) {
        return award.security()
                .flatMap(rule -> rule.nextAbove(award.securityDue(now), IrishTime.day(now)))
                .map(step ->
                        award.currency().show(step.amount()) + " from " + IrishTime.show(requireNonNull(step.from())))
                .orElse("None");
    }

    private YearTotal total() {
        return entries.stream().map(YearTotal::of).reduce(YearTotal.NONE, YearTotal::plus);
    }

    private YearTotal money(Function<NewAward, BigDecimal> amount) {
        return unbuilt.stream()
                .map(award -> YearTotal.ofMoney(amount.apply(award), award.currency()))
                .reduce(YearTotal.NONE, YearTotal::plus);
    }

    private List<String> columns(String... first) {
        return Stream.concat(Stream.of(first), currencies.stream().map(currency -> "Earns (" + currency.sign() + ")"))
                .toList();
    }

    private List<Sheet.Cell> row(List<Sheet.Cell> first, YearTotal total) {
        return Stream.concat(
                        first.stream(),
                        currencies.stream()
                                .map(currency ->
                                        Sheet.Cell.of(currency == Currency.EUR ? total.euro() : total.sterling(), 2)))
                .toList();
    }

    private static Sheet.Cell mw(Megawatts megawatts) {
        return Sheet.Cell.of(megawatts.decimal(), Megawatts.DECIMALS);
    }
}
