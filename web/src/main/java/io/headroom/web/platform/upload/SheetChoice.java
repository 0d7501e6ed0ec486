package io.headroom.web.platform.upload;

import io.headroom.core.working.Refusal;
import io.headroom.web.platform.spreadsheet.Tab;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Chooses the sheet that holds an upload's table, and asks if two could. */
final class SheetChoice {
    private record Candidate(Tab tab, Header header) {}

    private SheetChoice() {}

    static Tab of(FileReading reading, List<Tab> tabs, ColumnNames names) {
        String chosen = reading.form().value(Matching.SHEET);
        List<Candidate> all = tabs.stream()
                .map(tab -> new Candidate(tab, Header.of(tab.top(), names)))
                .sorted(Comparator.comparingInt(
                                (Candidate candidate) -> candidate.header().recognised())
                        .reversed())
                .toList();
        Candidate best = all.stream()
                .filter(candidate -> !candidate.tab().hidden()
                        && (chosen.isEmpty() || candidate.tab().name().equalsIgnoreCase(chosen)))
                .findFirst()
                .orElseThrow(() -> new Refusal("file", "There is no visible sheet " + chosen));
        List<String> unread = new ArrayList<>();
        for (Candidate other : all) {
            String name = other.tab().name();
            if (other.equals(best)) {
                continue;
            }
            if (other.tab().hidden()
                    && best.header().recognised() < 2
                    && other.header().recognised() >= 2) {
                reading.fileFaults()
                        .add("The table seems to be on the hidden sheet " + name
                                + ", and hidden sheets are not read. Unhide it");
            } else if (other.tab().hidden() && fits(other, best)) {
                reading.warn("The hidden sheet " + name + " has such a table too, and is not read.");
            } else if (chosen.isEmpty() && fits(other, best)) {
                reading.unmatched(
                        FileFaults.Place.FILE,
                        "The table could be on the sheet " + best.tab().name() + " or on " + name
                                + reading.remedy(
                                        ". Choose the sheet", ". Choose the sheet with --sheet", ". Delete one"));
            } else if (!TemplateBook.isOwn(other.tab())) {
                unread.add(name + (other.tab().hidden() ? " (hidden)" : ""));
            }
        }
        if (!unread.isEmpty()) {
            reading.note("These sheets are not read: " + String.join(", ", unread) + ".");
        }
        return best.tab();
    }

    /** Having more optional columns does not make a sheet the right one. */
    private static boolean fits(Candidate other, Candidate best) {
        int found = other.header().recognised();
        return found >= 2
                && (found * 2 > best.header().recognised()
                        || other.header().columns().anyMatch(Column::numeric));
    }
}
