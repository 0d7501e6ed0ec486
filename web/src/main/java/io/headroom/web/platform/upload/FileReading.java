package io.headroom.web.platform.upload;

import io.headroom.core.working.Refusal;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.spreadsheet.Grid;
import io.headroom.web.platform.spreadsheet.Value;
import io.headroom.web.platform.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The state of reading one uploaded file. It finds the table and matches its columns, and collects the faults, the
 * notes and the questions that the user must answer.
 */
public final class FileReading {
    /** A cell's text that matches none of its column's options, so the user is asked which option it means. */
    public record Question(Column column, String text) {
        public String field() {
            return Matching.choiceField(column, text);
        }
    }

    private final List<Grid> grids;
    private final Matching matching;
    private final FileFaults fileFaults = new FileFaults();
    private final List<String> notes = new ArrayList<>();
    private final Map<String, Question> questions = new LinkedHashMap<>();
    private List<String> headings = List.of();
    private Numbers numbers = Numbers.NO_CLUE;
    private boolean lacksColumn;

    /** Throws a {@link Refusal} if the bytes hold no table at all. */
    public FileReading(byte[] file, Form choices) {
        this.grids = Grid.read(file);
        this.matching = new Matching(choices);
    }

    public List<Grid> grids() {
        return grids;
    }

    public Form form() {
        return matching.form();
    }

    public FileFaults fileFaults() {
        return fileFaults;
    }

    /** Returns notes for the user, such as which columns and sheets were not read. */
    public List<String> notes() {
        return notes;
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
     * Returns the rows of the sheet that has most of these columns, or of the sheet that the user chose. The heading
     * matched to each column is written to the form.
     */
    public List<Row> table(List<Column> columns) {
        Header header = header(columns);
        Grid grid = header.grid();
        headings = header.line().filled().stream().distinct().toList();
        Map<String, Integer> matched = new HashMap<>();
        columns.forEach(column -> match(header, column).ifPresent(index -> matched.put(column.key(), index)));
        note(
                "These columns are not read: ",
                header.where(any -> true).stream()
                        .filter(index -> !matched.containsValue(index))
                        .map(index -> header.line().at(index).text())
                        .toList());
        note(
                "These sheets are not read: ",
                grids.stream()
                        .map(Grid::name)
                        .filter(name -> !name.equals(grid.name()) && !name.equals(TemplateBook.NOTES))
                        .toList());
        noteHiddenRows(grid);
        if (header.body().isEmpty()) {
            fileFaults.add(new FileFaults.Place(grid.name(), 0, "", ""), "There are no rows under the header");
        }
        return rows(header, columns, matched);
    }

    /** Returns the rows of one sheet of an upload that has several, or none if the file lacks that sheet. Read them before asking for another sheet, which may use another decimal mark. */
    public List<Row> sheet(Importer.Part part, List<Importer.Part> all) {
        Optional<Header> found = grids.stream()
                .filter(grid -> partOf(grid, all).filter(part::equals).isPresent())
                .findFirst()
                .map(grid -> headerIn(grid, part));
        if (part.equals(all.get(0))) {
            grids.stream()
                    .filter(grid -> partOf(grid, all).isEmpty() && !grid.name().equals(TemplateBook.NOTES))
                    .forEach(grid -> fileFaults.add(
                            new FileFaults.Place(grid.name(), 0, "", ""),
                            "Name it as one of the template's sheets, or delete it"));
        }
        if (found.isEmpty()) {
            return List.of();
        }
        Header header = found.get();
        Map<String, Integer> matched = new HashMap<>();
        part.columns()
                .forEach(column -> header.where(heading -> column.names().contains(Column.plain(heading))).stream()
                        .findFirst()
                        .ifPresent(index -> matched.put(column.key(), index)));
        // An unread column could be a misspelt one that changes an award, and here it cannot be matched by hand.
        header.where(any -> true).stream()
                .filter(index -> !matched.containsValue(index))
                .forEach(index -> fileFaults.add(
                        new FileFaults.Place(
                                header.grid().name(),
                                header.line().number(),
                                Grid.letter(index),
                                header.line().at(index).text()),
                        "It is not one of the columns of " + part.name()
                                + ", or comes twice. Rename it, or delete it"));
        noteHiddenRows(header.grid());
        return rows(header, part.columns(), matched);
    }

    /** A sheet is known by its name. A file with only one table is known by its headings. */
    private Optional<Importer.Part> partOf(Grid grid, List<Importer.Part> all) {
        return all.stream()
                .filter(part -> Column.plain(part.name()).equals(Column.plain(grid.name())))
                .findFirst()
                .or(() -> all.stream()
                        .filter(any -> grids.size() == 1)
                        .max(Comparator.comparingInt(
                                part -> headerIn(grid, part).recognised())));
    }

    private static Header headerIn(Grid grid, Importer.Part part) {
        return Header.of(
                grid,
                part.columns().stream()
                        .flatMap(column -> column.names().stream())
                        .collect(Collectors.toSet()));
    }

    private List<Row> rows(Header header, List<Column> columns, Map<String, Integer> matched) {
        Grid grid = header.grid();
        List<Grid.Line> body = header.body();
        learnNumbers(
                grid,
                columns.stream()
                        .filter(Column::numeric)
                        .flatMap(column -> Stream.ofNullable(matched.get(column.key())))
                        .flatMap(index -> body.stream().map(line -> line.at(index))));
        List<Row> rows = new ArrayList<>();
        for (Grid.Line line : body) {
            Row row = new Row(
                    this,
                    grid.name(),
                    line.number(),
                    column -> Optional.ofNullable(matched.get(column.key()))
                            .map(index -> new Row.Source(
                                    line.at(index),
                                    new FileFaults.Place(
                                            grid.name(),
                                            line.number(),
                                            Grid.letter(index),
                                            header.line().at(index).text()))));
            if (grid.name().isEmpty()
                    && (line.values().size() > header.line().values().size()
                            || (grid.commaSeparated()
                                    && line.width() > header.line().width()
                                    && hasSplitNumber(line)))) {
                row.reject(
                        "The row has more cells than the header. A value with the separator in it needs quotation marks");
            } else if (matched.isEmpty()
                    || matched.values().stream()
                            .anyMatch(index -> !line.at(index).isEmpty())) {
                rows.add(row);
            }
        }
        return rows;
    }

    /**
     * Decides which decimal mark the file uses: the mark that the user chose, or else the mark that these cells show.
     */
    public void learnNumbers(Grid grid, Stream<Value> cells) {
        List<String> texts =
                cells.filter(cell -> !cell.exact()).map(Value::text).toList();
        numbers = matching.decimal().orElseGet(() -> Numbers.of(texts, grid.commaSeparated()));
        String thousands = numbers == Numbers.DECIMAL_COMMA ? "\\." : ",";
        texts.stream()
                .filter(text -> (numbers == Numbers.DECIMAL_COMMA || numbers == Numbers.DECIMAL_POINT)
                        && text.matches("\\D*[1-9]\\d{0,2}" + thousands + "\\d{3}[^\\d.,]*"))
                .findFirst()
                .ifPresent(text -> notes.add(
                        "The decimal mark is taken to be a " + (numbers == Numbers.DECIMAL_COMMA ? "comma" : "point")
                                + ", so " + text + " is " + text.replaceAll("[.,]", "") + "."));
    }

    public void noteHiddenRows(Grid grid) {
        if (grid.hiddenRows() > 0) {
            notes.add("Hidden or filtered rows are read like the rest: " + grid.hiddenRows() + " of them.");
        }
    }

    /**
     * Returns the option that a cell's text stands for. If the text matches no option, adds a question for the user,
     * and returns their answer if they have given one.
     */
    public Optional<String> option(Column column, String text) {
        return column.optionFor(text).or(() -> {
            Question question = new Question(column, text);
            questions.putIfAbsent(question.field(), question);
            return column.optionFor(form().value(question.field()));
        });
    }

    Numbers numbers() {
        return numbers;
    }

    void lacks(String sheet, Column column) {
        lacksColumn = true;
        fileFaults.add(new FileFaults.Place(sheet, 0, "", column.heading()), "The file has no such column");
    }

    private Header header(List<Column> columns) {
        Set<String> known = columns.stream()
                .flatMap(column -> Stream.concat(
                        column.names().stream(), Stream.of(Column.plain(form().value(Matching.headingField(column))))))
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toSet());
        String chosen = form().value(Matching.SHEET);
        List<Header> headers = grids.stream()
                .filter(grid -> chosen.isEmpty() || grid.name().equals(chosen))
                .map(grid -> Header.of(grid, known))
                .sorted(Comparator.comparingInt(Header::recognised).reversed())
                .toList();
        if (headers.isEmpty()) {
            throw new Refusal("file", "There is no sheet " + chosen);
        }
        if (headers.size() > 1 && headers.get(0).recognised() == headers.get(1).recognised()) {
            lacksColumn = true;
            fileFaults.add(
                    "The table could be on the sheet " + headers.get(0).grid().name() + " or on "
                            + headers.get(1).grid().name() + ". Choose the sheet");
        }
        return headers.get(0);
    }

