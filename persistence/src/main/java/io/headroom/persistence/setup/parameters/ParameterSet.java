package io.headroom.persistence.setup.parameters;

import io.headroom.core.auction.DemandCurve;
import io.headroom.core.delivery.RateSchedule;
import io.headroom.core.derating.ArhlBand;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.derating.Tolerance;
import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OrderColumn;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One stored version of an auction's {@link Parameters}. It is a draft until it is published, and never changes after
 * that.
 */
@Entity
public class ParameterSet extends Stored {
    private long auctionId;
    private int number;
    private @Nullable Instant publishedAt;
    private @Nullable String reason;

    @Embedded
    private ParameterRows.@Nullable Terms terms;

    @ElementCollection
    @CollectionTable(name = "curve_factor", joinColumns = @JoinColumn(name = "parameter_set_id"))
    @OrderColumn(name = "position")
    private List<ParameterRows.Factor> factors = new ArrayList<>();

    @ElementCollection
    @CollectionTable(name = "short_duration", joinColumns = @JoinColumn(name = "parameter_set_id"))
    @OrderColumn(name = "position")
    private List<ParameterRows.ShortDurationRule> rules = new ArrayList<>();

    @ElementCollection
    @CollectionTable(name = "arhl_band", joinColumns = @JoinColumn(name = "parameter_set_id"))
    @OrderColumn(name = "position")
    private List<ParameterRows.RunHourBand> arhlBands = new ArrayList<>();

    @ElementCollection
    @CollectionTable(name = "tolerance", joinColumns = @JoinColumn(name = "parameter_set_id"))
    @OrderColumn(name = "position")
    private List<ParameterRows.ClassTolerance> tolerances = new ArrayList<>();

    @ElementCollection
    @CollectionTable(name = "demand_point", joinColumns = @JoinColumn(name = "parameter_set_id"))
    @OrderColumn(name = "position")
    private List<ParameterRows.DemandPoint> demand = new ArrayList<>();

    @ElementCollection
    @CollectionTable(name = "rate", joinColumns = @JoinColumn(name = "parameter_set_id"))
    @OrderColumn(name = "position")
    private List<ParameterRows.DatedRate> rates = new ArrayList<>();

    @ElementCollection
    @CollectionTable(name = "class_traits", joinColumns = @JoinColumn(name = "parameter_set_id"))
    @OrderColumn(name = "position")
    private List<PlantRules.ClassTraits> traits = new ArrayList<>();

    private int longestNewYears = PlantRules.DEFAULT.longestNewYears();
    private int longestExistingYears = PlantRules.DEFAULT.longestExistingYears();

    protected ParameterSet() {}

    public ParameterSet(long auctionId, int number) {
        this.auctionId = auctionId;
        this.number = number;
    }

    public long auctionId() {
        return auctionId;
    }

    public int number() {
        return number;
    }

    public @Nullable Instant publishedAt() {
        return publishedAt;
    }

    public @Nullable String reason() {
        return reason;
    }

    /**
     * Loads the parameters from all their rows. {@link ParameterSets#values} caches the result for a published version.
     */
    public Parameters values() {
        return new Parameters(
                new DeRatingPack(
                        ParameterRows.curves(factors, rules),
                        arhlBands.stream()
                                .map(band -> new ArhlBand(band.upToHours(), band.factor()))
                                .toList(),
                        tolerances.stream()
                                .map(row -> new Tolerance(row.toleranceClass(), row.increase(), row.decrease()))
                                .toList()),
                terms == null ? null : terms.value(),
                new DemandCurve(demand.stream()
                        .map(point -> new DemandCurve.Point(point.mw(), point.price()))
                        .toList()),
                new RateSchedule(rates.stream()
                        .map(rate -> new RateSchedule.Rate(rate.appliesFrom(), rate.security(), rate.termination()))
                        .toList()),
                new PlantRules(traits, longestNewYears, longestExistingYears));
    }

    public void hold(Parameters values) {
        terms = values.terms() == null ? null : ParameterRows.Terms.of(values.terms());
        longestNewYears = values.plantRules().longestNewYears();
        longestExistingYears = values.plantRules().longestExistingYears();
        replace(traits, values.plantRules().classes().stream());
        replace(factors, values.pack().curves().stream().flatMap(ParameterRows::factors));
        replace(rules, values.pack().curves().stream().flatMap(ParameterRows::rule));
        replace(
                arhlBands,
                values.pack().arhlBands().stream()
                        .map(band -> new ParameterRows.RunHourBand(band.upToHours(), band.factor())));
        replace(
                tolerances,
                values.pack().tolerances().stream()
                        .map(row -> new ParameterRows.ClassTolerance(
                                row.toleranceClass(), row.increase(), row.decrease())));
        replace(
                demand,
                values.demandCurve().points().stream()
                        .map(point -> new ParameterRows.DemandPoint(point.mw(), point.price())));
        replace(
                rates,
                values.rates().rates().stream()
                        .map(rate -> new ParameterRows.DatedRate(rate.from(), rate.security(), rate.termination())));
    }

    public void publish(Instant now, @Nullable String why) {
        publishedAt = now;
        reason = why;
    }

    private static <T> void replace(List<T> rows, Stream<T> with) {
        rows.clear();
        with.forEach(rows::add);
    }
}
