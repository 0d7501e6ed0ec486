package io.headroom.web.launcher.cli;

import io.headroom.core.working.Refusal;
import io.headroom.web.platform.calculation.Calculation;
import io.headroom.web.platform.calculation.PortfolioOutput;
import io.headroom.web.platform.export.Sheet;
import io.headroom.web.platform.export.Sheet.Cell;
import io.headroom.web.platform.export.Spreadsheet;
import io.headroom.web.platform.page.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes a calculation's tables and warnings to the workbook named by {@code calc --output}. */
final class ResultBook {
    private ResultBook() {}

    static void write(Path to, Path input, Calculation result) {
        List<Sheet> sheets = new ArrayList<>();
        for (List<List<String>> table : result.tables()) {
            // A name may look like a number, so the leading columns, which hold names, are always written as text.
            sheets.add(new Sheet(
                    String.join(" and ", table.get(0).subList(0, table.get(0).contains(PortfolioOutput.PLANT) ? 2 : 1)),
                    "",
                    table.get(0),
                    table.stream()
                            .skip(1)
                            .map(row -> IntStream.range(0, row.size())
                                    .mapToObj(column -> column > 0
                                                    && !table.get(0).get(column).equals(PortfolioOutput.PLANT)
                                            ? Cell.ofShown(row.get(column))
                                            : Cell.of(row.get(column)))
                                    .toList())
                            .toList()));
        }
        sheets.add(new Sheet(
                "Warnings",
                "",
                List.of("Subject", "Warning"),
                result.warnings().stream()
                        .map(warning -> List.of(Cell.of(warning.subject()), Cell.of(warning.message())))
                        .toList()));
        Map<String, String> facts = new LinkedHashMap<>(Map.of("Input", String.valueOf(input.getFileName())));
        facts.put("Code version", result.version().label());
        result.working().values().stream()
                .flatMap(List::stream)
                .flatMap(step -> step.restsOn().stream())
                .distinct()
                .sorted()
                .forEach(assumption -> facts.put("Assumption " + assumption, assumption.text()));
        try {
            if (Files.exists(to) && Files.isSameFile(to, input)) {
                throw new Refusal("--output", "It must not be the input");
            }
            Files.write(to, Spreadsheet.of("Calculation", Site.disclaimer(false), facts, sheets));
        } catch (IOException unwritable) {
            throw new Refusal("--output", to + " cannot be written. Check its directory, and that it is not open");
        }
    }
}
