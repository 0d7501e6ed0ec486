package io.headroom.web.platform.upload;

import static java.util.Objects.requireNonNull;

import io.headroom.web.platform.text.Measure;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises the units that a file states in its headings, its titles and its cells. */
final class UnitWords {
    private static final String OTHER_POWER = "[kg]w[ep]?|[kmg]w(?:h|th)|[km]var?|(?:kilo|giga)watts?|(?<!mega)watts";
    private static final String OTHER_TIME = "mins|minutes?|secs|seconds|days|weeks|months";
    private static final String THOUSANDS =
            "[€£] ?[km](?![\\p{L}])|(?<![\\p{L}])[km] ?[€£]|\\b[km](?:eur|gbp)\\b|\\b(?:eur|gbp) ?[km]\\b"
                    + "|(?<![\\d,.])(?<!\\d )['’]?000['’]?s?\\b|thousands?|millions?|\\bcents\\b|\\bpence\\b";
    private static final String PER = "(?:/|\\bper\\b|\\ba\\b) ?";
    private static final String SHORT_PERIOD =
            PER + "(?:month|mth|mo|quarter|week|day|hour|hr|h)\\b|\\b(?:monthly|quarterly|daily)\\b";
    private static final String MINUTES = "[(\\[]min\\.?[)\\]]|(?:^|[ ,_])min\\.?$";
    private static final String NOT_PER = "(?<!/)(?<!/ )(?<!per )";

    private static final Pattern STERLING = word("£|gbp|stg|sterling|pounds");
    private static final Pattern EURO = word("€|eur|euros?");

    /** The units that a column's own heading must not have. */
    private static final Map<Measure, Pattern> IN_HEADING = Map.of(
            Measure.MEGAWATTS, any(words(OTHER_POWER + "|hours|hrs"), "\\(w\\)|%"),
            Measure.EURO, any(words(OTHER_POWER), THOUSANDS, SHORT_PERIOD, "\\$"),
            Measure.HOURS, any(words(OTHER_TIME + "|mwh"), MINUTES),
            Measure.RUN_HOURS, any(words(OTHER_TIME + "|[mg]wh"), MINUTES, "%", PER + "(?:month|week|day)\\b"),
            Measure.YEARS, any(words(OTHER_TIME + "|hours|hrs|h"), MINUTES),
            Measure.EMISSIONS, any(words("kg ?/ ?kwh|(?:t|tonnes?) ?(?:co2 ?)?/ ?mwh")),
            Measure.KILOVOLTS, any(words("volts"), "\\(v\\)"));

    /** A title speaks of the whole table, so only a unit that clearly belongs to the measure counts. */
    private static final Map<Measure, Pattern> IN_TITLE = Map.of(
            Measure.MEGAWATTS, any(NOT_PER + "(?<!\\d)(?<!\\d )" + words("[kg]w[ep]?|[km]va|(?:kilo|giga)watts?")),
            Measure.EURO,
                    any(
                            "(?<!g)(?<!g )(?<!co2)(?<!co2 )" + PER + words(OTHER_POWER),
                            THOUSANDS,
                            "(?<=mw|mw |€|£)(?:" + SHORT_PERIOD + ")",
                            "\\b(?:price|offer|bid|rate)s?(?: are| is)? ?\\(?(?:" + SHORT_PERIOD + ")",
                            "\\b(?:monthly|quarterly|daily) (?:price|rate)"),
            Measure.HOURS, any("(?:\\bin |[(\\[]|^)(?:mins?|minutes)\\b"),
            Measure.RUN_HOURS, any("\\bin days\\b"),
            Measure.YEARS, any("(?:\\bin |[(\\[])months\\b"));

    private static final Map<Measure, String> WANTED = Map.of(
            Measure.MEGAWATTS, "MW",
            Measure.EURO, "whole euro or pounds per MW a year",
            Measure.HOURS, "hours",
            Measure.RUN_HOURS, "hours a year",
            Measure.YEARS, "years",
            Measure.EMISSIONS, "g/kWh",
            Measure.KILOVOLTS, "kV");

