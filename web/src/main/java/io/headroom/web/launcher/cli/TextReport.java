package io.headroom.web.launcher.cli;

import io.headroom.core.working.Assumption;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Step;
import io.headroom.web.clearing.bundle.Verification;
import io.headroom.web.platform.calculation.Calculation;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Prints the result of {@code calc} or {@code verify} as plain text for a person to read. */
record TextReport(PrintWriter out) {
    private static final int WIDEST_FIGURE = 24;

    void result(Path file, Calculation result, boolean withWorking) {
        line(file.toString());
        result.tables().forEach(this::table);
        result.warnings().forEach(warning -> line("Warning, " + warning.subject() + ": " + warning.message()));
        Set<Assumption> assumed = EnumSet.noneOf(Assumption.class);
        result.working().forEach((name, steps) -> {
            steps.forEach(step -> assumed.addAll(step.restsOn()));
            if (withWorking) {
                line("");
                line("Working for " + name);
                steps.forEach(step -> step(step, "  "));
            }
        });
        if (withWorking) {
            assumed.forEach(
                    assumption -> line("[" + assumption + "] Assumed, not the Code's words: " + assumption.text()));
        } else if (!assumed.isEmpty()) {
            line("These figures rest on the assumptions " + assumed + ". Add --working to see where.");
        }
        line("");
    }

    void refusal(Path file, List<Fault> faults) {
        line(file + " is refused:");
        for (Fault fault : faults) {
            line("  " + (fault.path().isEmpty() ? "" : fault.path() + ": ") + fault.withClause());
        }
        line("");
    }

    void verification(Verification verification) {
        line(verification.title());
        verification.facts().forEach((name, value) -> line(String.format(Locale.ROOT, "  %-24s%s", name + ":", value)));
        line("");
        for (Verification.Check check : verification.checks()) {
            line(switch (check.finding()) {
                        case AGREES -> "Agrees: ";
                        case WARNS -> "Warning: ";
                        case NOT_CONFIRMED -> "NOT CONFIRMED: ";
                        case DIFFERS -> "DIFFERS: ";
                    }
                    + check.name());
            check.details().forEach(detail -> line("  " + detail));
        }
        line("");
        line(verification.conclusion());
    }

    private void table(List<List<String>> rows) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> row : rows) {
            StringJoiner text = new StringJoiner("  ");
            for (int column = 0; column < row.size(); column++) {
                String padding = " ".repeat(widths[column] - row.get(column).length());
                text.add(
                        column == 0 || widths[column] > WIDEST_FIGURE
                                ? row.get(column) + padding
                                : padding + row.get(column));
            }
            line(text.toString().stripTrailing());
        }
        line("");
    }

    private void step(Step step, String indent) {
        line(indent + step.name() + ": " + step.result() + (step.clause() == null ? "" : " (" + step.clause() + ")")
                + (step.assumptions().isEmpty() ? "" : " " + step.assumptions()));
        if (step.reasoning() != null) {
            line(indent + "  " + step.reasoning() + (step.bound() == null ? "" : " " + step.bound() + "."));
        }
        step.inputs().forEach(input -> step(input, indent + "    "));
    }

    /** Prints a line with its control characters replaced, so that a name in the input cannot control the terminal. */
    void line(String text) {
        out.println(text.replaceAll("\\p{Cc}", " "));
    }
}
