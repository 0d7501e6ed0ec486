package io.headroom.web.qualification.portfolio;

import static io.headroom.web.qualification.portfolio.AnswerColumns.DURATION;
import static io.headroom.web.qualification.portfolio.AnswerColumns.EXISTING;
import static io.headroom.web.qualification.portfolio.AnswerColumns.FIRM_ACCESS;
import static io.headroom.web.qualification.portfolio.AnswerColumns.MOVING;
import static io.headroom.web.qualification.portfolio.AnswerColumns.TOLERANCE;
import static io.headroom.web.qualification.portfolio.AnswerColumns.TOTAL;
import static java.util.Objects.requireNonNullElse;

import io.headroom.core.derating.Size;
import io.headroom.core.qualification.Nomination;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.qualification.application.Answer;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Holding;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.text.Measure;
import io.headroom.web.platform.upload.Column;
import io.headroom.web.platform.upload.FileReading;
import io.headroom.web.platform.upload.Row;
import io.headroom.web.qualification.application.GivenAnswer;
import io.headroom.web.qualification.application.Questions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads one Capacity Market Unit's answers from its rows in a spreadsheet.
 *
 * @param strict true for an application, which must answer everything that the form asks. False for a calculation,
 *     where empty cells mean no run-hour limit, no firm access, an ARHL De-Rating Factor of 1 and a duration of one
 *     year
 */
record AnswerRows(FileReading reading, Column classes, boolean strict) {
    record Asked(Questions questions, Row row) {}

    static boolean isBlank(Row row) {
        return Stream.of(EXISTING, TOTAL)
                        .allMatch(size ->
                                row.isEmpty(size.mw()) && size.all().stream().noneMatch(row::states))
                && !row.states(FIRM_ACCESS);
    }

    /** The same, but zeros count as blank. It is for an Aggregated Generator Unit's own row, to which no figure applies. */
    static boolean isUnused(Row row) {
        return isBlank(row.withoutZeros(AnswerColumns.ANSWERS));
    }

    /** Returns the answers, or empty if any of the rows has a fault. */
    Optional<Answers> read(List<Asked> written) {
        List<Asked> plants = written.stream()
                .map(asked -> new Asked(asked.questions(), withoutUnusedZeros(asked.questions(), asked.row())))
                .toList();
        int faults = reading.fileFaults().count();
        int years = duration(plants);
        List<Answer> answers = plants.stream()
                .flatMap(asked -> answer(asked.questions(), asked.row(), years).stream())
                .toList();
        return reading.fileFaults().count() > faults ? Optional.empty() : Optional.of(new Answers(years, answers));
    }

    /** People put 0 in a cell that does not apply, and so does a formula that points at an empty cell. */
    private static Row withoutUnusedZeros(Questions questions, Row row) {
        boolean existing = !row.isEmpty(EXISTING.mw()) && !row.isZero(EXISTING.mw());
        boolean total = !row.isEmpty(TOTAL.mw()) && !row.isZero(TOTAL.mw());
        boolean site = questions.subject().isSite();
        List<Column> unused = new ArrayList<>();
        if (existing != total) {
            unused.addAll((existing ? TOTAL : EXISTING).all());
        }
        if (!total || site) {
            unused.add(DURATION);
        }
        for (AnswerColumns.OfSize size : List.of(EXISTING, TOTAL)) {
            Map.of(
                            size.onTime(),
                            questions.needsOnTime(),
                            size.limit(),
                            questions.asksLimits(),
                            size.factor(),
                            questions.asksFactor(),
                            size.nominated(),
                            !site)
                    .forEach((column, applies) -> {
                        if (!applies) {
                            unused.add(column);
                        }
                    });
        }
        if (site) {
            unused.add(FIRM_ACCESS);
        }
        return row.withoutZeros(unused);
    }

    private int duration(List<Asked> plants) {
        List<Row> withNew = plants.stream()
                .filter(asked -> !asked.questions().subject().isSite()
                        && holding(asked.row()).statesTotal())
                .map(Asked::row)
                .toList();
        Integer years = null;
        for (Asked asked : plants) {
            Integer stated = asked.row().years(DURATION);
            if (stated != null && years != null && !stated.equals(years)) {
                asked.row()
                        .reject(
                                DURATION,
                                "Another row of this Capacity Market Unit gives " + Formats.of(years, "year"));
            }
            if (stated != null && stated > 1 && withNew.isEmpty() && asked.row().states(DURATION)) {
                asked.row().reject(DURATION, "Only New Capacity can be awarded for more than a year");
            }
            years = years == null ? stated : years;
        }
        if (strict && years == null && !withNew.isEmpty()) {
            withNew.get(0).require(DURATION);
        }
        return withNew.isEmpty() || years == null ? 1 : years;
    }

    /**
     * Works out whether a row has Existing Capacity, New Capacity or both. A total that only repeats the existing size
     * is not New Capacity.
     */
    private static Holding holding(Row row) {
        Megawatts existing = requireNonNullElse(row.megawatts(EXISTING.mw()), Megawatts.ZERO);
        // Treat an unreadable total as New Capacity, or its one fault would cause false faults in other cells.
        Megawatts total = row.isEmpty(TOTAL.mw())
                ? null
                : requireNonNullElse(row.megawatts(TOTAL.mw()), existing.plus(Megawatts.of("1")));
        if (existing.isZero() && total != null) {
            return Holding.NEW;
        }
        boolean repeats = total == null
                || (total.equals(existing)
                        && !addsDetail(row, TOTAL, EXISTING)
                        && requireNonNullElse(row.states(DURATION) ? row.years(DURATION) : null, 1) == 1);
        return !repeats ? Holding.BOTH : row.flag(MOVING, false) ? Holding.MOVED : Holding.EXISTING;
    }

