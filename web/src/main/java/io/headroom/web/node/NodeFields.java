package io.headroom.web.node;

import io.headroom.core.quantity.Decimals;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Faults;
import io.headroom.persistence.node.Node;
import io.headroom.web.files.Measure;
import io.headroom.web.files.RowFaults;
import io.headroom.web.files.Table;
import io.headroom.web.form.Entry;
import io.headroom.web.form.Form;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A node's fields, on its form and in a file. */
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

    /** The nodes of a CSV file, by their numbers. See docs/operator.md. */
    static Map<String, Node.Details> read(byte[] file) {
        Table table = Table.read(file, List.of("bus"));
        RowFaults faults = new RowFaults(table.numbers("kv", "lat", "lon"));
        if (table.rows().isEmpty()) {
            faults.add("The file has no rows under its header");
        }
        String name = table.rows().stream().anyMatch(row -> row.cells().containsKey("pssename")) ? "psse_name" : "name";
        Map<String, Node.Details> nodes = new LinkedHashMap<>();
        Map<String, Long> rows = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Table.Row row : table.rows()) {
            faults.require(row, "bus", name);
            String code = plain(faults.text(row, "bus", Entry.LINE));
            String jurisdiction = faults.text(row, "jurisdiction", Entry.LINE);
            Node.Details details = new Node.Details(
                    faults.text(row, name, Entry.LINE),
                    faults.number(row, "kv", Measure.KILOVOLTS),
                    jurisdiction.isEmpty() ? null : jurisdiction,
                    faults.number(row, "lat", Measure.DEGREES),
                    faults.number(row, "lon", Measure.DEGREES));
            faults(details).forEach(fault -> faults.add(row.number(), fault.message()));
            Long earlier = rows.putIfAbsent(code, row.number());
            if (earlier != null && !code.isEmpty()) {
                faults.add(row.number(), "bus " + code + " is also in row " + earlier);
            }
            nodes.put(code, details);
        }
        faults.refuseIfAny();
        return nodes;
    }

    /** A spreadsheet may write the bus 70010 as 70010.0 or 70,010. */
    private static String plain(String bus) {
        String whole = bus.replaceFirst("^([\\d., ]+)[.,]0{1,2}$", "$1");
        return whole.matches("\\d{1,3}([., ]\\d{3})+") ? whole.replaceAll("\\D", "") : whole;
    }

    /** The box is around Ireland and Britain. It catches swapped columns and a lost minus sign. */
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
