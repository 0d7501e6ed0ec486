package io.headroom.web.launcher.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.headroom.core.qualification.UnitKind;
import io.headroom.persistence.qualification.application.Holding;
import io.headroom.persistence.registration.unit.Technology;
import io.headroom.web.platform.form.Form;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * A fictional plant, read from one line of demo/units.csv. A line is either a unit, or a generator or site that belongs
 * to the unit above it.
 *
 * @param kind null for a generator or a site
 */
record DemoPlant(
        String company,
        String code,
        @Nullable UnitKind kind,
        String name,
        String node,
        Technology technology,
        String existingMw,
        String totalMw,
        String onTime,
        String runHours,
        List<DemoPlant> components) {

    static List<DemoPlant> units() {
        List<DemoPlant> units = new ArrayList<>();
        for (CSVRecord row : table("units.csv")) {
            DemoPlant plant = new DemoPlant(
                    row.get("company"),
                    row.get("code"),
                    row.get("kind").isEmpty() ? null : UnitKind.valueOf(row.get("kind")),
                    row.get("name"),
                    row.get("node"),
                    new Technology(
                            row.get("class").isEmpty() ? null : row.get("class"),
                            row.get("traits").equals("combustion"),
                            row.get("traits").equals("variable")),
                    row.get("existing"),
                    row.get("total"),
                    row.get("on_time"),
                    row.get("run_hours"),
                    new ArrayList<>());
            (plant.kind == null ? units.get(units.size() - 1).components : units).add(plant);
        }
        return units;
    }

    DemoPlant copy(int number) {
        return number == 1
                ? this
                : new DemoPlant(
                        company,
                        code + "_" + number,
                        kind,
                        name + " " + number,
                        node,
                        technology,
                        existingMw,
                        totalMw,
                        onTime,
                        runHours,
                        components.stream().map(part -> part.copy(number)).toList());
    }

    static List<CSVRecord> table(String file) {
        try (InputStream in = requireNonNull(DemoPlant.class.getResourceAsStream("/demo/" + file))) {
            return CSVFormat.DEFAULT
                    .builder()
                    .setHeader()
                    .get()
                    .parse(new InputStreamReader(in, UTF_8))
                    .getRecords();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Fills in the plant's part of an application, as its owner would. */
    Form answer(String key) {
        Form form = Form.empty();
        Holding holding = existingMw.isEmpty() ? Holding.NEW : totalMw.isEmpty() ? Holding.EXISTING : Holding.BOTH;
        Form task = form.at(key).set("holding", holding).set("firmAccessMw", existingMw.isEmpty() ? "0" : existingMw);
        Map.of("existing", existingMw, "total", totalMw)
                .forEach((basis, mw) -> task.at(basis)
                        .set("mw", mw)
                        .set("maxOnTimeHours", onTime)
                        .set("arhlFactor", 1)
                        .set("limit", runHours.isEmpty() ? "NONE" : "YEARLY")
                        .set("yearlyHours", runHours));
        return form;
    }
}