    /** Whether the cells of {@code size}, apart from its MW, state anything that the cells of {@code other} do not. */
    private static boolean addsDetail(Row row, AnswerColumns.OfSize size, AnswerColumns.OfSize other) {
        return (row.states(size.nominated()) && !Megawatts.ZERO.equals(row.megawatts(size.nominated())))
                || IntStream.of(1, 2, 3)
                        .anyMatch(i -> row.states(size.all().get(i))
                                && !row.whole(size.all().get(i))
                                        .equals(row.whole(other.all().get(i))));
    }

    private Optional<Answer> answer(Questions questions, Row row, int years) {
        int faults = reading.fileFaults().count();
        Holding holding = holding(row);
        boolean site = questions.subject().isSite();
        if (row.isEmpty(EXISTING.mw()) && row.isEmpty(TOTAL.mw())) {
            row.require(row.has(EXISTING.mw()) || !row.has(TOTAL.mw()) ? EXISTING.mw() : TOTAL.mw());
            return Optional.empty();
        }
        unused(row, holding.statesExisting(), EXISTING, TOTAL);
        unused(row, holding.statesTotal(), TOTAL, EXISTING);
        if (row.flag(MOVING, false) && !(site && holding == Holding.MOVED)) {
            row.reject(MOVING, "Only a Demand Site with no New Capacity can be moving");
        }
        // An empty nomination is the full size, which is the opposite of what "None" may mean.
        Stream.of(EXISTING, TOTAL)
                .filter(size -> !site && (size.equals(TOTAL) ? holding.statesTotal() : holding.statesExisting()))
                .filter(size -> Set.of("none", "nil")
                        .contains(row.typed(size.nominated()).toLowerCase(Locale.ROOT)))
                .forEach(size -> row.reject(
                        size.nominated(),
                        "Write 0 to nominate nothing, or leave it empty to nominate the full de-rated size"));
        Size existing = holding.statesExisting() ? size(questions, row, EXISTING, years) : Size.NONE;
        Size total = holding.statesTotal() ? size(questions, row, TOTAL, years) : existing;
        if (strict && !site) {
            row.require(FIRM_ACCESS);
        }
        String tolerance = site ? "" : row.text(TOLERANCE);
        Answer given = new Answer(
                questions.subject(),
                holding,
                tolerance.isEmpty()
                                || tolerance.equalsIgnoreCase(
                                        questions.subject().technology().technologyClass())
                        ? null
                        : TOLERANCE
                                .choosing(questions.toleranceClasses())
                                .optionFor(tolerance)
                                .orElse(tolerance),
                existing,
                total,
                new Nomination(row.megawatts(EXISTING.nominated()), row.megawatts(TOTAL.nominated())),
                site && !row.states(FIRM_ACCESS)
                        ? Megawatts.ZERO
                        : requireNonNullElse(row.megawatts(FIRM_ACCESS), Megawatts.ZERO),
                emissions(questions, row));
        if (reading.fileFaults().count() > faults) {
            return Optional.empty();
        }
        GivenAnswer checked = GivenAnswer.check(questions, given, years);
        checked.faults().forEach(fault -> row.reject(AnswerColumns.of(fault.path(), classes), fault.message()));
        return Optional.of(checked.answer());
    }

    /** Reads the CO2 emissions. A spreadsheet may well give zero for plant that burns nothing. */
    private static @Nullable BigDecimal emissions(Questions questions, Row row) {
        BigDecimal grams = questions.asksEmissions() || row.states(AnswerColumns.EMISSIONS)
                ? row.number(AnswerColumns.EMISSIONS, Measure.EMISSIONS)
                : null;
        return grams != null && grams.signum() == 0 && !questions.asksEmissions() ? null : grams;
    }

    private static void unused(Row row, boolean stated, AnswerColumns.OfSize size, AnswerColumns.OfSize other) {
        if (!stated
                && !row.isEmpty(size.mw())
                && row.states(size.nominated())
                && !Megawatts.ZERO.equals(row.megawatts(size.nominated()))) {
            row.reject(size.nominated(), "There is no such capacity to nominate");
        }
        if (!stated
                && row.isEmpty(size.mw())
                && addsDetail(row, size, other)
                && (LimitCell.statesLimit(row, size.limit())
                        || Stream.of(size.onTime(), size.factor(), size.nominated())
                                .anyMatch(row::states))) {
            row.reject(size.mw(), "It is empty, but other cells of this size are filled");
        }
    }

    private Size size(Questions questions, Row row, AnswerColumns.OfSize columns, int years) {
        if (strict && questions.asksLimits() && row.needs(columns.limit()) && row.isEmpty(columns.limit())) {
            row.reject(columns.limit(), "It is empty. Give the hours a year, or None");
        }
        BigDecimal factor = questions.asksFactor() || row.states(columns.factor())
                ? row.number(columns.factor(), Measure.FACTOR)
                : null;
        return new Size(
                requireNonNullElse(row.megawatts(columns.mw()), Megawatts.ZERO),
                row.number(columns.onTime(), Measure.HOURS),
                questions.asksLimits() || row.states(columns.limit())
                        ? LimitCell.read(row, columns.limit(), years)
                        : List.of(),
                factor == null && !strict ? BigDecimal.ONE : factor);
    }
}
