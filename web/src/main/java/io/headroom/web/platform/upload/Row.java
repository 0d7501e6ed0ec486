package io.headroom.web.platform.upload;

import static java.util.Objects.requireNonNull;

import io.headroom.core.quantity.Decimals;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Reads and validates the cells of one row of an uploaded table. A bad cell is recorded as a fault and read as a
 * placeholder, so that every fault is found.
 */
public final class Row {
    /**
     * A cell, and where it is.
     *
     * @param heading all that the header has for its column, with any unit
     */
    public record Source(Value value, FileFaults.Place place, String heading) {
        public Source(Value value, FileFaults.Place place) {
            this(value, place, place.column());
        }
    }

    /** What the rows of one table share: the decimal mark that was last learnt, and the units that the table states. */
    public static final class Table {
        private final FileReading reading;
        private final String sheet;
        private final Numbers numbers;
        private final List<String> titles;
        private final Map<List<Object>, Optional<String>> wrongUnits = new HashMap<>();

        /** {@code titles} are the texts around the table, such as its title and its footnotes. */
        public Table(FileReading reading, String sheet, List<String> titles) {
            this.reading = reading;
            this.sheet = sheet;
            this.numbers = reading.numbers();
            this.titles = titles;
        }

        private Optional<String> wrongUnit(String heading, Measure measure) {
            return wrongUnits.computeIfAbsent(
                    List.of(heading, measure),
                    any -> UnitWords.inHeading(heading, measure)
                            .or(() -> cumulative(heading, measure))
                            .or(() -> titles.stream()
                                    .flatMap(title -> wrongTitle(title, heading, measure).stream())
                                    .findFirst()));
        }

        private Optional<String> cumulative(String heading, Measure measure) {
            return Stream.concat(Stream.of(heading), titles.stream())
                    .filter(text -> measure == Measure.MEGAWATTS
                            && CUMULATIVE.matcher(text).find())
                    .findFirst()
                    .map(
                            text -> "The file says \"" + StringUtils.abbreviate(text, "…", 120)
                                    + "\", but each row must have its own MW, and not a running total. Convert them, and remove those words");
        }

        private Optional<String> wrongTitle(String title, String heading, Measure measure) {
            String quoted = "\"" + StringUtils.abbreviate(title, "…", 120) + "\"";
            Optional<String> wanted = UnitWords.inTitle(title, measure);
            if (wanted.isPresent() && UnitWords.overrules(heading, title, measure)) {
                reading.warn("The file says " + quoted + ", but the figures are read as MW, as their headings say.");
                return Optional.empty();
            }
            return wanted.map(unit -> "The file says " + quoted + ", but these figures must be in " + unit
                    + ". Convert them if they are not, and remove those words");
        }
    }

    /** What people type in a cell that does not apply. */
    private static final Pattern NOT_APPLICABLE =
            Pattern.compile("(?i)[-–—−]+|n ?[/.]? ?a\\.?|not applicable|none|nil|null|\\(blank\\)");

    private static final Pattern ZERO = Pattern.compile("0+(?:[.,]0*)?(?: ?(?:\\p{L}{1,5}|%))?");

    private static final Pattern CUMULATIVE =
            Pattern.compile("(?i)(?<!not |not a |non-|non )\\b(?:cumulative|running total)");

    private final Table table;
    private final FileReading reading;
    private final int number;
    private final Function<Column, Optional<Source>> cells;

    public Row(Table table, int number, Function<Column, Optional<Source>> cells) {
        this.table = table;
        this.reading = table.reading;
        this.number = number;
        this.cells = cells;
    }

    /** Returns a row that stands in for one that the file leaves out. Its faults are placed at this row. */
    public Row standIn(Cells values) {
        return new Row(
                new Table(reading, table.sheet, List.of()),
                number,
                column -> Optional.of(new Source(values.value(column), place(column), "")));
    }

    /** Returns this row with another text in one cell. A point in it is a decimal point. */
    public Row with(Column changed, String text) {
        return new Row(
                table,
                number,
                column -> column.key().equals(changed.key())
                        ? Optional.of(new Source(new Value(text, true, null), place(column)))
                        : cells.apply(column));
    }

    /** Returns this row with an empty cell for each 0 in these columns, which do not apply to it. */
    public Row withoutZeros(List<Column> unused) {
        Row row = this;
        for (Column column : unused) {
            row = isZero(column) ? row.with(column, "") : row;
        }
        return row;
    }

    /** Whether these columns hold just what a template would have filled them with. */
    public boolean holds(Cells template, List<Column> columns) {
        return columns.stream()
                .allMatch(column -> template.value(column)
                        .text()
                        .equalsIgnoreCase(value(column).text().replaceFirst("^(\\d+),(\\d{1,2}|\\d{4})$", "$1.$2")));
    }

    public boolean isZero(Column column) {
        String text = typed(column);
        return text.startsWith("0") && ZERO.matcher(text).matches();
    }

    /** Returns the cell's text as it stands, even if it is only "n/a". */
    public String typed(Column column) {
        return cells.apply(column).map(cell -> cell.value().text()).orElse("");
    }

    /** Returns the column's heading in the file. */
    public String heading(Column column) {
        return place(column).column();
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
        return cells.apply(column)
                .filter(cell -> !meant(cell.value(), column).isEmpty())
                .isPresent();
    }

    /** Returns whether the file has the column, and records a fault if it does not. */
    public boolean needs(Column column) {
        if (!has(column)) {
            reading.lacks(table.sheet, column);
        }
        return has(column);
    }

