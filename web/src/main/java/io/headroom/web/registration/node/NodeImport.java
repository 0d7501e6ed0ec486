package io.headroom.web.registration.node;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.registration.node.Node;
import io.headroom.persistence.registration.node.Nodes;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.text.Measure;
import io.headroom.web.platform.upload.Cells;
import io.headroom.web.platform.upload.Column;
import io.headroom.web.platform.upload.Effect;
import io.headroom.web.platform.upload.FileReading;
import io.headroom.web.platform.upload.Identifier;
import io.headroom.web.platform.upload.Importer;
import io.headroom.web.platform.upload.Plan;
import io.headroom.web.platform.upload.PlanStep;
import io.headroom.web.platform.upload.Row;
import io.quarkus.panache.common.Page;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
    /** The list's export has this in place of the latitude and the longitude. */
    private static final Column COORDINATES = Column.text("Coordinates", "");

    private static final Pattern WITH_VOLTAGE = Pattern.compile("(.+) (\\d+(?:\\.\\d+)?) kV");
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
                        .map(node -> cells(node.details()).with(CODE, node.code()))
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
        Map<String, List<String>> alike = Identifier.index(known.keySet());
        Map<String, Integer> seen = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        List<PlanStep> steps = new ArrayList<>();
        for (Row row : reading.table(
                Stream.concat(COLUMNS.stream(), Stream.of(COORDINATES)).toList())) {
            int faults = reading.fileFaults().count();
            row.require(CODE);
            String written = known.containsKey(row.text(CODE)) ? row.text(CODE) : plain(row.identifier(CODE));
            String code = row.knownOrNew(CODE, written, alike);
            Node.Details details = details(asExported(row, known.get(code)));
            Integer earlier = seen.putIfAbsent(code, row.number());
            if (earlier != null && !code.isEmpty()) {
                row.reject(CODE, "Node " + code + " is also in row " + earlier);
            }
            if (reading.fileFaults().count() == faults) {
                steps.add(step(actor, row, code, details, known.get(code)));
            }
        }
        return Plan.of(steps);
    }

    private PlanStep step(Actor actor, Row row, String code, Node.Details details, @Nullable Node node) {
        if (node == null) {
            return new PlanStep(row.number(), Effect.add("node"), code)
                    .showing(cells(details))
                    .doing(() -> changeNodes.add(actor, code, details));
        }
        Node.Details merged = details.over(node.details());
        Effect effect = Effect.of("node", cells(node.details()), cells(merged));
        long id = node.id();
        String revision = node.details().toString();
        PlanStep step = new PlanStep(row.number(), effect, node.code()).comparing(cells(node.details()), cells(merged));
        return effect.changes() ? step.doing(() -> changeNodes.replace(actor, id, revision, merged)) : step;
    }

    /** The list's export adds the voltage to the name, and has both coordinates in one cell. */
    private static Row asExported(Row row, @Nullable Node node) {
        Row read = row.withoutZeros(
                row.isZero(LATITUDE) && row.isZero(LONGITUDE)
                        ? List.of(KILOVOLTS, LATITUDE, LONGITUDE)
                        : List.of(KILOVOLTS));
        Matcher named = WITH_VOLTAGE.matcher(row.text(NAME));
        if (named.matches()
                && !row.has(KILOVOLTS)
                && row.has(COORDINATES)
                && (node == null || !node.details().name().equals(named.group()))) {
            read = read.with(NAME, named.group(1)).with(KILOVOLTS, named.group(2));
        } else if (node != null && node.name().equals(row.text(NAME))) {
            read = read.with(NAME, node.details().name());
        }
        if (row.isEmpty(COORDINATES) || row.has(LATITUDE)) {
            return read;
        }
        String[] both = row.text(COORDINATES).split(", ?", -1);
        if (both.length != 2) {
            row.reject(COORDINATES, "It must be a latitude and a longitude, like 53.35, -6.26");
            return read;
        }
        return read.with(LATITUDE, both[0]).with(LONGITUDE, both[1]);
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

    private static Cells cells(Node.Details details) {
        return new Cells()
                .with(NAME, details.name())
                .with(KILOVOLTS, details.kilovolts())
                .with(JURISDICTION, details.jurisdiction())
                .with(LATITUDE, details.latitude())
                .with(LONGITUDE, details.longitude());
    }

    /** Normalises a bus number. A spreadsheet may write the bus 70010 as 70010.0 or 70,010. */
    private static String plain(String bus) {
        String whole = bus.replaceFirst("^([\\d., ]+)[.,]0{1,2}$", "$1");
        return whole.matches("\\d{1,3}([., ]\\d{3})+") ? whole.replaceAll("\\D", "") : whole;
    }
}
