package io.headroom.web.registration.node;

import io.headroom.core.quantity.Decimals;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Faults;
import io.headroom.persistence.registration.node.Node;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.text.Measure;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fills in, reads and validates the fields of the node form. */
final class NodeFields {
    private NodeFields() {}

    static Form write(Node node) {
        Node.Details details = node.details();
        return Form.empty()
                .set("name", details.name())
                .set("kv", details.kilovolts())
                .set("jurisdiction", details.jurisdiction())
                .set("lat", details.latitude())
                .set("lon", details.longitude())
                .revision(details);
    }

    static Node.Details read(Form form) {
        Node.Details details = new Node.Details(
                form.entry("name", "the node's name").line(),
                form.entry("kv", "the voltage").optionalNumber(Measure.KILOVOLTS),
                form.entry("jurisdiction", "the jurisdiction").optionalLine(),
                form.entry("lat", "the latitude").optionalNumber(Measure.DEGREES),
                form.entry("lon", "the longitude").optionalNumber(Measure.DEGREES));
        form.reject(faults(details));
        return details;
    }

    /**
     * Checks the voltage and the coordinates. The coordinates must lie in a box around Ireland and Britain, which
     * catches swapped columns and a missing minus sign.
     */
    static List<Fault> faults(Node.Details details) {
        Faults faults = new Faults();
        within(faults, "kv", "The voltage", details.kilovolts(), 1, 1_000);
        within(faults, "lat", "The latitude", details.latitude(), 48, 62);
        within(faults, "lon", "The longitude", details.longitude(), -14, 3);
        if ((details.latitude() == null) != (details.longitude() == null)) {
            faults.add(
                    details.latitude() == null ? "lat" : "lon", "Give both the latitude and the longitude, or neither");
        }
        return faults.list();
    }

    private static void within(
            Faults faults, String field, String name, @Nullable BigDecimal value, int least, int most) {
        if (value != null
                && (value.compareTo(new BigDecimal(least)) < 0 || value.compareTo(new BigDecimal(most)) > 0)) {
            faults.add(field, name + " must be from " + least + " to " + most + ", not " + Decimals.show(value));
        }
    }
}
