package io.headroom.web.qualification.application;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.qualification.CapacityMarketUnit;
import io.headroom.core.qualification.DeRatingInWords;
import io.headroom.core.qualification.QualifiedCapacity;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Step;
import io.headroom.core.working.Warning;
import io.headroom.core.working.Worked;
import io.headroom.persistence.qualification.application.Assessment;
import io.headroom.web.platform.calculation.WorkingJson;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.text.Json;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A unit's qualified capacities with their working, ready for a page to show. If they could not be calculated,
 * {@code missing} says why.
 *
 * @param offerable the two net capacities together, or null if the figures are not those of a whole application
 * @param inWords the de-rating of each plant in one sentence, where the page leads with that
 */
public record QualificationFigures(
        Map<Figure, Step> byFigure,
        List<Warning> warnings,
        List<String> missing,
        @Nullable Megawatts offerable,
        List<String> inWords) {
    /** The figures, in the order in which a page shows them. */
    public enum Figure {
        GROSS_EXISTING,
        GROSS_NEW,
        GROSS_TOTAL,
        FIRM_ACCESS,
        NET_EXISTING,
        NET_NEW,
        FIRM_OFFER_REQUIREMENT;

        private Worked<Megawatts> in(QualifiedCapacity capacity) {
            return switch (this) {
                case GROSS_EXISTING -> capacity.grossExisting();
                case GROSS_NEW -> capacity.grossNew();
                case GROSS_TOTAL -> capacity.grossTotal();
                case FIRM_ACCESS -> capacity.deRatedFirmAccess();
                case NET_EXISTING -> capacity.netExisting();
                case NET_NEW -> capacity.netNew();
                case FIRM_OFFER_REQUIREMENT -> capacity.firmOfferRequirement();
            };
        }
    }

    private static final int MOST_PLANTS_IN_WORDS = 4;

    /** The stored working is a list without keys, in this order. Add a new figure only at the end. */
    private static final List<Figure> STORED_ORDER = List.of(
            Figure.GROSS_EXISTING,
            Figure.GROSS_NEW,
            Figure.GROSS_TOTAL,
            Figure.FIRM_ACCESS,
            Figure.NET_EXISTING,
            Figure.NET_NEW,
            Figure.FIRM_OFFER_REQUIREMENT);

    public static QualificationFigures of(QualifiedCapacity capacity) {
        return of(
                capacity,
                List.of(Figure.values()),
                capacity.netExisting().value().plus(capacity.netNew().value()));
    }

    /** Returns the figures as the assessment recorded them, without recalculating them. */
    public static QualificationFigures of(Assessment assessment) {
        QualificationFigures stored = fromJson(assessment.working());
        return new QualificationFigures(
                stored.byFigure,
                stored.warnings,
                List.of(),
                assessment.figures().netExisting().plus(assessment.figures().netNew()),
                List.of());
    }

    private static QualificationFigures of(
            QualifiedCapacity capacity, List<Figure> shown, @Nullable Megawatts offerable) {
        Map<Figure, Step> steps = new EnumMap<>(Figure.class);
        shown.forEach(figure -> steps.put(figure, figure.in(capacity).step()));
        return new QualificationFigures(steps, capacity.warnings(), List.of(), offerable, List.of());
    }

    /** The figures of one plant of a larger unit. They take no account of awards, so they do not say what can be offered. */
    static QualificationFigures ofOnePlant(QualifiedCapacity capacity) {
        return of(capacity, List.of(Figure.values()), null);
    }

    /** Only the three Gross De-Rated Capacities. */
    public static QualificationFigures gross(QualifiedCapacity capacity) {
        return of(capacity, List.of(Figure.GROSS_EXISTING, Figure.GROSS_NEW, Figure.GROSS_TOTAL), null);
    }

    /** Returns a result that has no figures, and gives the form's errors as the reasons. */
    public static QualificationFigures lacking(Form form) {
        return lacking(form.problems().stream().map(Form.Problem::message).toList());
    }

    static QualificationFigures lacking(List<String> reasons) {
        return new QualificationFigures(Map.of(), List.of(), reasons, null, List.of());
    }

    static QualificationFigures fromJson(String working) {
        JsonNode stored = Json.parse(working);
        List<Step> list = WorkingJson.working(stored);
        Map<Figure, Step> steps = new EnumMap<>(Figure.class);
        IntStream.range(0, list.size()).forEach(i -> steps.put(STORED_ORDER.get(i), list.get(i)));
        return new QualificationFigures(steps, WorkingJson.warnings(stored), List.of(), null, List.of());
    }

    /** Returns the JSON in which an {@link Assessment} stores its working. */
    String toJson() {
        ObjectNode working = Json.object();
        WorkingJson.put(working, STORED_ORDER.stream().map(this::step).toList(), warnings);
        return Json.write(working);
    }

    QualificationFigures withWarning(Warning warning) {
        return new QualificationFigures(
                byFigure, Stream.concat(warnings.stream(), Stream.of(warning)).toList(), missing, offerable, inWords);
    }

    /** Adds the de-rating in words, unless the unit has too many plants for that to be read at a glance. */
    public QualificationFigures withWords(CodeVersion version, DeRatingPack pack, CapacityMarketUnit unit) {
        long plants = unit.units().stream()
                .mapToLong(candidate -> candidate.plants().size())
                .sum();
        return new QualificationFigures(
                byFigure,
                warnings,
                missing,
                offerable,
                plants > MOST_PLANTS_IN_WORDS
                        ? List.of()
                        : unit.units().stream()
                                .flatMap(candidate -> candidate.plants().stream()
                                        .map(plant -> (plants > 1 ? plant.id() + ": " : "")
                                                + DeRatingInWords.of(
                                                        version,
                                                        pack,
                                                        candidate.kind(),
                                                        plant,
                                                        unit.maximumCapacityDurationYears())))
                                .toList());
    }

    public List<Step> steps() {
        return List.copyOf(byFigure.values());
    }

    /** Gross De-Rated Capacity (Total). */
    public Step headline() {
        return step(Figure.GROSS_TOTAL);
    }

    /** The two net capacities and the Firm Offer Requirement. */
    public List<Step> net() {
        return List.of(step(Figure.NET_EXISTING), step(Figure.NET_NEW), step(Figure.FIRM_OFFER_REQUIREMENT));
    }

    private Step step(Figure figure) {
        return requireNonNull(byFigure.get(figure));
    }
}
