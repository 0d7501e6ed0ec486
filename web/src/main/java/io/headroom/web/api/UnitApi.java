package io.headroom.web.api;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.core.qualification.UnitKind;
import io.headroom.core.quantity.Currency;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.access.Company;
import io.headroom.persistence.registration.node.Node;
import io.headroom.persistence.registration.node.Nodes;
import io.headroom.persistence.registration.unit.Component;
import io.headroom.persistence.registration.unit.Technology;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.persistence.registration.unit.UnitDetails;
import io.headroom.persistence.registration.unit.Units;
import io.headroom.persistence.setup.parameters.ParameterSets;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.calculation.JsonFields;
import io.headroom.web.platform.form.Entry;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.platform.text.Json;
import io.headroom.web.registration.plant.Registrations;
import io.headroom.web.registration.unit.RegisterOrChangeUnit;
import io.headroom.web.registration.unit.Registration;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/**
 * The API routes through which a participant reads, registers and changes units. They also list the nodes and
 * Technology Classes to choose from, and say who the caller is.
 */
@Path("/")
@Produces(MediaType.APPLICATION_JSON)
public class UnitApi {
    record UnitJson(
            String id,
            String company,
            String capacityMarketUnit,
            String name,
            UnitKind kind,
            String node,
            Currency currency,
            boolean clean,
            @Nullable String technologyClass,
            boolean combustion,
            boolean variable,
            @Nullable String connectionPoint,
            List<PartJson> parts,
            @Nullable List<ChangeJson> waitingForOperator) {
        static UnitJson of(Unit unit, List<Listing.Difference> waiting) {
            Technology technology = unit.technology();
            return new UnitJson(
                    unit.code(),
                    unit.company().name(),
                    unit.marketUnit().code(),
                    unit.name(),
                    unit.kind(),
                    unit.node().code(),
                    unit.currency(),
                    unit.clean(),
                    technology.technologyClass(),
                    technology.combustion(),
                    technology.variable(),
                    unit.reference(),
                    unit.components().stream()
                            .map(Component::details)
                            .map(part -> new PartJson(
                                    part.name(),
                                    part.technology().technologyClass(),
                                    part.technology().combustion(),
                                    part.technology().variable(),
                                    part.reference()))
                            .toList(),
                    waiting.isEmpty()
                            ? null
                            : waiting.stream()
                                    .map(row -> new ChangeJson(row.group(), row.label(), row.before(), row.after()))
                                    .toList());
        }
    }

    record ChangeJson(String plant, String item, String inForce, String requested) {}

    record PartJson(
            String name,
            @Nullable String technologyClass,
            boolean combustion,
            boolean variable,
            @Nullable String meterPoint) {}

    record NodeJson(String node, String name) {}

    record CallerJson(String name, List<String> companies) {}

    private final Viewer viewer;
    private final Units units;
    private final Nodes nodes;
    private final ParameterSets parameterSets;
    private final RegisterOrChangeUnit registerOrChange;
    private final Registrations registrations;

    UnitApi(
            Viewer viewer,
            Units units,
            Nodes nodes,
            ParameterSets parameterSets,
            RegisterOrChangeUnit registerOrChange,
            Registrations registrations) {
        this.viewer = viewer;
        this.units = units;
        this.nodes = nodes;
        this.parameterSets = parameterSets;
        this.registerOrChange = registerOrChange;
        this.registrations = registrations;
    }

    @GET
    @Path("api/v1/me")
    @Guarded(Action.MANAGE_UNITS)
    public String me() {
        return Json.write(new CallerJson(
                viewer.name(), viewer.companies().stream().map(Company::name).toList()));
    }

    @GET
    @Path("api/v1/nodes")
    @Guarded(Action.MANAGE_UNITS)
    public String nodes(@RestQuery @DefaultValue("") String search, @BeanParam Paging paging) {
        return paging.of(nodes.matching(search, ""), node -> new NodeJson(node.code(), node.name()));
    }

    @GET
    @Path("api/v1/technology-classes")
    @Guarded(Action.MANAGE_UNITS)
    public String technologyClasses(@BeanParam Paging paging) {
        return paging.of(parameterSets.technologyClasses(), name -> name);
    }

    @GET
    @Path("api/v1/units")
    @Guarded(Action.MANAGE_UNITS)
    public String list(@BeanParam Paging paging) {
        return paging.of(
                units.find("company.id in ?1 order by code", viewer.actor().companies()), this::view);
    }

    @GET
    @Path("api/v1/units/{unit}")
    @Guarded(Action.MANAGE_UNITS)
    public String show(@RestPath String unit) {
        return Json.write(view(own(unit).orElseThrow(NotFoundException::new)));
    }

