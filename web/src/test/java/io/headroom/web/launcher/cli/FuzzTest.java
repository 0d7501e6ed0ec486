package io.headroom.web.launcher.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.core.auction.Supervisor;
import io.headroom.core.working.Refusal;
import io.headroom.web.clearing.bundle.BundleCheck;
import io.headroom.web.platform.calculation.CalculationKind;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.text.Json;
import io.headroom.web.platform.text.TextFile;
import io.headroom.web.platform.upload.FileReading;
import io.headroom.web.qualification.portfolio.PackFile;
import io.headroom.web.qualification.portfolio.PortfolioFile;
import io.headroom.web.testing.Workbooks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Good inputs are damaged at random, from fixed seeds. Each gives a result or a refusal for a person, and nothing else. */
class FuzzTest {
    private static final int TRIES = Integer.getInteger("tries", 600);
    private static final Path EXAMPLES = Path.of("../docs/examples");
    private static final List<String> PIECES = List.of(
            "",
            "\"",
            ",",
            ";",
            "\n",
            "-",
            "0",
            "-1",
            ".",
            "1e999",
            "1e-999",
            "99999999999999999999",
            "null",
            "[]",
            "{}",
            "\"\"",
            "true",
            "\0",
            "≤",
            "<",
            "%",
            "€",
            " for ",
            "2147483648",
            "0.0001");
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[\\w.]+|(?s).");

    @ParameterizedTest
    @EnumSource(CalculationKind.class)
    void json(CalculationKind kind) throws IOException {
        List<String> inputs = Files.readAllLines(
                        Path.of("src/test/resources/cases", kind.name().toLowerCase(Locale.ROOT) + ".jsonl"))
                .stream()
                .map(line -> Json.write(Json.parse(line).path("input")))
                .filter(input -> input.length() < 2_500)
                .toList();
        survives(
                random -> damaged(inputs.get(random.nextInt(inputs.size())), random),
                file -> kind.run(Json.parse(TextFile.decode(file)), Supervisor.NONE)
                        .json());
    }

    @Test
    void aPortfolioAsTextAndAsAWorkbook() throws IOException {
        PackFile pack = PackFile.read(Files.readAllBytes(EXAMPLES.resolve("qualification.json")));
        String table = Files.readString(EXAMPLES.resolve("portfolio.csv"));
        Map<String, String> parts = new TreeMap<>();
        byte[] book = Workbooks.of(workbook -> Workbooks.sheet(workbook, "Units", table.replace(',', '|'))
                .range(4, 0, 5, 0)
                .merge());
        try (ZipFile zip = ZipFile.builder().setByteArray(book).get()) {
            for (var entry : Collections.list(zip.getEntries())) {
                parts.put(entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
            }
        }
        survives(
                random -> {
                    Map<String, String> changed = new TreeMap<>(parts);
                    changed.compute(
                            random.nextBoolean()
                                    ? "xl/worksheets/sheet1.xml"
                                    : List.copyOf(parts.keySet()).get(random.nextInt(parts.size())),
                            (name, xml) -> new String(damaged(xml, random), UTF_8));
                    byte[] flipped = book.clone();
                    flipped[random.nextInt(book.length)] ^= (byte) (1 << random.nextInt(8));
                    return List.of(damaged(table, random), damaged(table, random), Workbooks.zip(changed), flipped)
                            .get(random.nextInt(4));
                },
                file -> PortfolioFile.calculate(new FileReading(file, Form.empty()), pack)
                        .json());
    }

    @Test
    void curves() {
        List<String> tables = List.of(
                "Store\nSize,2,4\n0 < IC ≤ 10,0.15,0.3\nIC > 10,0.1,0.25\n\nSize,Hydro\nAny,0.9\n",
                "class,hours,over mw,up to mw,factor\nA,2,0,10,0.5\nA,2,10,,0.4\nB,,,,1\n");
        survives(random -> damaged(tables.get(random.nextInt(2)), random), PackFile::read);
    }

    @Test
    void aBundle() throws IOException {
        String bundle = Files.readString(EXAMPLES.resolve("bundle.json")).replaceAll("\\s*\n\\s*| (?=:)|(?<=:) ", "");
        survives(
                random -> damaged(bundle, random),
                file -> BundleCheck.of(Json.parse(TextFile.decode(file)), null, null, Supervisor.NONE));
    }

    private static void survives(Function<Random, byte[]> files, Consumer<byte[]> reader) {
        int refused = 0;
        for (int seed = 0; seed < TRIES; seed++) {
            byte[] file = files.apply(new Random(seed * 0x9E3779B97F4A7C15L));
            try {
                reader.accept(file);
            } catch (Refusal refusal) {
                refused++;
                assertThat(refusal.faults())
                        .as("seed %d", seed)
                        .isNotEmpty()
                        .noneMatch(
                                fault -> fault.message().matches("(?s)|.*(Exception|java\\.|com\\.|io\\.headroom).*"));
            } catch (RuntimeException crash) {
                throw new AssertionError("Seed " + seed + ": " + new String(file, UTF_8), crash);
            }
        }
        assertThat(refused).as("refused of %d", TRIES).isBetween(1, TRIES - 1);
    }

    /** One or two words or numbers are replaced, by an odd piece or by another of the text's own. Less often, punctuation is. */
    private static byte[] damaged(String text, Random random) {
        List<String> tokens = new ArrayList<>(
                TOKEN.matcher(text).results().map(found -> found.group()).toList());
        for (int changes = 1 + random.nextInt(2); changes > 0; ) {
            int at = random.nextInt(tokens.size());
            if (tokens.get(at).matches("(?s)[\\w\"].*") || random.nextInt(10) == 0) {
                tokens.set(
                        at,
                        random.nextBoolean()
                                ? PIECES.get(random.nextInt(PIECES.size()))
                                : tokens.get(random.nextInt(tokens.size())));
                changes--;
            }
        }
        return String.join("", tokens).getBytes(UTF_8);
    }
}
