package io.headroom.web.platform.upload;

import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.web.platform.spreadsheet.Grid;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Collects every fault found in an uploaded file, by sheet, row and column. */
public final class FileFaults {
    /** Where a fault is. Row zero means the table as a whole. The letter is empty if the file has no such column. */
    public record Place(String sheet, int row, String letter, String column) {
        public static final Place FILE = new Place("", 0, "", "");

        public Place inRow(int other) {
            return new Place(sheet, other, letter, column);
        }
    }

    /** One fault, with all the rows that have it. */
    public record FileFault(String sheet, String rows, String column, String message) {
        public String place() {
            return Stream.of(sheet.isEmpty() ? "" : "sheet " + sheet, rows, column.isEmpty() ? "" : "column " + column)
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(", "));
        }
    }

    private record Alike(Place place, String message) {}

    private final Map<Alike, TreeSet<Integer>> found = new LinkedHashMap<>();
    private final Set<Place> faulted = new HashSet<>();
    private int count;

    /**
     * Records a fault. A cell keeps only its first fault, because a later fault may be caused by the placeholder for
     * its value.
     */
    public void add(Place place, String message) {
        count++;
        if (place.row() == 0 || place.column().isEmpty() || faulted.add(place)) {
            found.computeIfAbsent(new Alike(place.inRow(0), message), alike -> new TreeSet<>())
                    .add(place.row());
        }
    }

    public void add(String message) {
        add(Place.FILE, message);
    }

    public boolean isEmpty() {
        return found.isEmpty();
    }

    /**
     * Returns how many faults have been reported. A caller can compare the count before and after a step, to learn
     * whether that step found any.
     */
    public int count() {
        return count;
    }

    /** Returns the faults, ordered by the first row that has each. */
    public List<FileFault> list() {
        return found.entrySet().stream()
                .sorted(Comparator.comparing(entry -> entry.getValue().first()))
                .map(entry -> {
                    Place place = entry.getKey().place();
                    return new FileFault(
                            place.sheet(),
                            entry.getValue().last() == 0
                                    ? ""
                                    : Grid.rows(entry.getValue().tailSet(1)),
                            place.letter().isEmpty() ? place.column() : place.letter() + " (" + place.column() + ")",
                            entry.getKey().message());
                })
                .toList();
    }

    /** Throws a refusal if there are any faults. The path of each fault describes its place in the file. */
    public void refuseIfAny() {
        Refusal.ifAny(list().stream()
                .map(flaw -> new Fault(flaw.place(), flaw.message()))
                .toList());
    }
}
