package io.headroom.web.qualification.portfolio;

import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.qualification.application.Holding;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.qualification.application.Questions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One Demand Site's row in the grid. Its cells are a shorter form of the fields that the site's own page has.
 *
 * @param cells the site's part of the grid's form
 * @param saved the site's part of the draft
 * @param lastMw its size in the unit's last application, or null if it was not in that
 */
public record SiteLine(
        Questions questions,
        Form cells,
        Form saved,
        @Nullable Megawatts lastMw,
        List<String> remarks) {
    private static final List<String> SIZES = List.of("existing", "total");
    private static final String NONE = "None";

    /** Whether the limit of this size can be typed in one cell. Limits by period need the site's own page. */
    public boolean hasLimitCell(String size) {
        return questions.asksLimits() && !saved.at(size).is("limit", "PERIODS");
    }

    /** Returns the size as the draft has it, with any New Capacity. */
    public Optional<Megawatts> mw() {
        return Optional.ofNullable(Form.of(cellsOfDraft())
                .entry(cellsOfDraft().containsKey("totalMw") ? "totalMw" : "existingMw", "")
                .optionalMegawatts());
    }

    public String change() {
        Megawatts now = mw().orElse(null);
        return lastMw == null
                ? "New site"
                : now == null || now.equals(lastMw) ? "" : Formats.signed(now.minus(lastMw)) + " MW";
    }

    void fill() {
        cellsOfDraft().forEach(cells::set);
    }

    /** Returns the site's fields for the draft, or empty if no cell has changed. */
    Optional<Form> changed() {
        Map<String, String> before = cellsOfDraft();
        if (SIZES.stream()
                .flatMap(size -> Stream.of(size + "Mw", size + "Limit"))
                .allMatch(cell -> cells.value(cell).strip().equals(before.getOrDefault(cell, "")))) {
            return Optional.empty();
        }
        Form whole = Form.of(saved.values());
        Form site = whole.at(questions.subject().key()).set("holding", holding());
        for (String size : SIZES) {
            site.at(size).set("mw", cells.value(size + "Mw").strip());
            String limit = cells.value(size + "Limit").strip();
            if (hasLimitCell(size)) {
                site.at(size)
                        .set("limit", limit.isEmpty() ? null : limit.equalsIgnoreCase(NONE) ? "NONE" : "YEARLY")
                        .set("yearlyHours", limit.equalsIgnoreCase(NONE) ? null : limit);
            }
        }
        return Optional.of(whole);
    }

    private @Nullable Holding holding() {
        String existing = cells.value("existingMw").strip();
        String total = cells.value("totalMw").strip();
        if (!total.isEmpty() && !total.equals(existing)) {
            return existing.matches("[0.]*") ? Holding.NEW : Holding.BOTH;
        }
        return existing.isEmpty() ? null : saved.is("holding", Holding.MOVED.name()) ? Holding.MOVED : Holding.EXISTING;
    }

    private Map<String, String> cellsOfDraft() {
        Map<String, String> filled = new HashMap<>();
        Stream.of(Holding.values())
                .filter(holding -> saved.is("holding", holding.name()))
                .flatMap(holding -> SIZES.stream()
                        .filter(size -> size.equals("total") ? holding.statesTotal() : holding.statesExisting()))
                .forEach(size -> {
                    Form fields = saved.at(size);
                    filled.put(size + "Mw", fields.value("mw").strip());
                    if (hasLimitCell(size)) {
                        filled.put(
                                size + "Limit",
                                fields.is("limit", "NONE")
                                        ? NONE
                                        : fields.is("limit", "YEARLY")
                                                ? fields.value("yearlyHours").strip()
                                                : "");
                    }
                });
        return filled;
    }
}
