package io.headroom.web.launcher.cli;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.web.platform.calculation.Calculation;
import io.headroom.web.platform.calculation.CalculationKind;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.upload.Column;
import io.headroom.web.platform.upload.FileReading;
import io.headroom.web.platform.upload.Matching;
import io.headroom.web.qualification.portfolio.PackFile;
import io.headroom.web.qualification.portfolio.PortfolioFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code calc qualification} for a portfolio in a workbook or CSV. */
final class PortfolioOptions {
    @Option(
            names = "--pack",
            paramLabel = "FILE",
            description = "For a portfolio: an Initial pack's JSON or workbook, or a table of curves.")
    @Nullable
    Path pack;

    @Option(
            names = "--column",
            paramLabel = "NAME=HEADING",
            description = "The heading that a column has in the portfolio, as in \"Existing MW=Size\".")
    Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--class",
            paramLabel = "TEXT=CLASS",
            description = "The pack's Technology Class that a text stands for, as in \"GTUR=Gas Turbine\".")
    Map<String, String> classes = new LinkedHashMap<>();

    @Option(
            names = "--ignore",
            paramLabel = "HEADING",
            description = "A column that is not to be read, though its heading is like a known one.")
    List<String> ignored = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The portfolio's worksheet.")
    String sheet = "";

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma, where the file gives no clue.")
    String decimal = "";

    /** Qualifies the portfolio. If another Code version is given, the result compares the two versions. */
    Calculation calculate(byte[] portfolio, @Nullable CodeVersion other) {
        PackFile read = pack();
        Calculation own =
                PortfolioFile.calculate(new FileReading(portfolio, choices(), FileReading.Answering.BY_OPTIONS), read);
        return other == null
                ? own
                : CalculationKind.compare(
                        own,
                        other,
                        () -> PortfolioFile.calculate(
                                new FileReading(portfolio, choices(), FileReading.Answering.BY_OPTIONS),
                                read.under(other)));
    }

    private PackFile pack() {
        if (pack == null) {
            throw new Refusal("", "This is not JSON. If it is a portfolio, give its pack with --pack");
        }
        try {
            return PackFile.read(InputFile.bytes(pack));
        } catch (Refusal refusal) {
            throw new Refusal(refusal.faults().stream()
                    .map(fault -> new Fault(
                            fault.clause(),
                            "--pack" + (fault.path().matches("|file") ? "" : ", " + fault.path()),
                            fault.message()))
                    .toList());
        }
    }

    private Form choices() {
        if (!decimal.matches("|point|comma")) {
            throw new Refusal("--decimal", "It must be point or comma");
        }
        Form form = Form.empty().set(Matching.SHEET, sheet).set(Matching.DECIMAL, decimal);
        columns.forEach((name, heading) -> form.set(Matching.headingField(column(name)), heading));
        ignored.forEach(heading -> form.set(Matching.meaningField(heading), Matching.NOT_READ));
        classes.forEach((text, meant) -> form.set(Matching.choiceField(column("Technology Class"), text), meant));
        return form;
    }

    private static Column column(String name) {
        return PortfolioFile.columns().stream()
                .filter(column -> column.names().contains(Column.plain(name)))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        "--column",
                        "There is no column " + name + ". They are: "
                                + PortfolioFile.columns().stream()
                                        .map(Column::heading)
                                        .collect(Collectors.joining(", "))));
    }
}