    @PUT
    @Path("api/v1/units/{unit}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Guarded(Action.MANAGE_UNITS)
    @Transactional
    public Response put(@RestPath String unit, InputStream body) {
        JsonNode json = JsonBody.parse(body);
        String code = code(unit);
        Optional<Unit> held = own(unit);
        Registration wanted = JsonBody.read(json, fields -> read(fields, code, held.map(Registration::of)));
        long owner = held.map(Unit::company)
                .orElseGet(() -> owner(json.path("company").asText()))
                .id();
        long id;
        try {
            id = registerOrChange.run(viewer.actor(), owner, wanted);
        } catch (Refusal refusal) {
            throw new Refusal(refusal.faults().stream()
                    .map(fault -> new Fault(
                            fault.clause(),
                            fault.path().replace("code", "id").replace(".reference", ".meterPoint"),
                            fault.message()))
                    .toList());
        }
        units.flush();
        return Response.status(held.isPresent() ? Response.Status.OK : Response.Status.CREATED)
                .entity(Json.write(view(units.findById(id))))
                .build();
    }

    private UnitJson view(Unit unit) {
        return UnitJson.of(unit, registrations.waiting(unit));
    }

    /** Reads a connection point. A program that does not know of the field must not clear it, so only an empty text does. */
    private static @Nullable String reference(JsonFields plant, String field, @Nullable String was) {
        if (!plant.has(field)) {
            return was;
        }
        String text = JsonBody.text(plant, field, Entry.LINE);
        return text.isEmpty() ? null : text;
    }

    private Registration read(JsonFields unit, String code, Optional<Registration> held) {
        // Accept these fields here, so that the body of a GET can be sent back in a PUT.
        Stream.of("company", "capacityMarketUnit", "waitingForOperator").forEach(unit::has);
        if (unit.has("id") && !unit.text("id").equalsIgnoreCase(code)) {
            unit.fault("id", "It must be the ID in the address");
        }
        UnitKind kind =
                requireNonNullElse(unit.require("kind").optionalChoice("kind", UnitKind.class), UnitKind.GENERATOR);
        String nodeCode = JsonBody.line(unit, "node");
        Optional<Node> node = nodes.find("lower(code) = lower(?1)", nodeCode).firstResultOptional();
        if (node.isEmpty() && !nodeCode.isEmpty()) {
            unit.fault("node", "There is no node " + nodeCode + ". See /api/v1/nodes");
        }
        List<String> classes = parameterSets.technologyClasses();
        return new Registration(
                code,
                kind,
                new UnitDetails(
                        JsonBody.line(unit, "name"),
                        node.map(Node::id).orElse(0L),
                        technology(
                                unit,
                                classes,
                                kind != UnitKind.AGGREGATED,
                                kind == UnitKind.GENERATOR,
                                kind == UnitKind.GENERATOR),
                        unit.flag("clean"),
                        requireNonNullElse(
                                unit.require("currency").optionalChoice("currency", Currency.class), Currency.EUR),
                        reference(
                                unit,
                                "connectionPoint",
                                held.map(was -> was.details().reference()).orElse(null))),
                unit.objects("parts", part -> {
                    boolean generator = kind == UnitKind.AGGREGATED;
                    String name = JsonBody.line(part, "name");
                    return new Component.Details(
                            name,
                            reference(
                                    part,
                                    "meterPoint",
                                    held.filter(any -> generator)
                                            .flatMap(was -> was.part(name))
                                            .map(Component.Details::reference)
                                            .orElse(null)),
                            technology(part, classes, generator, true, generator));
                }));
    }

    private static Technology technology(
            JsonFields plant, List<String> classes, boolean hasClass, boolean mayBurn, boolean mayVary) {
        String name = hasClass ? JsonBody.line(plant, "technologyClass") : null;
        if (name != null && !name.isEmpty() && !classes.contains(name)) {
            plant.fault("technologyClass", "It must be one of: " + String.join(", ", classes));
        }
        if (mayBurn) {
            plant.require("combustion");
        }
        if (mayVary) {
            plant.require("variable");
        }
        Technology technology = new Technology(name, plant.flag("combustion"), plant.flag("variable"));
        if (technology.combustion() && !mayBurn) {
            plant.fault("combustion", "Only a Generator Unit, a generator or a Demand Site uses combustion");
        }
        if (technology.variable() && !mayVary) {
            plant.fault("variable", "Only a Generator Unit or a generator is variable");
        }
        return technology;
    }

    private Company owner(String name) {
        List<Company> found = viewer.companies().stream()
                .filter(company -> name.isEmpty() || company.name().equals(name))
                .toList();
        if (found.size() != 1) {
            throw new Refusal("company", "Name one of the companies that you act for");
        }
        return found.get(0);
    }

    private Optional<Unit> own(String unit) {
        return units.withCode(code(unit)).filter(found -> viewer.actor().actsFor(found.company()));
    }

    private static String code(String unit) {
        return unit.replace("\0", "").toUpperCase(Locale.ROOT);
    }
}
