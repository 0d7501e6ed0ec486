package io.headroom.web.launcher.cli;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.core.auction.Supervisor;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.working.Refusal;
import io.headroom.web.platform.calculation.Calculation;
import io.headroom.web.platform.calculation.CalculationKind;
import io.headroom.web.platform.text.Json;
import io.headroom.web.platform.text.TextFile;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/**
 * The {@code headroom calc} command, which runs a qualification, constraints, auction or delivery calculation on input
 * files without a server.
 */
@Command(
        name = "calc",
        description =
                "Run a calculation on JSON files, or qualify a portfolio in a workbook or CSV. Exits 2 if any file is refused.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CalcCommand implements Callable<Integer> {
    static final int REFUSED = 2;

    @Spec
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "KIND", description = "qualification, constraints, auction or delivery")
    CalculationKind kind;

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "FILE", description = "One input to a file.")
    List<Path> files;

    @Option(names = "--json", description = "Print one line of JSON for each file.")
    boolean json;

    @Option(names = "--working", description = "Print the working under each table.")
    boolean working;

    @Option(
            names = "--compare",
            paramLabel = "VERSION",
            description = "Run it under this Code version too, and print what differs: ${COMPLETION-CANDIDATES}.")
    @Nullable
    CodeVersion compare;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            defaultValue = "60",
            description = "For each auction. Default: ${DEFAULT-VALUE}.")
    int timeLimit;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Also write the tables of one input to this .xlsx workbook.")
    @Nullable
    Path output;

    @picocli.CommandLine.Mixin
    PortfolioOptions portfolio;

    @Override
    public Integer call() {
        if (output != null
                && (files.size() > 1
                        || !output.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx"))) {
            throw new picocli.CommandLine.ParameterException(
                    spec.commandLine(), "--output takes a name that ends in .xlsx, and one input file");
        }

        PrintWriter out = spec.commandLine().getOut();
        TextReport report = new TextReport(out);
        int status = 0;
        for (Path file : files) {
            try {
                Calculation result = calculate(InputFile.bytes(file));
                if (output != null) {
                    ResultBook.write(output, file, result);
                }
                if (json) {
                    out.println(Json.write(result.json()));
                } else {
                    report.result(file, result, working);
                }
            } catch (Refusal refusal) {
                status = REFUSED;
                if (json) {
                    out.println(Json.write(Json.errors(refusal.faults())));
                } else {
                    report.refusal(file, refusal.faults());
                }
            }
        }
        return status;
    }

    private Calculation calculate(byte[] file) {
        if (kind == CalculationKind.QUALIFICATION && !TextFile.isJson(file)) {
            return portfolio.calculate(file, compare);
        }
        if (portfolio.pack != null) {
            throw new Refusal(
                    "--pack", "It is only for a portfolio in a workbook or CSV. A JSON input holds its own pack");
        }
        JsonNode input = Json.parse(TextFile.decode(file));
        Supervisor supervisor = ProgressReport.within(timeLimit, spec.commandLine());
        return compare == null ? kind.run(input, supervisor) : kind.compare(input, compare, supervisor);
    }
}
