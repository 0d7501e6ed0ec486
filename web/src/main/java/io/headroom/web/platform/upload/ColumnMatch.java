package io.headroom.web.platform.upload;

import io.headroom.web.platform.form.Option;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Matches an upload's columns to the headings of a table, and asks about any heading that only looks like one of them. */
final class ColumnMatch {
    /** The subject of a question about a heading. */
    static final Column HEADING = Column.text("Heading", "");

    private final FileReading reading;
    private final Header header;
    private final List<Column> columns;
    private final Map<String, Header.Heading> matched = new HashMap<>();

    ColumnMatch(FileReading reading, Header header, List<Column> columns) {
        this.reading = reading;
        this.header = header;
        this.columns = columns;
    }

    /** Returns the headings by the keys of their columns. The user's choices come first, and the others are written to the form. */
    Map<String, Header.Heading> withChoices() {
        columns.forEach(this::match);
        unread().forEach(this::ask);
        List<String> names = unread().stream().map(Header.Heading::text).toList();
        if (!names.isEmpty()) {
            reading.note("These columns are not read: " + String.join(", ", names) + ".");
        }
        return matched;
    }

    /** The same, by the columns' names alone. */
    Map<String, Header.Heading> byName() {
        header.headings()
                .forEach(heading -> heading.known().forEach(column -> matched.putIfAbsent(column.key(), heading)));
        return matched;
    }

    List<Header.Heading> unread() {
        return header.headings().stream()
                .filter(heading -> !matched.containsValue(heading))
                .toList();
    }

    private void match(Column column) {
        String chosen = reading.matching().heading(column);
        if (chosen.equals(Matching.NOT_READ)) {
            return;
        }
        List<Header.Heading> found = header.headings().stream()
                .filter(heading ->
                        chosen.isEmpty() ? isFreeFor(heading, column) : chosen.equalsIgnoreCase(heading.text()))
                .toList();
        FileFaults.Place place =
                new FileFaults.Place(header.grid().name(), header.line().number(), "", column.heading());
        if (found.size() > 1) {
            reading.unmatched(
                    place,
                    "It could be column "
                            + found.stream().map(Header.Heading::label).collect(Collectors.joining(" or "))
                            + reading.remedy(
                                    ". Choose one, or rename the other",
                                    ". Choose one with --column, or rename the other",
                                    ". Rename one"));
        } else if (found.size() == 1) {
            reading.form().set(Matching.headingField(column), found.get(0).text());
        } else if (!chosen.isEmpty()) {
            reading.fileFaults().add(place, "The header has no column named " + chosen);
        }
        found.stream().findFirst().ifPresent(heading -> matched.put(column.key(), heading));
    }

    /** A heading that the user gave to one column is not also read as another. */
    private boolean isFreeFor(Header.Heading heading, Column column) {
        return heading.known().stream().anyMatch(known -> known.key().equals(column.key()))
                && columns.stream()
                        .noneMatch(other -> heading.text()
                                .equalsIgnoreCase(reading.matching().heading(other)));
    }

    private void ask(Header.Heading heading) {
        if (header.body().stream().allMatch(line -> line.at(heading.index()).isEmpty())
                || heading.known().stream()
                        .anyMatch(column -> reading.matching().heading(column).equals(Matching.NOT_READ))) {
            return;
        }
        List<Column> alike = columns.stream()
                .filter(column -> ColumnNames.looksLike(heading.text(), column))
                .toList();
        List<Column> open = alike.stream()
                .filter(column -> !matched.containsKey(column.key())
                        && reading.matching().heading(column).isEmpty())
                .toList();
        if (open.isEmpty()) {
            alike.stream()
                    .filter(Column::numeric)
                    .flatMap(column -> Stream.ofNullable(matched.get(column.key())))
                    .findFirst()
                    .ifPresent(read -> reading.warn(
                            "Column " + read.label() + " is read, and column " + heading.label() + " is not."));
            return;
        }
        List<Option> options = Stream.concat(
                        Option.of(open, Column::key, Column::heading).stream(),
                        Stream.of(new Option(Matching.NOT_READ, "Do not read it")))
                .toList();
        Optional<String> answer = reading.ask(new FileReading.Question(
                Matching.meaningField(heading.text()), HEADING.heading(), heading.text(), options));
        answer.filter(key -> !key.equals(Matching.NOT_READ)).ifPresent(key -> matched.put(key, heading));
        if (answer.isEmpty()) {
            reading.fileFaults().add(header.place(header.line().number(), heading), doubt(heading, open));
        }
    }

    private String doubt(Header.Heading heading, List<Column> open) {
        return "The heading looks like " + open.stream().map(Column::heading).collect(Collectors.joining(" or "))
                + UnitWords.foreign(heading.written())
                        .map(unit -> ", but says " + unit
                                + ". If it is that column, first convert its figures and correct its unit")
                        .orElse("")
                + reading.remedy(
                        ". Say whether it is that column",
                        ". Rename it, match it with --column \"" + open.get(0).heading() + "=" + heading.text()
                                + "\", or leave it out with --ignore \"" + heading.text() + "\"",
                        ". Rename it, or delete it");
    }
}
