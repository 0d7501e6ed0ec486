package io.headroom.web.qualification.portfolio;

import static java.util.Objects.requireNonNullElse;

import io.headroom.core.derating.RunHourLimit;
import io.headroom.core.quantity.Limits;
import io.headroom.web.platform.form.Entry;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.text.Measure;
import io.headroom.web.platform.upload.Column;
import io.headroom.web.platform.upload.Row;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes an Annual Run Hours Limit in one spreadsheet cell. The cell holds "None", the hours a year ("1500"),
 * or periods, as in "1500 for 3 years; 7500 over 5 years" (C.3.8.7).
 */
public final class LimitCell {
    private static final String NOTE =
            "For combustion plant: None, the hours a year, or periods from this auction's Capacity Year, like \"1500 for 3 years; 7500 over 5 years\". \"For\" gives hours in each year, and \"over\" hours in those years together. \"None for 7 years\" counts as 8,784 hours in each.";

    private static final String NONE = "None";
    private static final Set<String> NO_LIMIT = Set.of("none", "nolimit", "unlimited");
    private static final Pattern BETWEEN = Pattern.compile("(?i) ?(?:;|,? then )");
    private static final Pattern PERIOD = Pattern.compile(
            "(?i)(.+?)(?: (?:(?:a year |per year |each year )?(for)|(?:in all |in total )?over) | ?([x×]) ?)(\\d+) ?(?:y|yrs?|years?)?");

    private LimitCell() {}

    /** Makes a column in which None is an answer, and not an empty cell. */
    public static Column column(String heading, String... otherNames) {
        return Column.number(heading, NOTE, otherNames).spelling(NONE, NONE);
    }

    static boolean statesLimit(Row row, Column column) {
        return row.states(column) && !NO_LIMIT.contains(Column.plain(row.whole(column)));
    }

    public static List<RunHourLimit> read(Row row, Column column, int durationYears) {
        String text = row.whole(column);
        if (text.isEmpty() || NO_LIMIT.contains(Column.plain(text))) {
            return List.of();
        }
        List<String> parts = BETWEEN.splitAsStream(text).map(String::strip).toList();
        if (parts.isEmpty() || parts.contains("")) {
            row.reject(column, "Give None, the hours a year, or periods");
        }
        List<RunHourLimit> limits = new ArrayList<>();
        for (String part : parts) {
            Matcher period = PERIOD.matcher(part);
            boolean hasYears = part.length() <= Entry.LINE && period.matches();
            if (!hasYears && parts.size() > 1) {
                row.reject(column, "Each period needs its years, like \"1500 for 3 years; 7500 over 5 years\"");
            }
            String figure = hasYears ? period.group(1) : part.replaceFirst("(?i) (a|per) year$", "");
            // Years with no limit count as every hour of the year.
            boolean unlimited = hasYears && NO_LIMIT.contains(Column.plain(figure));
            BigDecimal hours =
                    unlimited ? new BigDecimal(Limits.HOURS_IN_YEAR) : row.number(column, figure, Measure.RUN_HOURS);
            limits.add(new RunHourLimit(
                    hasYears ? requireNonNullElse(row.years(column, period.group(4)), 1) : durationYears,
                    requireNonNullElse(hours, BigDecimal.ZERO),
                    hasYears && !unlimited && period.group(2) == null && period.group(3) == null
                            ? RunHourLimit.Basis.IN_PERIOD
                            : RunHourLimit.Basis.PER_YEAR));
        }
        return limits;
    }

    /** Returns the cell's value for the limit in a draft's size fields, or null if the question is unanswered. */
    static @Nullable Object write(Form size) {
        return switch (size.value("limit")) {
            case "NONE" -> NONE;
            case "YEARLY" -> AnswerColumns.typed(size.value("yearlyHours"), Measure.RUN_HOURS);
            case "PERIODS" ->
                size.rows("runHourLimits").stream()
                        .map(row -> AnswerColumns.typed(row.value("hours"), Measure.RUN_HOURS)
                                + (row.checked("together") ? " over " : " for ")
                                + AnswerColumns.typed(row.value("years"), Measure.YEARS) + " years")
                        .collect(Collectors.joining("; "));
            default -> null;
        };
    }
}