    /** Returns whether the cell is filled, and records a fault if it is not. */
    public boolean require(Column column) {
        if (needs(column) && isEmpty(column)) {
            reject(
                    column,
                    typed(column).isEmpty()
                            ? "It is empty"
                            : "It needs a value, and \"" + typed(column) + "\" is not one");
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

    /** Reads an ID or a meter point, without any footnote mark. */
    public String identifier(Column column) {
        String text = text(column);
        if (Identifier.isShortened(value(column))) {
            reject(
                    column,
                    "The spreadsheet has shortened the number to " + text
                            + ". Format the column as text, and type it again");
            return "";
        }
        String bare = Identifier.withoutMark(text);
        if (!bare.equals(text)) {
            reading.warn(column.heading() + " " + text + " is read as " + bare + ".");
        }
        return bare;
    }

    /**
     * Returns an ID as it is already known, or as it is written if it is new. If it differs from a known one only by
     * leading zeros or punctuation, the user is asked which is meant.
     *
     * @param known from {@link Identifier#index}
     */
    public String knownOrNew(Column column, String id, Map<String, List<String>> known) {
        List<String> alike = known.getOrDefault(Identifier.loose(id), List.of());
        Optional<String> same = alike.stream().filter(id::equalsIgnoreCase).findFirst();
        if (alike.isEmpty() || same.isPresent()) {
            return same.orElse(id);
        }
        Optional<String> answer = reading.ask(new FileReading.Question(
                Matching.choiceField(column, id),
                column.heading(),
                id,
                Stream.concat(Option.of(alike).stream(), Stream.of(new Option(id, "A new one, " + id)))
                        .toList()));
        if (answer.isEmpty()) {
            reject(column, "Is " + id + " the listed " + String.join(" or ", alike) + "? Say which is meant");
        }
        return answer.orElse(id);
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
        Optional<String> wrongUnit = cell.flatMap(source -> table.wrongUnit(source.heading(), measure));
        if (wrongUnit.isPresent()) {
            reject(column, wrongUnit.get());
            return null;
        }
        Numbers numbers =
                cell.isEmpty() ? Numbers.UNMARKED : cell.get().value().exact() ? Numbers.DECIMAL_POINT : table.numbers;
        try {
            Optional<Conversion> conversion = Conversion.of(text, measure);
            if (conversion.isEmpty()) {
                return numbers.read(text, measure);
            }
            BigDecimal converted = conversion.get().read(numbers, measure);
            reading.warnOnce(
                    "converted " + column.key(),
                    "Some cells of " + column.heading() + " give another unit, and are converted: " + text + " in row "
                            + number + " is read as " + Decimals.show(converted) + ".");
            return converted;
        } catch (Numbers.Unreadable unreadable) {
            reject(
                    column,
                    "It " + unreadable.getMessage()
                            + (requireNonNull(unreadable.getMessage()).endsWith(Numbers.SAY_WHICH)
                                    ? reading.remedy(
                                            "", ", with --decimal", ", or write the number with no thousands separator")
                                    : ""));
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
                                                    .collect(Collectors.joining(", ")))
                            + reading.remedy(
                                    "", column.heading().endsWith("Class") ? ". Match it with --class" : "", ""));
        }
        return option;
    }

    /** Records a fault if a name in this row is that of another record than the one that its ID gave. */
    public void requireSame(Column name, Column known, String id) {
        known.optionFor(text(name))
                .filter(other -> !other.equals(id)
                        && known.options().stream()
                                .noneMatch(option -> option.value().equals(id)
                                        && Column.plain(option.label()).startsWith(Column.plain(text(name)))))
                .ifPresent(other -> reject(
                        name,
                        "This is the name of " + other + ", but the row has the ID " + id
                                + ". Correct one of the two"));
    }

    public <E extends Enum<E>> Optional<E> constant(Column column, Class<E> type) {
        return choice(column).map(name -> Enum.valueOf(type, name));
    }

    /** Reads Yes or No, and takes an empty cell as No. Returns {@code otherwise} if the file has no such column. */
    public boolean flag(Column column, boolean otherwise) {
        return has(column) ? choice(column).filter(Form.YES::equals).isPresent() : otherwise;
    }

    public void reject(Column column, String message) {
        reading.fileFaults().add(place(column), message);
    }

    /** Tells the user how the file was read, on a point that is unlikely to matter. */
    public void note(String note) {
        reading.note(note);
    }

    public void warn(String warning) {
        reading.warn(warning);
    }

    /** Gives only the file's first warning on a subject. */
    public void warnOnce(String subject, String warning) {
        reading.warnOnce(subject, warning);
    }

    public void reject(String message) {
        reading.fileFaults().add(new FileFaults.Place(table.sheet, number, "", ""), message);
    }

    private FileFaults.Place place(Column column) {
        return cells.apply(column)
                .map(Source::place)
                .orElseGet(() -> new FileFaults.Place(table.sheet, number, "", column.heading()));
    }

    private Value value(Column column) {
        return cells.apply(column).map(cell -> meant(cell.value(), column)).orElseGet(() -> constant(column));
    }

    static boolean saysNothing(Value value) {
        return value.isEmpty()
                || (value.flaw() == null && NOT_APPLICABLE.matcher(value.text()).matches());
    }

    /** "n/a" and its like are empty, unless the column gives them a meaning. So is a 0 in place of a name. */
    private static Value meant(Value value, Column column) {
        String text = value.text();
        // Most cells are empty or start with a digit, and each is asked for many times.
        if (text.isEmpty() || (text.charAt(0) >= '1' && text.charAt(0) <= '9')) {
            return value;
        }
        boolean placeholder = NOT_APPLICABLE.matcher(text).matches() || (!column.numeric() && text.equals("0"));
        return placeholder && value.flaw() == null && column.optionFor(text).isEmpty() ? Value.EMPTY : value;
    }

    private Value constant(Column column) {
        return Value.of(reading.form().value(Matching.constantField(column)));
    }
}
