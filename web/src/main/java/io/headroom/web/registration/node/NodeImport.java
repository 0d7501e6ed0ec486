package io.headroom.web.registration.node;

import static java.util.Objects.requireNonNull;

import io.headroom.core.quantity.Decimals;
import io.headroom.persistence.registration.node.Node;
import io.headroom.persistence.registration.node.Nodes;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.platform.text.Measure;
import io.headroom.web.platform.upload.Cells;
import io.headroom.web.platform.upload.Column;
import io.headroom.web.platform.upload.FileReading;
import io.headroom.web.platform.upload.Importer;
import io.headroom.web.platform.upload.Plan;
import io.headroom.web.platform.upload.Row;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The operator's upload of nodes. Each row adds a node or updates the node with that number, and no node is removed.
 */
@ApplicationScoped
class NodeImport {
    private static final Column CODE = Column.text(
            "Number", "The bus number, which never changes.", "bus", "bus number", "node", "node number", "code");
    private static final Column NAME = Column.text("Name", "The station's name.", "psse_name", "node name", "bus name");
    private static final Column KILOVOLTS = Column.number("kV", "The voltage. Optional.", "voltage", "voltage kV");
    private static final Column JURISDICTION = Column.text("Jurisdiction", "Such as IE or NI. Optional.");
    private static final Column LATITUDE =
            Column.number("Latitude", "In decimal degrees, with the longitude. Optional.", "lat");
    private static final Column LONGITUDE =
            Column.number("Longitude", "In decimal degrees, negative in the west.", "lon", "long", "lng");
    private static final List<Column> COLUMNS = List.of(CODE, NAME, KILOVOLTS, JURISDICTION, LATITUDE, LONGITUDE);
    private static final Map<String, Column> BY_FIELD = Map.of("kv", KILOVOLTS, "lat", LATITUDE, "lon", LONGITUDE);

    private final Nodes nodes;
    private final ChangeNodes changeNodes;

    NodeImport(Nodes nodes, ChangeNodes changeNodes) {
        this.nodes = nodes;
        this.changeNodes = changeNodes;
    }

    Importer open(Actor actor) {
        actor.require(Action.MANAGE_NODES);
        return new Importer() {
            @Override
            public Page page() {
                return new Page(
                        "Upload nodes",
                        "",
                        "One row for each node. A node that is already listed takes the details in its row, and keeps those that are empty. None is removed.",
                        Links.nodeUpload(),
                        Links.nodes(),
                        "Nodes");
            }

            @Override
            public List<Column> columns() {
                return COLUMNS;
            }

            @Override
            public List<Cells> current() {
                return nodes.byName().stream()
                        .map(node -> new Cells()
                                .with(CODE, node.code())
                                .with(NAME, node.details().name())
                                .with(KILOVOLTS, node.details().kilovolts())
                                .with(JURISDICTION, node.details().jurisdiction())
                                .with(LATITUDE, node.details().latitude())
                                .with(LONGITUDE, node.details().longitude()))
                        .toList();
            }

            @Override
            public Plan plan(FileReading reading) {
                return NodeImport.this.plan(actor, reading);
            }

            @Override
            public void lock() {
                nodes.lockList();
            }
        };
    }

    private Plan plan(Actor actor, FileReading reading) {
        Map<String, Node> known = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        nodes.listAll().forEach(node -> known.put(node.code(), node));
        Map<String, Integer> seen = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        List<Plan.Step> steps = new ArrayList<>();
        for (Row row : reading.table(COLUMNS)) {
            int faults = reading.fileFaults().count();
            row.require(CODE);
            String written = row.text(CODE);
            String code = known.containsKey(written) ? written : plain(written);
            Node.Details details = details(row);
            Integer earlier = seen.putIfAbsent(code, row.number());
            if (earlier != null && !code.isEmpty()) {
                row.reject(CODE, "Node " + code + " is also in row " + earlier);
            }
            if (reading.fileFaults().count() == faults) {
                steps.add(step(actor, row, code, details, known.get(code)));
            }
        }
        return new Plan("", steps);
    }

    private Plan.Step step(Actor actor, Row row, String code, Node.Details details, @Nullable Node node) {
        if (node == null) {
            return new Plan.Step(
                    row.number(),
                    Plan.ADD,
                    new Node(code, details).label(),
                    listing(details).values(),
                    "",
                    () -> changeNodes.add(actor, code, details));
        }
        Node.Details merged = details.over(node.details());
        List<Listing.Difference> changes = listing(merged).since(listing(node.details()));
        long id = node.id();
        String revision = node.details().toString();
        return changes.isEmpty()
                ? Plan.Step.unchanged(row, node.label(), "")
                : new Plan.Step(
                        row.number(),
                        Plan.CHANGE,
                        node.label(),
                        Listing.describe(changes),
                        "",
                        () -> changeNodes.replace(actor, id, revision, merged));
    }

    private static Node.Details details(Row row) {
        row.require(NAME);
        String jurisdiction = row.text(JURISDICTION);
        Node.Details details = new Node.Details(
                row.text(NAME),
                row.number(KILOVOLTS, Measure.KILOVOLTS),
                jurisdiction.isEmpty() ? null : jurisdiction,
                row.number(LATITUDE, Measure.DEGREES),
                row.number(LONGITUDE, Measure.DEGREES));
        NodeFields.faults(details)
                .forEach(fault -> row.reject(requireNonNull(BY_FIELD.get(fault.path())), fault.message()));
        return details;
    }

    private static Listing listing(Node.Details details) {
        Map<String, String> rows = new LinkedHashMap<>(Map.of("Name", details.name()));
        Optional.ofNullable(details.kilovolts()).ifPresent(kv -> rows.put("Voltage", Decimals.show(kv) + " kV"));
        Optional.ofNullable(details.jurisdiction()).ifPresent(text -> rows.put("Jurisdiction", text));
        Optional.ofNullable(details.latitude())
                .ifPresent(latitude -> rows.put(
                        "Coordinates",
                        Decimals.show(latitude) + ", " + Decimals.show(requireNonNull(details.longitude()))));
        return Listing.of("Node", rows);
    }

    /** Normalises a bus number. A spreadsheet may write the bus 70010 as 70010.0 or 70,010. */
    private static String plain(String bus) {
        String whole = bus.replaceFirst("^([\\d., ]+)[.,]0{1,2}$", "$1");
        return whole.matches("\\d{1,3}([., ]\\d{3})+") ? whole.replaceAll("\\D", "") : whole;
    }
}
