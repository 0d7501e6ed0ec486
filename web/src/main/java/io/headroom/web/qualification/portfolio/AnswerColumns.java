package io.headroom.web.qualification.portfolio;

import io.headroom.persistence.qualification.application.Holding;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.text.Measure;
import io.headroom.web.platform.text.Numbers;
import io.headroom.web.platform.upload.Cells;
import io.headroom.web.platform.upload.Column;
import io.headroom.web.qualification.application.Questionnaire;
import io.headroom.web.qualification.application.Questions;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Defines the spreadsheet columns for an application's answers, and fills them from a draft. */
final class AnswerColumns {
    /** The columns for one size of a plant: either Existing or Total. */
    record OfSize(String field, Column mw, Column onTime, Column limit, Column factor, Column nominated) {
        List<Column> all() {
            return List.of(mw, onTime, limit, factor, nominated);
        }
    }

    static final OfSize EXISTING = size(
            "Existing",
            "The Initial Capacity already commissioned, before de-rating. Empty if it is all new.",
            "Nominated existing MW",
            "Leave it empty to nominate the full de-rated size.");
    static final OfSize TOTAL = size(
            "Total",
            "Existing and New Capacity together, before de-rating. Empty if there is no New Capacity.",
            "Nominated new MW",
            "Leave it empty to nominate all that the New Capacity adds.");
    static final Column FIRM_ACCESS = Column.number(
            "Firm access MW",
            "The Firm Network Access Capacity, before de-rating. 0 if there is none. Not for a site.",
            "firm access",
            "firm network access capacity");
    static final Column EMISSIONS = Column.number(
            "CO2 g/kWh",
            "Optional, for a unit or a generator that uses combustion: grams of CO2 for each kWh.",
            "co2",
            "co2 emissions");
    static final Column TOLERANCE = Column.text("Tolerance Class", "Only if it is not that of its Technology Class.");
    static final Column MOVING =
            Column.flag("Moving site", "Yes for a Demand Site that only moves from another Demand Side Unit.");
    static final Column DURATION = Column.number(
            "Duration years",
            "The Maximum Capacity Duration, where there is New Capacity. Once for each Capacity Market Unit is enough.",
            "duration",
            "maximum capacity duration",
            "maximum capacity duration years");
    static final Column COMBINED =
            Column.text("Capacity Market Unit", "Only where units are combined: the combination's ID.");

    /** The columns that hold answers, and do not just say which plant a row is about. */
    static final List<Column> ANSWERS = Stream.of(
                    EXISTING.all(), TOTAL.all(), List.of(FIRM_ACCESS, DURATION, TOLERANCE, MOVING, EMISSIONS))
            .flatMap(List::stream)
            .toList();

    private AnswerColumns() {}

    static List<Column> all(Column classes) {
        return Stream.of(
                        List.of(UnitColumns.ID, UnitColumns.PART, UnitColumns.NAME),
                        EXISTING.all(),
                        TOTAL.all(),
                        List.of(
                                FIRM_ACCESS,
                                DURATION,
                                TOLERANCE,
                                MOVING,
                                UnitColumns.KIND,
                                classes,
                                UnitColumns.COMBUSTION,
                                UnitColumns.VARIABLE,
                                COMBINED,
                                EMISSIONS,
                                UnitColumns.METER))
                .flatMap(List::stream)
                .toList();
    }

    /** The column that a field of the form belongs to. */
    static Column of(String field, Column classes) {
        OfSize size = field.startsWith("total.") ? TOTAL : EXISTING;
        return switch (field.replaceFirst("^(existing|total)\\.", "")) {
            case "mw" -> size.mw();
            case "maxOnTimeHours" -> size.onTime();
            case "arhlFactor" -> size.factor();
            case "nominated" -> size.nominated();
            case "firmAccessMw" -> FIRM_ACCESS;
            case "co2GramsPerKwh" -> EMISSIONS;
            case "toleranceClass" -> TOLERANCE;
            case "holding" -> classes;
            default -> size.limit();
        };
    }

    /** Fills a row with the draft's values as they were typed, for only the questions that apply to this plant. */
    static Cells fill(Cells cells, Questions questions, Form draft) {
        Form form = draft.at(questions.subject().key());
        Stream.of(Holding.values())
                .filter(holding -> form.is("holding", holding.name()))
                .forEach(holding -> {
                    if (holding.statesExisting()) {
                        fill(cells, EXISTING, questions, form);
                    }
                    if (holding.statesTotal()) {
                        fill(cells, TOTAL, questions, form);
                        cells.with(
                                DURATION,
                                questions.subject().isSite()
                                        ? null
                                        : typed(draft.at(Questionnaire.DURATION).value("years"), Measure.YEARS));
                    }
                    if (questions.subject().isSite()) {
                        cells.with(MOVING, holding == Holding.MOVED);
                    } else {
                        cells.with(FIRM_ACCESS, typed(form.value("firmAccessMw"), Measure.MEGAWATTS))
                                .with(TOLERANCE, form.value("toleranceClass"))
                                .with(
                                        EMISSIONS,
                                        questions.asksEmissions()
                                                ? typed(form.value("co2GramsPerKwh"), Measure.EMISSIONS)
                                                : null);
                    }
                });
        return cells;
    }

    /** Returns the text as a number if it can be read as one, and otherwise returns the text unchanged. */
    static Object typed(String text, Measure measure) {
        try {
            return Numbers.UNMARKED.read(text, measure);
        } catch (Numbers.Unreadable mistaken) {
            return text;
        }
    }

    private static void fill(Cells cells, OfSize columns, Questions questions, Form plant) {
        Form size = plant.at(columns.field());
        cells.with(columns.mw(), typed(size.value("mw"), Measure.MEGAWATTS))
                .with(columns.onTime(), typed(size.value("maxOnTimeHours"), Measure.HOURS))
                .with(columns.limit(), questions.asksLimits() ? LimitCell.write(size) : null)
                .with(columns.factor(), questions.asksFactor() ? typed(size.value("arhlFactor"), Measure.FACTOR) : null)
                .with(
                        columns.nominated(),
                        questions.subject().isSite() ? null : typed(size.value("nominated"), Measure.MEGAWATTS));
    }

    private static OfSize size(String basis, String ofMw, String nominated, String ofNomination) {
        return new OfSize(
                basis.toLowerCase(Locale.ROOT),
                Column.number(
                        basis + " MW",
                        ofMw,
                        "initial capacity " + basis,
                        "initial capacity " + basis + " mw",
                        basis + " capacity",
                        basis + " capacity mw"),
                Column.number(
                        basis + " on time hours",
                        "The Maximum On Time, where the curve uses it. For a Demand Side Unit, its Maximum Down Time.",
                        "maximum on time " + basis,
                        basis + " maximum on time",
                        basis + " on time"),
                LimitCell.column(
                        basis + " run-hour limit",
                        "annual run hours limit " + basis,
                        basis + " run hours",
                        basis + " arhl"),
                Column.number(
                        basis + " ARHL factor",
                        "For a Demand Side Unit: its expected Annual Run Hours Limit (ARHL) De-Rating Factor, from 0 to 1.",
                        "arhl de-rating factor " + basis),
                Column.number(nominated, "In de-rated MW. " + ofNomination));
    }
}
