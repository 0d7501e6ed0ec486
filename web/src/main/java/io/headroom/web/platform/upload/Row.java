package io.headroom.web.platform.upload;

import io.headroom.core.quantity.Limits;
import io.headroom.core.quantity.Megawatts;
import io.headroom.web.platform.form.Entry;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.spreadsheet.Value;
import io.headroom.web.platform.text.Measure;
import io.headroom.web.platform.text.Numbers;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads and validates the cells of one row of an uploaded table. A bad cell is recorded as a fault and read as a
 * placeholder, so that every fault is found.
 */
public final class Row {
    /** A cell, and where it is. */
    public record Source(Value value, FileFaults.Place place) {}

    private static final Pattern OTHER_POWER = Pattern.compile("(?i)(?<![a-z])([kg]w|[kmg]wh)(?![a-z])");
    private static final Pattern STERLING = Pattern.compile("(?i)£|(?<![a-z])(gbp|stg|sterling)(?![a-z])");
    private static final Pattern EURO = Pattern.compile("(?i)€|(?<![a-z])euro?(?![a-z])");

    private static final Pattern OTHER_TIME =
            Pattern.compile("(?i)(?<![a-z])(mins|minutes|days|months)(?![a-z])|\\(min\\)");

    private static final Pattern THOUSANDS =
            Pattern.compile("(?i)[€£] ?[km]\\b|\\b[km] ?[€£]|\\b[km](eur|gbp)\\b|\\b000s?\\b|thousand|million");

    private final FileReading reading;
    private final String sheet;
    private final int number;
    private final Function<Column, Optional<Source>> cells;

    public Row(FileReading reading, String sheet, int number, Function<Column, Optional<Source>> cells) {
        this.reading = reading;
        this.sheet = sheet;
        this.number = number;
        this.cells = cells;
    }

    public int number() {
        return number;
    }

    /** Whether the file has the column, or one value was given for every row. */
    public boolean has(Column column) {
        return cells.apply(column).isPresent() || !constant(column).isEmpty();
    }

    public boolean isEmpty(Column column) {
        return value(column).isEmpty();
    }

    /**
     * Returns whether this row's own cell is filled. A value given for every row does not count, because it may not
     * suit each row.
     */
    public boolean states(Column column) {
        return cells.apply(column).filter(cell -> !cell.value().isEmpty()).isPresent();
    }

    /** Returns whether the file has the column, and records a fault if it does not. */
    public boolean needs(Column column) {
        if (!has(column)) {
            reading.lacks(sheet, column);
        }
        return has(column);
    }

    /** Returns whether the cell is filled, and records a fault if it is not. */
    public boolean require(Column column) {
        if (needs(column) && isEmpty(column)) {
            reject(column, "It is empty");
        }
        return !isEmpty(column);
    }

    /** Returns the cell's text with no limit on its length, or an empty string if the cell is empty or unusable. */
    public String whole(Column column) {
        Value value = value(column);
        if (value.flaw() != null) {
            reject(column, "It " + value.flaw());
            return "";
        }
        return value.text();
    }

    public String text(Column column) {
        String text = whole(column);
        if (text.length() > Entry.LINE) {
            reject(column, "It can have at most " + Entry.LINE + " characters");
            return "";
        }
        return text;
    }

    public @Nullable BigDecimal number(Column column, Measure measure) {
        return number(column, whole(column), measure);
    }

    /** Reads a number from the given text, which may be only a part of the cell's text. */
    public @Nullable BigDecimal number(Column column, String text, Measure measure) {
        if (text.isEmpty()) {
            return null;
        }
        Optional<Source> cell = cells.apply(column);
        String clash = clash(cell.map(source -> source.place().column()).orElse(""), measure);
        if (!clash.isEmpty()) {
            reject(column, "The heading says that it is not in " + clash + ", as it must be");
            return null;
        }
        try {
            return (cell.isEmpty()
                            ? Numbers.UNMARKED
                            : cell.get().value().exact() ? Numbers.DECIMAL_POINT : reading.numbers())
                    .read(text, measure);
        } catch (Numbers.Unreadable unreadable) {
            reject(column, "It " + unreadable.getMessage());
            return null;
        }
    }

