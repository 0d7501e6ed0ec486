package io.headroom.e2e;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Spreadsheets of as much made-up plant as a benchmark wants. The same arguments always give the same file. */
final class MadeUpFleet {
    /** A real portfolio of 1,021 generators was in 748 units, so this is ten times that. */
    static final int LARGEST_UNITS = 7_480;

    static final int LARGEST_ROWS = 10_210;
    private static final List<String> NODES = List.of("N01", "N02", "R01", "R02", "R03", "D01", "D02", "D03");

    private MadeUpFleet() {}

    /** Turbines that are already built, for the operator's opening position. */
    static Path built(int units, String company) {
        return file(
                "Unit ID,Name,Company,Kind,Technology Class,Combustion,Variable,Node,Currency,Commissioned MW",
                units,
                i -> "GU_B%d,Built %d,%s,GU,Gas Turbine,Yes,No,%s,EUR,%s".formatted(i, i, company, node(i), mw(i)));
    }

    static Path applicationsOfBuilt(int units) {
        return file(
                "Unit ID,Existing MW,Firm access MW,Existing run-hour limit",
                units,
                i -> "GU_B%d,%s,%2$s,None".formatted(i, mw(i)));
    }

    /** Offers of {@code mw}, which lists each unit's ID and de-rated MW with a comma between them. */
    static Path offers(List<String> mw) {
        return file(
                "Unit ID,De-rated MW,Price,Flexible",
                mw.size(),
                i -> "%s,%d,%s".formatted(mw.get(i), 20_000 + i * 7_919 % 30_000, i % 3 == 0 ? "No" : "Yes"));
    }

    static Path largestPortfolio() {
        return file(
                "Unit ID,Generator or site,Name,Kind,Technology Class,Combustion,Variable,Node,Currency",
                LARGEST_ROWS,
                i -> "AG_%d,Engine %d,Estate %1$d,AGU,Gas Turbine,Yes,No,%s,EUR"
                        .formatted(i % LARGEST_UNITS, i, node(i)));
    }

    static Path largestApplications() {
        return file(
                "Unit ID,Generator or site,Existing MW,Firm access MW,Existing run-hour limit",
                LARGEST_ROWS,
                i -> "AG_%d,Engine %d,%s,%3$s,None".formatted(i % LARGEST_UNITS, i, mw(i)));
    }

    private static String node(int unit) {
        return NODES.get(unit % NODES.size());
    }

    /** From 1 to 9.999 MW. */
    private static String mw(int plant) {
        return BigDecimal.valueOf(1_000 + plant * 7_919L % 9_000, 3).toString();
    }

    private static Path file(String headings, int rows, IntFunction<String> row) {
        try {
            return Files.write(
                    Files.createTempFile(Demo.TARGET, "fleet", ".csv"),
                    Stream.concat(Stream.of(headings), IntStream.range(0, rows).mapToObj(row))
                            .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
