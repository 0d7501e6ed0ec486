package io.headroom.web.platform.upload;

import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.spreadsheet.Grid;
import io.headroom.web.platform.spreadsheet.Tab;
import io.headroom.web.platform.spreadsheet.Value;
import io.headroom.web.platform.text.Numbers;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The state of reading one uploaded file. It finds the table and matches its columns, and collects the faults, the
 * warnings and the questions that the user must answer.
 */
public final class FileReading {
    /** How the user can answer a question about the file, which decides what a fault tells them to do. */
    public enum Answering {
        ON_THE_PAGE,
        BY_OPTIONS,
        BY_EDITING
    }

    /** A text in the file that Headroom cannot place, so the user is asked which option it means. */
    public record Question(String field, String subject, String text, List<Option> options) {}

    private final List<Tab> tabs;
    private final Matching matching;
    private final Answering answering;
    private final FileFaults fileFaults = new FileFaults();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Map<String, Question> questions = new LinkedHashMap<>();
    private final Set<String> toldOnce = new HashSet<>();
    private List<String> headings = List.of();
    private List<String> titles = List.of();
    private Numbers numbers = Numbers.NO_CLUE;
    private boolean lacksColumn;

    /** Throws a {@link Refusal} if the bytes hold no table at all. So does reading a table that is over the limits. */
    public FileReading(byte[] file, Form choices, Answering answering) {
        this.tabs = Tab.read(file);
        this.matching = new Matching(choices);
        this.answering = answering;
    }

    public FileReading(byte[] file, Form choices) {
        this(file, choices, Answering.ON_THE_PAGE);
    }

    public List<Tab> visibleTabs() {
        return tabs.stream().filter(tab -> !tab.hidden()).toList();
    }

    public List<Tab> hiddenTabs() {
        return tabs.stream()
                .filter(tab -> tab.hidden() && !TemplateBook.isOwn(tab))
                .toList();
    }

    public Form form() {
        return matching.form();
    }

    public FileFaults fileFaults() {
        return fileFaults;
    }

    /** Returns what the user should check, since the file may not be read as they meant it. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Returns what matters less, such as which columns and sheets were not read. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    /** Gives only the first warning on a subject, as an example of the others. */
    public void warnOnce(String subject, String warning) {
        if (toldOnce.add(subject)) {
            warn(warning);
        }
    }

    public void note(String note) {
        notes.add(note);
    }

    public List<Question> questions() {
        return List.copyOf(questions.values());
    }

    /** Returns the column headings of the table that was read, as they are written in the file. */
    public List<String> headings() {
        return headings;
    }

    public boolean lacksColumn() {
        return lacksColumn;
    }

    /**
     * Returns the rows of the sheet that has these columns, or of the sheet that the user chose. The heading matched to
     * each column is written to the form.
     */
    public List<Row> table(List<Column> columns) {
        ColumnNames names = new ColumnNames(columns, matching);
        Header header = Header.of(SheetChoice.of(this, tabs, names).whole(), names);
        headings =
                header.headings().stream().map(Header.Heading::text).distinct().toList();
        if (header.grid().lines().stream().allMatch(line -> line.filled().size() == 1)
                && header.line().filled().get(0).split(" ", -1).length > 2
                && header.grid().name().isEmpty()
                && header.grid().lines().size() > 1) {
            fileFaults.add(
                    "The cells are parted only by spaces, so the columns cannot be told apart. Paste the table into a spreadsheet, split it into columns there, and upload that");
            return List.of();
        }
        int faults = fileFaults.count();
        List<Row> rows =
                new TableRows(this, header, new ColumnMatch(this, header, columns).withChoices()).read(columns);
        if (rows.isEmpty() && fileFaults.count() == faults) {
            fileFaults.add(new FileFaults.Place(header.grid().name(), 0, "", ""), "There are no rows under the header");
        }
        return rows;
    }

    /** Whether the top of a visible sheet has a header with all these columns. */
    public boolean hasTable(List<Column> columns) {
        return headed(columns).findAny().isPresent();
    }

    /** Whether the file is the export of a list whose first column has a line of detail, and which has this other column. */
    public boolean isExportOf(String first, String other) {
        return hasTable(Stream.of(first, first + ": detail", other)
                .map(heading -> Column.text(heading, ""))
                .toList());
    }

    /** Returns the rows under each header that has all these columns. It is for a workbook of many tables, such as a pack's. */
    public List<Row> tablesHeaded(List<Column> columns) {
        ColumnNames names = new ColumnNames(columns, matching);
        return headed(columns)
                .map(tab -> Header.of(tab.whole(), names))
                .flatMap(header -> new TableRows(this, header, new ColumnMatch(this, header, columns).byName())
                        .read(columns).stream())
                .toList();
    }

    private Stream<Tab> headed(List<Column> columns) {
        return visibleTabs().stream()
                .filter(tab ->
                        Header.of(tab.top(), new ColumnNames(columns, matching)).recognised() == columns.size());
    }

