package io.headroom.web.qualification.portfolio;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.ArhlBand;
import io.headroom.core.derating.DeRatingCurve;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.derating.Tolerance;
import io.headroom.core.qualification.CapacityMarketUnit;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.setup.snapshot.PackKind;
import io.headroom.web.platform.calculation.CalculationKind;
import io.headroom.web.platform.calculation.DeRatingJson;
import io.headroom.web.platform.calculation.JsonFields;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.spreadsheet.Grid;
import io.headroom.web.platform.text.Json;
import io.headroom.web.platform.text.Measure;
import io.headroom.web.platform.text.Numbers;
import io.headroom.web.platform.text.TextFile;
import io.headroom.web.platform.upload.FileReading;
import io.headroom.web.setup.parameters.CurveFile;
import io.headroom.web.setup.snapshot.PackSnapshot;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The Code version, de-rating parameters and awards that the {@code calc} command reads from a pack file. The file may
 * be a pack's published JSON or workbook, a JSON {@code pack} object, or just a table of curves.
 */
public record PackFile(
        CodeVersion version,
        DeRatingPack deRating,
        Map<String, Megawatts> awards,
        List<PackSnapshot.NewAward> newAwards) {
    private static final Pattern SHORT_DURATION =
            Pattern.compile("With a Maximum On Time of ([\\d.,]+) hours or less, the (.+?) curve applies");
    private static final Pattern AWARD = Pattern.compile("(.+?) at .+");

    /** Throws a {@link Refusal} that says what is wrong with the file. */
    public static PackFile read(byte[] bytes) {
        PackFile pack = TextFile.isJson(bytes)
                ? json(Json.parse(TextFile.decode(bytes)))
                : tables(new FileReading(bytes, Form.empty()));
        Refusal.ifAny(pack.deRating().faults(pack.version()));
        return pack;
    }

    public PackFile under(CodeVersion other) {
        return new PackFile(other, deRating, awards, newAwards);
    }

    /** Returns the Capacity Market Unit that these answers describe, with what the pack says it already holds. */
    CapacityMarketUnit unit(String code, Answers answers) {
        Set<String> codes = answers.codes(code).stream()
                .map(id -> id.toUpperCase(Locale.ROOT))
                .collect(Collectors.toSet());
        return answers.unit(
                code,
                codes.stream()
                        .map(id -> awards.getOrDefault(id, Megawatts.ZERO))
                        .reduce(Megawatts.ZERO, Megawatts::plus),
                PackSnapshot.NewAward.heldBy(newAwards, codes::contains),
                false);
    }

    private static PackFile json(JsonNode file) {
        if (file.at("/heading/kind").asText().equals(PackKind.FINAL.name())) {
            throw noCurves();
        }
        ObjectNode input = Json.object().set("pack", file.has("pack") ? file.get("pack") : file);
        input.set("codeVersion", file.has("heading") ? file.at("/heading/codeVersion") : file.get("codeVersion"));
        ArrayNode held = input.putArray("awards");
        file.path("awards")
                .forEach(award -> held.addObject()
                        .put("unit", award.path("unit").asText())
                        .set("mw", award.get("mw")));
        input.set("newCapacity", file.get("newCapacity"));
        List<Fault> faults = new ArrayList<>();
        PackFile pack = JsonFields.read(input, "", faults, fields -> {
            DeRatingJson reader = new DeRatingJson(CalculationKind.version(fields));
            return new PackFile(
                    reader.version(),
                    reader.packIn(fields),
                    fields.objects("awards", award -> Map.entry(award.text("unit"), award.megawatts("mw"))).stream()
                            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, Megawatts::plus)),
                    fields.objects(
                            "newCapacity",
                            award -> new PackSnapshot.NewAward(
                                    award.text("unit"),
                                    award.megawatts("mw").decimal(),
                                    award.megawatts("existingMw").decimal(),
                                    award.megawatts("grossExistingMw").decimal(),
                                    award.megawatts("undeliveredMw").decimal())));
        });
        Refusal.ifAny(faults);
        return pack;
    }

    private static PackFile tables(FileReading reading) {
        if (reading.grids().get(0).lines().get(0).at(0).text().startsWith(PackKind.FINAL.label())) {
            throw noCurves();
        }
        List<DeRatingCurve> curves = CurveFile.read(reading, null, List.of()).stream()
                .map(found -> withRule(found.curve(), reading))
                .toList();
        reading.fileFaults().refuseIfAny();
        CodeVersion version = reading.grids().stream()
                .flatMap(grid -> grid.lines().stream())
                .filter(line -> line.at(0).text().equals("Code version"))
                .flatMap(line -> Stream.of(CodeVersion.values())
                        .filter(known -> known.label().equals(line.at(1).text())))
                .findFirst()
                .orElse(CodeVersion.latest());
        List<ArhlBand> bands = rows(reading, "ARHL De-Rating Factors")
                .map(line -> new ArhlBand(
                        line.at(0).text().startsWith("Up to")
                                ? number(line.at(0).text().substring("Up to".length()), Measure.RUN_HOURS)
                                : null,
                        number(line.at(1).text(), Measure.FACTOR)))
                .toList();
        List<Tolerance> tolerances = rows(reading, "Tolerances")
                .map(line -> new Tolerance(
                        line.at(0).text(),
                        number(line.at(1).text(), Measure.PERCENT).movePointLeft(2),
                        number(line.at(2).text(), Measure.PERCENT).movePointLeft(2)))
                .toList();
        return new PackFile(
                version,
                new DeRatingPack(curves, bands, tolerances),
                rows(reading, "Capacity already awarded")
                        .collect(Collectors.toMap(
                                line -> AWARD.matcher(line.at(0).text()).replaceFirst("$1"),
                                line -> Megawatts.of(number(line.at(1).text(), Measure.MEGAWATTS)),
                                Megawatts::plus)),
                rows(reading, "Awards of New Capacity")
                        .map(line -> new PackSnapshot.NewAward(
                                line.at(0).text(),
                                number(line.at(1).text(), Measure.MEGAWATTS),
                                number(line.at(3).text(), Measure.MEGAWATTS),
                                number(line.at(4).text(), Measure.MEGAWATTS),
                                number(line.at(2).text(), Measure.MEGAWATTS)))
                        .toList());
    }

    /** Adds the curve's short-duration rule, which a pack's workbook gives in the note above the curve. */
    private static DeRatingCurve withRule(DeRatingCurve curve, FileReading reading) {
        Pattern own =
                Pattern.compile("\\. " + Pattern.quote(curve.technologyClass()) + ": " + SHORT_DURATION.pattern());
        return reading.grids().stream()
                .flatMap(grid -> grid.lines().stream().limit(2))
                .map(line -> own.matcher(line.at(0).text()))
                .filter(Matcher::find)
                .findFirst()
                .map(rule -> new DeRatingCurve(
                        curve.technologyClass(),
                        curve.hours(),
                        new DeRatingCurve.ShortDuration(number(rule.group(1), Measure.HOURS), rule.group(2)),
                        curve.bands()))
                .orElse(curve);
    }

    /** Returns the data rows of the pack's sheet with this title, skipping the title, the note and the header. */
    private static Stream<Grid.Line> rows(FileReading reading, String title) {
        return reading.grids().stream()
                .filter(grid -> grid.lines().get(0).at(0).text().equals(title))
                .flatMap(grid -> grid.lines().stream().skip(3));
    }

    private static BigDecimal number(String text, Measure measure) {
        try {
            return Numbers.DECIMAL_POINT.read(text, measure);
        } catch (Numbers.Unreadable unreadable) {
            throw new Refusal("", "A figure in the workbook " + unreadable.getMessage());
        }
    }

    private static Refusal noCurves() {
        return new Refusal("", "A Final pack has no curves. Give the Initial Auction Information Pack");
    }
}
