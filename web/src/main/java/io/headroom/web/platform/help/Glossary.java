package io.headroom.web.platform.help;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateExtension;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;

/** The terms and the clauses that the pages use. They are read from the manual's own tables, so that each is explained once. */
public final class Glossary {
    /** The manual's terms after this heading are for developers. */
    private static final String FOR_DEVELOPERS = "\n## In the source";

    private static final Pattern ROW = Pattern.compile("(?m)^\\| ([^|]+) \\| ([^|]+) \\| `");
    private static final Pattern CLAUSE = Pattern.compile("\\b[C-J](?:\\.\\d+){2,3}[A-D]?");

    /** A link to any of its {@code anchors} leads to it. */
    public record Item(String name, String meaning, List<String> anchors) {}

    public static final List<Item> TERMS = ROW.matcher(manual("glossary.md").split(FOR_DEVELOPERS, -1)[0])
            .results()
            .map(row -> new Item(
                    row.group(1),
                    plain(row.group(2)),
                    Stream.of(row.group(1).split(", ", -1))
                            .map(Glossary::anchor)
                            .toList()))
            .sorted(Comparator.comparing(Item::name))
            .toList();

    public static final List<Item> CLAUSES = clauses();

    private static final Set<String> ANCHORS = Stream.concat(TERMS.stream(), CLAUSES.stream())
            .flatMap(item -> item.anchors().stream())
            .collect(Collectors.toSet());

    /** Finds a clause, the word Glossary, or one of the Code's terms, whose words all have capitals. */
    private static final Pattern CITED = Pattern.compile(CLAUSE + "|\\bGlossary\\b|"
            + TERMS.stream()
                    .flatMap(term ->
                            Stream.of(term.name().replaceFirst(" \\(.*", "").split(", ", -1)))
                    .filter(name -> name.matches("\\p{Lu}\\S*( (of )?\\p{Lu}\\S*)+"))
                    .sorted(Comparator.comparing(String::length).reversed())
                    .map(Pattern::quote)
                    .collect(Collectors.joining("|")));

    private Glossary() {}

    /** Escapes a text, and links each term and clause in it to the glossary. A link opens a new tab, so that a form is not lost. */
    @TemplateExtension(namespace = "glossary")
    public static RawString linked(String text) {
        return new RawString(CITED.matcher(StringEscapeUtils.escapeXml10(text)).replaceAll(found -> {
            String anchor = CLAUSE.matcher(found.group()).matches() ? found.group() : anchor(found.group());
            return "<a class=\"hr-term\" target=\"_blank\" href=\"/glossary"
                    + (ANCHORS.contains(anchor) ? "#" + anchor : "") + "\">" + found.group() + "</a>";
        }));
    }

    /** A clause with several rows is linked to its first. */
    private static List<Item> clauses() {
        Set<String> seen = new HashSet<>();
        return ROW.matcher(manual("clauses.md"))
                .results()
                .map(row -> new Item(
                        row.group(1),
                        plain(row.group(2)),
                        CLAUSE.matcher(row.group(1))
                                .results()
                                .map(MatchResult::group)
                                .filter(seen::add)
                                .toList()))
                .toList();
    }

    private static String anchor(String term) {
        return term.replaceFirst(" \\(.*", "").toLowerCase(Locale.ROOT).replaceAll("[^a-z]+", "-");
    }

    private static String plain(String markdown) {
        return markdown.replaceAll("\\[([^]]+)]\\([^)]+\\)", "$1").replaceAll("[*`]", "");
    }

    private static String manual(String name) {
        try (InputStream in = requireNonNull(Glossary.class.getResourceAsStream("/manual/" + name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
