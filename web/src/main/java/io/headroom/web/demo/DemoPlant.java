package io.headroom.web.demo;

import static java.util.Objects.requireNonNull;

import io.headroom.core.qualification.UnitKind;
import io.headroom.persistence.application.Holding;
import io.headroom.persistence.unit.Technology;
import io.headroom.web.files.Table;
import io.headroom.web.form.Form;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One line of demo/units.csv: a fictional unit, or a generator or site of the unit above it.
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
        for (Table.Row row : table("units.csv", "company").rows()) {
            DemoPlant plant = new DemoPlant(
                    row.cell("company"),
                    row.cell("code"),
                    row.cell("kind").isEmpty() ? null : UnitKind.valueOf(row.cell("kind")),
                    row.cell("name"),
                    row.cell("node"),
                    new Technology(
                            row.cell("class").isEmpty() ? null : row.cell("class"),
                            row.cell("traits").equals("combustion"),
                            row.cell("traits").equals("variable")),
                    row.cell("existing"),
                    row.cell("total"),
                    row.cell("on_time"),
                    row.cell("run_hours"),
                    new ArrayList<>());
            (plant.kind == null ? units.get(units.size() - 1).components : units).add(plant);
        }
        return units;
    }

    static Table table(String file, String column) {
        try (InputStream in = requireNonNull(DemoPlant.class.getResourceAsStream("/demo/" + file))) {
            return Table.read(in.readAllBytes(), List.of(column));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Fills in the plant's task as its owner would. */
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
