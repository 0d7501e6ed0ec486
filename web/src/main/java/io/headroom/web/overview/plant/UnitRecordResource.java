package io.headroom.web.overview.plant;

import io.headroom.core.derating.Size;
import io.headroom.persistence.registration.unit.PlantId;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Entry;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.text.Measure;
import io.headroom.web.registration.plant.ConfirmPlant;
import io.headroom.web.registration.plant.PlantRecords;
import io.headroom.web.registration.plant.PlantRegister;
import io.headroom.web.registration.plant.RegisteredPlant;
import io.headroom.web.registration.plant.RuleOnRegistration;
import io.headroom.web.registration.plant.UnitGate;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jboss.resteasy.reactive.RestPath;

/**
 * Serves a unit's page to its owner and to staff. On it, the operator rules on a waiting change, or the owner withdraws
 * the change. It also serves the operator's form for confirming what is commissioned.
 */
@Path("/")
@Produces(Site.HTML)
public class UnitRecordResource {
    @CheckedTemplate(basePath = "overview/plant")
    static class Templates {
        static native TemplateInstance unit(Unit unit, UnitRecord record, Form form);

        static native TemplateInstance confirm(Unit unit, List<RegisteredPlant> plants, Form form);
    }

    private final Viewer viewer;
    private final UnitGate gate;
    private final UnitRecords records;
    private final PlantRegister register;
    private final RuleOnRegistration rule;
    private final ConfirmPlant confirm;

    UnitRecordResource(
            Viewer viewer,
            UnitGate gate,
            UnitRecords records,
            PlantRegister register,
            RuleOnRegistration rule,
            ConfirmPlant confirm) {
        this.viewer = viewer;
        this.gate = gate;
        this.records = records;
        this.register = register;
        this.rule = rule;
        this.confirm = confirm;
    }

    @GET
    @Path("units/{id}")
    @Guarded(Action.READ_PLANT)
    public TemplateInstance show(@RestPath long id) {
        return page(id, Form.empty());
    }

    @POST
    @Path("units/{id}/ruling")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.RULE_ON_REGISTRATION)
    public Response rule(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        String reason = Reasons.read(form);
        return form.submit(
                () -> {
                    if (form.pressed("approve")) {
                        rule.approve(viewer.actor(), id, form.revision(), reason);
                        return Redirect.to(Links.unit(id), "The change is approved, and is in force.");
                    }
                    rule.refuse(viewer.actor(), id, form.revision(), reason);
                    return Redirect.to(Links.unit(id), "The change is refused. The unit is as it was approved.");
                },
                () -> page(id, form));
    }

    @POST
    @Path("units/{id}/withdraw-change")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.MANAGE_UNITS)
    public Response withdraw(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        return form.submit(
                () -> {
                    rule.withdraw(viewer.actor(), id, form.revision());
                    return Redirect.to(
                            Links.unit(id),
                            "The change is withdrawn. An application that you submitted with it keeps it until you submit again.");
                },
                () -> page(id, form));
    }

    @GET
    @Path("units/{id}/commissioned")
    @Guarded(Action.CONFIRM_PLANT)
    public TemplateInstance confirmPage(@RestPath long id) {
        Unit unit = gate.read(viewer.actor(), Action.CONFIRM_PLANT, id);
        return Templates.confirm(unit, RegisteredPlant.of(unit), recorded(unit));
    }

    @POST
    @Path("units/{id}/commissioned")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.CONFIRM_PLANT)
    public Response confirm(@RestPath long id, MultivaluedMap<String, String> posted) {
        Unit unit = gate.read(viewer.actor(), Action.CONFIRM_PLANT, id);
        Form form = Form.posted(posted);
        Map<PlantId, Size> sizes = new HashMap<>();
        for (RegisteredPlant plant : RegisteredPlant.of(unit)) {
            Form row = form.at(plant.key());
            Entry mw = row.entry("mw", "the commissioned size of " + plant.name());
            Entry onTime = row.entry("maxOnTimeHours", "the Maximum On Time of " + plant.name());
            if (!mw.isEmpty() || !onTime.isEmpty()) {
                sizes.put(plant.id(), new Size(mw.megawatts(), onTime.optionalNumber(Measure.HOURS), List.of(), null));
            }
        }
        String reason = Reasons.read(form);
        return form.submit(
                () -> {
                    confirm.run(viewer.actor(), id, form.revision(), sizes, reason);
                    return Redirect.to(
                            Links.unit(id), "The commissioned size is recorded, and its owner has been told.");
                },
                () -> Templates.confirm(unit, RegisteredPlant.of(unit), form),
                () -> recorded(unit).set("reason", reason));
    }

    private Form recorded(Unit unit) {
        PlantRecords sizes = register.of(Set.of(unit.id()));
        Form form = Form.empty().revision(ConfirmPlant.revision(unit, sizes));
        RegisteredPlant.of(unit)
                .forEach(plant -> sizes.size(plant.id())
                        .ifPresent(size ->
                                form.at(plant.key()).set("mw", size.mw()).set("maxOnTimeHours", size.onTime())));
        return form;
    }

    private TemplateInstance page(long id, Form form) {
        Unit unit = gate.read(viewer.actor(), Action.READ_PLANT, id);
        return Templates.unit(unit, records.of(unit), form.revision(RuleOnRegistration.revision(unit)));
    }
}