    /** Returns the rows of one sheet of an upload that has several, or none if the file lacks that sheet. */
    public List<Row> sheet(Importer.Part part, List<Importer.Part> all) {
        if (part.equals(all.get(0))) {
            visibleTabs().stream()
                    .filter(tab -> partOf(tab, all).isEmpty() && !TemplateBook.isOwn(tab))
                    .forEach(tab -> fileFaults.add(
                            new FileFaults.Place(tab.name(), 0, "", ""),
                            "Name it as one of the template's sheets, or delete it"));
            hiddenTabs().forEach(tab -> warn("The sheet " + tab.name() + " is hidden, and is not read."));
        }
        Optional<Tab> found = visibleTabs().stream()
                .filter(tab -> partOf(tab, all).filter(part::equals).isPresent())
                .findFirst();
        if (found.isEmpty()) {
            return List.of();
        }
        Header header = Header.of(found.get().whole(), new ColumnNames(part.columns(), matching));
        ColumnMatch match = new ColumnMatch(this, header, part.columns());
        Map<String, Header.Heading> matched = match.byName();
        // An unread column could be a misspelt one that changes an award, and here it cannot be matched by hand.
        match.unread()
                .forEach(heading -> fileFaults.add(
                        header.place(header.line().number(), heading),
                        "It is not one of the columns of " + part.name()
                                + ", or comes twice. Rename it, or delete it"));
        return new TableRows(this, header, matched).read(part.columns());
    }

    /** A sheet is known by its name. A file with only one table is known by its headings. */
    private Optional<Importer.Part> partOf(Tab tab, List<Importer.Part> all) {
        return all.stream()
                .filter(part -> Column.plain(part.name()).equals(Column.plain(tab.name())))
                .findFirst()
                .or(() -> all.stream()
                        .filter(any -> visibleTabs().size() == 1)
                        .max(Comparator.comparingInt(
                                part -> Header.of(tab.top(), new ColumnNames(part.columns(), matching))
                                        .recognised())));
    }

    /** Decides which decimal mark a table uses: the mark that the user chose, or else the mark that these cells show. */
    public void learnNumbers(Grid grid, Stream<Value> cells) {
        List<String> texts =
                cells.filter(cell -> !cell.exact()).map(Value::text).toList();
        numbers = matching.decimal().orElseGet(() -> Numbers.of(texts, grid.commaSeparated()));
        Pattern grouped = Pattern.compile(
                "\\D*[1-9]\\d{0,2}" + (numbers == Numbers.DECIMAL_COMMA ? "\\." : ",") + "\\d{3}[^\\d.,]*");
        texts.stream()
                .filter(text -> (numbers == Numbers.DECIMAL_COMMA || numbers == Numbers.DECIMAL_POINT)
                        && grouped.matcher(text).matches())
                .findFirst()
                .ifPresent(text -> warn(
                        "The decimal mark is taken to be a " + (numbers == Numbers.DECIMAL_COMMA ? "comma" : "point")
                                + ", so " + text + " is " + text.replaceAll("[.,]", "") + "."));
    }

    /**
     * Returns the option that a cell's text stands for. If the text matches no option, adds a question for the user,
     * and returns their answer if they have given one.
     */
    public Optional<String> option(Column column, String text) {
        return known(column, text)
                .or(() -> ask(
                        new Question(Matching.choiceField(column, text), column.heading(), text, column.options()),
                        column));
    }

    /** Returns the option that a text stands for, and warns if the text is only nearly the option's ID. */
    public Optional<String> known(Column column, String text) {
        boolean marked = !Identifier.withoutMark(text).equals(text)
                && column.options().stream()
                        .noneMatch(option ->
                                option.value().equals(text) || option.label().equals(text));
        return column.optionFor(text).filter(any -> !marked).or(() -> {
            Optional<String> nearest = column.optionFor(text).or(() -> column.nearestTo(text));
            nearest.ifPresent(option -> warn(column.heading() + " " + text + " is read as " + option + "."));
            return nearest;
        });
    }

    /** Puts a question to the user, and returns the value of the option that they have chosen. */
    public Optional<String> ask(Question question) {
        return ask(question, ColumnMatch.HEADING.choosing(question.options()));
    }

    private Optional<String> ask(Question question, Column choices) {
        questions.putIfAbsent(question.field(), question);
        return choices.optionFor(form().value(question.field()));
    }

    /** Picks the advice that this user can follow. */
    public String remedy(String onThePage, String byOptions, String byEditing) {
        return switch (answering) {
            case ON_THE_PAGE -> onThePage;
            case BY_OPTIONS -> byOptions;
            case BY_EDITING -> byEditing;
        };
    }

    /** Returns the texts around the table that was read, such as its title and its footnotes. */
    public List<String> titles() {
        return titles;
    }

    void titled(List<String> texts) {
        titles = List.copyOf(texts);
    }

    Matching matching() {
        return matching;
    }

    Numbers numbers() {
        return numbers;
    }

    void lacks(String sheet, Column column) {
        unmatched(
                new FileFaults.Place(sheet, 0, "", column.heading()),
                "The file has no such column" + remedy("", ". If it has another heading, give that with --column", ""));
    }

    /** Records a fault that the user can settle by choosing a sheet or a column. */
    void unmatched(FileFaults.Place place, String message) {
        lacksColumn = true;
        fileFaults.add(place, message);
    }
}
