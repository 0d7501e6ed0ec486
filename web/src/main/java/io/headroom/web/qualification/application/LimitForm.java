package io.headroom.web.qualification.application;

import io.headroom.core.derating.RunHourLimit;
import io.headroom.core.quantity.Decimals;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.text.Measure;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Reads and writes the form fields of an Annual Run Hours Limit: no limit, the same limit every year, or a limit for
 * each period (C.3.8.7).
 */
final class LimitForm {
    enum Kind {
        NONE("No limit"),
        YEARLY("The same limit every year"),
        PERIODS("Limits by period, or a limit that spans years");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        String label() {
            return label;
        }
    }

    private static final String ROWS = "runHourLimits";

    private LimitForm() {}

    static List<RunHourLimit> read(Form size, String basis, int durationYears) {
        String name = "the Annual Run Hours Limit (" + basis + ")";
        return switch (size.entry("limit", "an answer for " + name).constant(List.of(Kind.values()))) {
            case NONE -> List.of();
            case YEARLY ->
                List.of(new RunHourLimit(
                        durationYears,
                        size.entry("yearlyHours", name).number(Measure.RUN_HOURS),
                        RunHourLimit.Basis.PER_YEAR));
            case PERIODS -> {
                if (size.rows(ROWS).isEmpty()) {
                    size.row(ROWS, 0).reject("years", "Enter at least one period of " + name);
                }
                yield size.rows(ROWS).stream()
                        .map(row -> new RunHourLimit(
                                row.entry("years", "the length of the period").years(),
                                row.entry("hours", "the period's limit").number(Measure.RUN_HOURS),
                                row.checked("together") ? RunHourLimit.Basis.IN_PERIOD : RunHourLimit.Basis.PER_YEAR))
                        .toList();
            }
        };
    }

    static void write(Form size, List<RunHourLimit> limits, int durationYears) {
        if (limits.isEmpty()) {
            size.set("limit", Kind.NONE);
        } else if (isYearly(limits, durationYears)) {
            size.set("limit", Kind.YEARLY).set("yearlyHours", limits.get(0).hours());
        } else {
            size.set("limit", Kind.PERIODS);
            size.setRows(
                    ROWS,
                    limits,
                    (row, limit) -> row.set("years", limit.years())
                            .set("hours", limit.hours())
                            .set("together", limit.basis() == RunHourLimit.Basis.IN_PERIOD));
        }
    }

    static String describe(List<RunHourLimit> limits, int durationYears) {
        if (limits.isEmpty()) {
            return Kind.NONE.label();
        }
        return isYearly(limits, durationYears)
                ? Decimals.show(limits.get(0).hours()) + " hours a year"
                : limits.stream().map(RunHourLimit::describe).collect(Collectors.joining(", then "));
    }

    /** Converts the path of a fault from {@code core} into the name of the field in a size's form. */
    static String field(Form size, String path) {
        if (!path.startsWith(ROWS)) {
            return path;
        }
        return size.is("limit", Kind.YEARLY.name())
                ? "yearlyHours"
                : path.replaceFirst("hours(PerYear|InPeriod)$", "hours");
    }

    private static boolean isYearly(List<RunHourLimit> limits, int durationYears) {
        return limits.size() == 1
                && limits.get(0).basis() == RunHourLimit.Basis.PER_YEAR
                && limits.get(0).years() == durationYears;
    }
}