    private Optional<Integer> match(Header header, Column column) {
        String field = Matching.headingField(column);
        String chosen = form().value(field);
        if (chosen.equals(Matching.NOT_READ)) {
            return Optional.empty();
        }
        List<Integer> found = header.where(
                chosen.isEmpty()
                        ? heading -> column.names().contains(Column.plain(heading))
                        : chosen::equalsIgnoreCase);
        FileFaults.Place place =
                new FileFaults.Place(header.grid().name(), header.line().number(), "", column.heading());
        if (found.size() > 1) {
            lacksColumn = true;
            fileFaults.add(
                    place,
                    "It could be column "
                            + found.stream()
                                    .map(index -> Grid.letter(index) + " ("
                                            + header.line().at(index).text() + ")")
                                    .collect(Collectors.joining(" or "))
                            + ". Choose one, or rename the other");
        } else if (found.size() == 1) {
            form().set(field, header.line().at(found.get(0)).text());
        } else if (!chosen.isEmpty()) {
            fileFaults.add(place, "The header has no column named " + chosen);
        }
        return found.stream().findFirst();
    }

    private static boolean hasSplitNumber(Grid.Line line) {
        return IntStream.range(1, line.values().size())
                .anyMatch(i -> line.at(i - 1).text().matches("[€£-]?\\d+")
                        && line.at(i).text().matches("\\d.*"));
    }

    private void note(String start, List<String> names) {
        if (!names.isEmpty()) {
            notes.add(start + String.join(", ", names) + ".");
        }
    }
}
