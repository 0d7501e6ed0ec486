package io.headroom.web.registration.unit;

import io.headroom.core.qualification.UnitKind;
import io.headroom.core.quantity.Currency;
import io.headroom.persistence.registration.node.Node;
import io.headroom.persistence.registration.unit.Component;
import io.headroom.persistence.registration.unit.Configuration;
import io.headroom.persistence.registration.unit.Technology;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.persistence.registration.unit.UnitDetails;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.page.Listing;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Fills in and reads the forms for a unit and for its generators and sites, and holds the choices that they offer. */
public record UnitForm(UnitKind kind, List<Option> classes, List<Option> nodes) {
    private static final List<Currency> CURRENCIES = List.of(Currency.values());

    public List<Option> currencies() {
        return Option.of(CURRENCIES, Formats::label);
    }

    public boolean asksClass() {
        return kind != UnitKind.AGGREGATED;
    }

    /**
     * Returns whether to ask if the unit itself uses combustion or is variable. A Demand Side Unit's sites and an
     * aggregated unit's generators give their own answers.
     */
    public boolean asksPlant() {
        return kind == UnitKind.GENERATOR;
    }

    static Form write(Unit unit) {
        return write(unit.name(), unit.technology())
                .set("node", unit.node().id())
                .set("clean", unit.clean())
                .set("currency", unit.currency())
                .set("reference", unit.reference())
                .revision(unit.revision());
    }

    static Form write(Component.Details details) {
        return write(details.name(), details.technology())
                .set("reference", details.reference())
                .revision(details);
    }

    static Listing listing(Unit unit) {
        return listing(unit, Configuration.of(unit), unit.node());
    }

    /** Lists the unit's details with this configuration, whose node is given. */
    public static Listing listing(Unit unit, Configuration configuration, Node node) {
        Map<String, String> rows = new LinkedHashMap<>();
        rows.put("Name", unit.name());
        rows.put("Owner", unit.company().name());
        rows.put("Kind", unit.kind().label());
        rows.put("Node", node.label());
        if (unit.kind() != UnitKind.AGGREGATED) {
            rows.put("Technology", configuration.technology().describe());
        }
        if (configuration.reference() != null) {
            rows.put("Connection point", configuration.reference());
        }
        rows.put("Clean", unit.clean() ? "Yes" : "No");
        rows.put("Currency", Formats.label(configuration.currency()));
        return Listing.of("Registration", rows);
    }

    UnitDetails read(Form form) {
        String name = form.entry("name", "the unit's name").line();
        String node = form.entry("node", "the node").choice(nodes);
        Technology technology = asksClass() ? technology(form, asksPlant()) : Technology.NONE;
        return new UnitDetails(
                name,
                node.isEmpty() ? 0 : Long.parseLong(node),
                technology,
                form.checked("clean"),
                form.entry("currency", "the currency").constant(CURRENCIES),
                form.entry("reference", "the connection point").optionalLine());
    }

    Component.Details readComponent(Form form) {
        String name = form.entry("name", "the name").line();
        return new Component.Details(
                name,
                form.entry("reference", "the connection or meter point").optionalLine(),
                kind == UnitKind.AGGREGATED ? technology(form, true) : new Technology(null, combustion(form), false));
    }

    private Technology technology(Form form, boolean isPlant) {
        return new Technology(
                form.entry("technologyClass", "the Technology Class").choice(classes),
                isPlant && combustion(form),
                isPlant && form.checked("variable"));
    }

    /**
     * Reads whether the plant uses combustion. The question has no default, because an unticked box would exempt the
     * plant from run-hour de-rating.
     */
    private boolean combustion(Form form) {
        form.entry("combustion", "whether it uses combustion").choice(form.yesOrNo());
        return form.checked("combustion");
    }

    private static Form write(String name, Technology technology) {
        return Form.empty()
                .set("name", name)
                .set("technologyClass", technology.technologyClass())
                .set("combustion", technology.combustion() ? "yes" : "no")
                .set("variable", technology.variable());
    }
}
