package io.headroom.web.qualification.portfolio;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.DeRatingPack;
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
import io.headroom.web.platform.text.Json;
import io.headroom.web.platform.text.TextFile;
import io.headroom.web.platform.upload.FileReading;
import io.headroom.web.setup.snapshot.PackSnapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The Code version, de-rating parameters and awards that the {@code calc} command reads from a pack file. The file may
 * be a pack's published JSON or workbook, a JSON {@code pack} object, or just a table of curves.
 *
 * @param notes what the user should know about how its tables were read
 */
public record PackFile(
        CodeVersion version,
        DeRatingPack deRating,
        Map<String, Megawatts> awards,
        List<PackSnapshot.NewAward> newAwards,
        List<String> notes) {

    /** Throws a {@link Refusal} that says what is wrong with the file. */
    public static PackFile read(byte[] bytes) {
        PackFile pack = TextFile.isJson(bytes)
                ? json(Json.parse(TextFile.decode(bytes)))
                : PackTables.read(new FileReading(bytes, Form.empty(), FileReading.Answering.BY_EDITING));
        Refusal.ifAny(pack.deRating().faults(pack.version()));
        return pack;
    }

    public PackFile under(CodeVersion other) {
        return new PackFile(other, deRating, awards, newAwards, notes);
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
                                    award.megawatts("undeliveredMw").decimal())),
                    List.of());
        });
        Refusal.ifAny(faults);
        return pack;
    }

    static Refusal noCurves() {
        return new Refusal("", "A Final pack has no curves. Give the Initial Auction Information Pack");
    }
}
