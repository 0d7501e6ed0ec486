package io.headroom.web.setup.parameters;

import io.headroom.core.auction.DemandCurve;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.text.Measure;

/**
 * Reads and writes a Demand Curve as form rows, one for each point. The template tag {@code demandRows} draws the rows.
 */
public final class DemandForm {
    private static final String ROWS = "demandCurve";

    private DemandForm() {}

    public static void write(Form form, DemandCurve curve) {
        form.setRows(
                ROWS, curve.points(), (row, point) -> row.set("mw", point.mw()).set("price", point.price()));
    }

    public static DemandCurve read(Form form) {
        return new DemandCurve(form.rows(ROWS).stream()
                .map(row -> new DemandCurve.Point(
                        row.entry("mw", "the point's quantity").megawatts(),
                        row.entry("price", "the point's price").number(Measure.EURO)))
                .toList());
    }
}