    private static final String UNIT =
            words("mwe?|megawatts?|h|hrs?|hours?|y|yrs?|years?|annum|eur|euros?|gbp|stg|kv|g|co2|min|k|degrees|"
                            + OTHER_POWER + "|" + OTHER_TIME + "|month|day")
                    + "|[€£%°]|000s?";
    private static final String FILLER =
            words("in|per|a|de-?rated|units?|yes|no|n|text|optional|required") + "|[\\s/()\\[\\]'’,.:*–-]";
    private static final Pattern ONLY_UNITS = Pattern.compile("(?i)(?:" + UNIT + "|" + FILLER + ")++");
    private static final Pattern A_UNIT = Pattern.compile("(?i)" + UNIT);
    private static final Pattern FOREIGN =
            any(NOT_PER + words(OTHER_POWER + "|" + OTHER_TIME), "[€£]? ?/ ?kw\\b", MINUTES, THOUSANDS);
    private static final int MOST_CHARACTERS = 40;

    private UnitWords() {}

    /** Whether a text is a unit and nothing else, such as "(MW)" or "€/kW/yr". */
    static boolean isUnit(String text) {
        return isUnitOrHint(text) && A_UNIT.matcher(text).find();
    }

    /** The same, but also true of a hint such as "Yes/No". */
    static boolean isUnitOrHint(String text) {
        return text.length() <= MOST_CHARACTERS && ONLY_UNITS.matcher(text).matches();
    }

    /** Returns a unit in the text that no column takes. */
    static Optional<String> foreign(String text) {
        return found(FOREIGN, text);
    }

    /** Returns what is wrong, if a column's heading states another unit than the measure's. */
    static Optional<String> inHeading(String heading, Measure measure) {
        return found(IN_HEADING.get(family(measure)), heading)
                .map(any -> wanted(measure))
                .or(() -> otherCurrency(heading, measure))
                .map(wanted -> "The column is headed \"" + heading + "\", but its figures must be in " + wanted
                        + ". Convert them, and correct the heading");
    }

    /** Returns the unit that is wanted, if a title or a footnote states another. */
    static Optional<String> inTitle(String title, Measure measure) {
        return found(IN_TITLE.get(family(measure)), title)
                .map(any -> wanted(measure))
                .or(() -> otherCurrency(title, measure));
    }

    /** Whether a heading says MW, and the title only mentions another unit without saying that figures are in it. */
    static boolean overrules(String heading, String title, Measure measure) {
        return measure == Measure.MEGAWATTS
                && heading.matches("(?i).*(?<![a-z])mw.*")
                && !title.matches("(?i).*(\\bin |[(\\[:=] ?)[kgm][wvi].*")
                && !isUnit(title);
    }

    private static Optional<String> otherCurrency(String text, Measure measure) {
        if (family(measure) != Measure.EURO) {
            return Optional.empty();
        }
        boolean euro = EURO.matcher(text).find();
        return euro == STERLING.matcher(text).find() || euro == (measure == Measure.EURO)
                ? Optional.empty()
                : Optional.of(euro ? "sterling" : "euro");
    }

    private static String wanted(Measure measure) {
        return requireNonNull(WANTED.get(family(measure)));
    }

    private static Measure family(Measure measure) {
        return measure == Measure.STERLING ? Measure.EURO : measure;
    }

    private static Optional<String> found(@Nullable Pattern pattern, String text) {
        return Optional.ofNullable(pattern)
                .flatMap(units -> units.matcher(text).results().findFirst())
                .map(unit -> unit.group().replaceAll("^[ ,_(\\[]+|[)\\]]$", ""));
    }

    private static String words(String choices) {
        return "(?<!\\p{L})(?:" + choices + ")(?!\\p{L})";
    }

    private static Pattern word(String choices) {
        return any(words(choices), choices.substring(0, 1));
    }

    private static Pattern any(String... patterns) {
        return Pattern.compile("(?i)" + String.join("|", patterns));
    }
}
