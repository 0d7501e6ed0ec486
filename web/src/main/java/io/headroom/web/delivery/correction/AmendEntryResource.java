package io.headroom.web.delivery.correction;

import io.headroom.core.quantity.Currency;
import io.headroom.persistence.clearing.award.Register;
import io.headroom.persistence.clearing.award.RegisterEntry;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.text.Measure;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

/** Serves the regulator's form for amending a register entry, and the page that shows the change before it is made. */
@Path("/")
@Produces(Site.HTML)
public class AmendEntryResource {
    @CheckedTemplate(basePath = "delivery/correction")
    static class Templates {
        static native TemplateInstance amend(RegisterEntry entry, Form form);

        static native TemplateInstance check(
                RegisterEntry entry, List<RegisterEntry> changed, AmendEntry.Amendment to, Form form);
    }

    private final Viewer viewer;
    private final Register register;
    private final AmendEntry amend;

    AmendEntryResource(Viewer viewer, Register register, AmendEntry amend) {
        this.viewer = viewer;
        this.register = register;
        this.amend = amend;
    }

    @GET
    @Path("register/{id}/amend")
    @Guarded(Action.CORRECT_RECORD)
    public TemplateInstance show(@RestPath long id) {
        RegisterEntry entry = entry(id);
        return page(
                id,
                Form.empty()
                        .set("mw", entry.terms().mw())
                        .set("price", entry.terms().paymentPrice())
                        .set("everyYear", true));
    }

    @POST
    @Path("register/{id}/amend")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.CORRECT_RECORD)
    public Response amend(@RestPath long id, MultivaluedMap<String, String> posted) {
        RegisterEntry entry = entry(id);
        Form form = Form.posted(posted);
        AmendEntry.Amendment to = new AmendEntry.Amendment(
                form.entry("mw", "the award").megawatts(),
                form.entry("price", "the price")
                        .number(entry.terms().currency() == Currency.EUR ? Measure.EURO : Measure.STERLING),
                form.checked("everyYear"),
                form.entry("reason", "the reasons").paragraphs());
        form.reject(to.faults());
        return form.submit(
                () -> {
                    if (form.pressed("amend")) {
                        amend.run(viewer.actor(), id, form.revision(), to);
                        return Redirect.to(
                                Links.registerEntry(id), "The entry is amended, and the market has been told.");
                    }
                    return Response.ok(
                                    form.pressed("refresh")
                                            ? page(id, form)
                                            : Templates.check(
                                                    entry,
                                                    to.everyYear() ? register.awardOf(entry) : List.of(entry),
                                                    to,
                                                    form))
                            .build();
                },
                () -> page(id, form));
    }

    private TemplateInstance page(long id, Form form) {
        RegisterEntry entry = entry(id);
        return Templates.amend(entry, form.revision(AmendEntry.revision(register.awardOf(entry))));
    }

    private RegisterEntry entry(long id) {
        return register.findByIdOptional(id).orElseThrow(NotFoundException::new);
    }
}
