package io.headroom.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.core.working.Assumption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps docs/clauses.md true. */
class ClausesTest {
    private static final Pattern CLAUSE =
            Pattern.compile("\\b[A-L]\\.\\d+\\.\\d+\\.\\d+[A-Z]?|\\bJ\\.5\\.4|Appendix D");
    private static final Pattern NAME = Pattern.compile("`([\\w.]+)`");

    @Test
    void everyClauseThatTheSourceCitesHasARowWithItsClassAndItsTest() throws IOException {
        Map<String, String> source = texts("main");
        Map<String, String> tests = texts("test");
        Set<String> listed = new TreeSet<>();
        for (String line : Files.readAllLines(Path.of("../docs/clauses.md"))) {
            String[] cells = line.split("\\|", -1);
            if (cells.length == 6 && !clauses(cells[1]).isEmpty()) {
                listed.addAll(clauses(cells[1]));
                assertThat(names(cells[3]))
                        .as(line)
                        .isNotEmpty()
                        .allSatisfy(type -> assertThat(clauses(source.getOrDefault(type, "")))
                                .as(type)
                                .containsAll(clauses(cells[1])));
                assertThat(names(cells[4]))
                        .as(line)
                        .isNotEmpty()
                        .allMatch(test -> tests.getOrDefault(test.replaceFirst("\\..*", ""), "")
                                .contains("void " + test.replaceFirst(".*\\.", "") + "("));
            }
        }
        assertThat(listed).containsExactlyInAnyOrderElementsOf(clauses(String.join("\n", source.values())));
    }

    @Test
    void everyAssumptionIsInTheManualWithClassesThatExist() throws IOException {
        List<String[]> rows = Files.readAllLines(Path.of("../docs/interpretations.md")).stream()
                .filter(line -> line.matches("\\| A\\d+ .*"))
                .map(line -> line.split("\\|", -1))
                .toList();
        assertThat(rows.stream().map(row -> Assumption.valueOf(row[1].strip())).distinct())
                .containsExactly(Assumption.values());
        assertThat(rows.stream().flatMap(row -> names(row[3]).stream()))
                .isSubsetOf(texts("main").keySet());
    }

    private static Set<String> clauses(String text) {
        return CLAUSE.matcher(text).results().map(found -> found.group()).collect(Collectors.toSet());
    }

    private static List<String> names(String cell) {
        return NAME.matcher(cell).results().map(found -> found.group(1)).toList();
    }

    /** By the name of the class. */
    private static Map<String, String> texts(String kind) throws IOException {
        Map<String, String> texts = new HashMap<>();
        for (String module : List.of("core", "persistence", "web")) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src"))) {
                for (Path file : files.filter(path -> path.toString().matches(".*/src/" + kind + "/.*\\.java"))
                        .toList()) {
                    texts.merge(
                            file.getFileName().toString().replace(".java", ""), Files.readString(file), String::concat);
                }
            }
        }
        return texts;
    }
}