    public @Nullable Megawatts megawatts(Column column) {
        BigDecimal value = number(column, Measure.MEGAWATTS);
        return value == null ? null : Megawatts.of(value);
    }

    /** Reads a number of years. Returns null if the text is empty or is rejected. */
    public @Nullable Integer years(Column column, String text) {
        BigDecimal years = number(column, text, Measure.YEARS);
        if (years != null && (years.signum() <= 0 || years.compareTo(BigDecimal.valueOf(Limits.YEARS)) > 0)) {
            reject(column, "It must be from 1 to " + Limits.YEARS + " years");
            return null;
        }
        return years == null ? null : years.intValueExact();
    }

    public @Nullable Integer years(Column column) {
        return years(column, whole(column));
    }

    /** Reads a date, by the rules of a form's field. Returns null if the cell is empty or is rejected. */
    public @Nullable LocalDate date(Column column) {
        LocalDate stored = value(column).date();
        Form form = Form.empty().set("date", stored == null ? text(column) : stored);
        LocalDate date = form.entry("date", "it").optionalDate();
        form.errors("date").forEach(message -> reject(column, message));
        return date;
    }

    /** Returns the value of the option in the cell, or empty if the cell is empty or matches no option. */
    public Optional<String> choice(Column column) {
        String text = text(column);
        Optional<String> option = text.isEmpty() ? Optional.empty() : reading.option(column, text);
        if (option.isEmpty() && !text.isEmpty()) {
            reject(
                    column,
                    "\"" + text + "\" is not "
                            + (column.options().size() > 12
                                    ? "in the list"
                                    : "one of: "
                                            + column.options().stream()
                                                    .map(Option::label)
                                                    .collect(Collectors.joining(", "))));
        }
        return option;
    }

    public <E extends Enum<E>> Optional<E> constant(Column column, Class<E> type) {
        return choice(column).map(name -> Enum.valueOf(type, name));
    }

    /** Reads Yes or No, and takes an empty cell as No. Returns {@code otherwise} if the file has no such column. */
    public boolean flag(Column column, boolean otherwise) {
        return has(column) ? choice(column).filter(Form.YES::equals).isPresent() : otherwise;
    }

    public void reject(Column column, String message) {
        reading.fileFaults()
                .add(
                        cells.apply(column)
                                .map(Source::place)
                                .orElseGet(() -> new FileFaults.Place(sheet, number, "", column.heading())),
                        message);
    }

    public void reject(String message) {
        reading.fileFaults().add(new FileFaults.Place(sheet, number, "", ""), message);
    }

    /** Returns the required unit if the heading names a different unit, and otherwise an empty string. */
    private static String clash(String heading, Measure measure) {
        return switch (measure) {
            case MEGAWATTS -> OTHER_POWER.matcher(heading).find() ? "MW" : "";
            case EURO, STERLING ->
                OTHER_POWER.matcher(heading).find()
                                || THOUSANDS.matcher(heading).find()
                        ? "whole euro or pounds per MW"
                        : otherCurrency(heading, measure);
            case HOURS, RUN_HOURS -> OTHER_TIME.matcher(heading).find() ? "hours" : "";
            case YEARS -> OTHER_TIME.matcher(heading).find() ? "years" : "";
            default -> "";
        };
    }

    private static String otherCurrency(String heading, Measure measure) {
        boolean euro = EURO.matcher(heading).find();
        return euro == STERLING.matcher(heading).find() || euro == (measure == Measure.EURO)
                ? ""
                : euro ? "sterling" : "euro";
    }

    private Value value(Column column) {
        return cells.apply(column).map(Source::value).orElseGet(() -> constant(column));
    }

    private Value constant(Column column) {
        return Value.of(reading.form().value(Matching.constantField(column)));
    }
}
