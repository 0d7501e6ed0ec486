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
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads one row. A bad cell is recorded and read as a stand-in, so that every fault is found. */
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

    /** Whether this row's own cell is filled. A value for every row need not suit each of them. */
    public boolean states(Column column) {
        return cells.apply(column).filter(cell -> !cell.value().isEmpty()).isPresent();
    }

    /** Records a fault if the file lacks the column, and says whether it has it. */
    public boolean needs(Column column) {
        if (!has(column)) {
            reading.lacks(sheet, column);
        }
        return has(column);
    }

    /** Records a fault if the cell is empty, and says whether it is filled. */
    public boolean require(Column column) {
        if (needs(column) && isEmpty(column)) {
            reject(column, "It is empty");
        }
        return !isEmpty(column);
    }

    /** Of any length. Empty if the cell is empty or of no use. */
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

    /** Reads a number that is only a part of the cell's text. */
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

    /** Null if the cell is empty or refused. */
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

    /** The value of the option, or nothing if the cell is empty or is none of them. */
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

    /** An empty cell is No. With no such column, it is the value given. */
    public boolean flag(Column column, boolean otherwise) {
        return has(column) ? choice(column).filter(Form.YES::equals).isPresent() : otherwise;
    }

    public void reject(Column column, String message) {
        reading.flaws()
                .add(
                        cells.apply(column)
                                .map(Source::place)
                                .orElseGet(() -> new FileFaults.Place(sheet, number, "", column.heading())),
                        message);
    }

    public void reject(String message) {
        reading.flaws().add(new FileFaults.Place(sheet, number, "", ""), message);
    }

    /** The unit that is wanted, where a heading names another. */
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
