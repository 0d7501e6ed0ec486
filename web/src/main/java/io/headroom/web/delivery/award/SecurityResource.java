package io.headroom.web.delivery.award;

import io.headroom.core.quantity.Currency;
import io.headroom.web.delivery.project.NewAward;
import io.headroom.web.delivery.project.Projects;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.text.Measure;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;

/** Serves the page of an award's performance security, on which the operator records what is lodged, or releases it. */
@Path("/")
@Produces(Site.HTML)
public class SecurityResource {
    @CheckedTemplate(basePath = "delivery/award")
    static class Templates {
        static native TemplateInstance security(AwardView view, NewAward award, Form form);
    }

    private final Viewer viewer;
    private final Projects projects;
    private final RecordSecurity security;

    SecurityResource(Viewer viewer, Projects projects, RecordSecurity security) {
        this.viewer = viewer;
        this.projects = projects;
        this.security = security;
    }

    @GET
    @Path(AwardAddress.PATH + "/security")
    @Guarded(Action.READ_DELIVERY)
    public TemplateInstance show(@BeanParam AwardAddress at) {
        return page(at, Form.empty());
    }

    @POST
    @Path(AwardAddress.PATH + "/security")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.RECORD_SECURITY)
    public Response record(@BeanParam AwardAddress at, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        AwardRef ref = at.ref(form);
        Currency currency = at.view(projects, viewer, Action.RECORD_SECURITY, Form.empty())
                .award()
                .currency();
        BigDecimal total = form.entry("amount", "the security that is held")
                .number(currency == Currency.EUR ? Measure.EURO : Measure.STERLING);
        String instrument = form.entry("instrument", "how it was lodged").line();
        return form.submit(
                () -> {
                    security.lodged(viewer.actor(), ref, total, instrument);
                    return Redirect.to(ref.path(), "The security is recorded.");
                },
                () -> page(at, form));
    }

    @POST
    @Path(AwardAddress.PATH + "/security/release")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.RECORD_SECURITY)
    public Response release(@BeanParam AwardAddress at, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        AwardRef ref = at.ref(form);
        String reasons = Reasons.read(form);
        return form.submit(
                () -> {
                    security.release(viewer.actor(), ref, reasons);
                    return Redirect.to(ref.path(), "The security is released.");
                },
                () -> page(at, form));
    }

    private TemplateInstance page(AwardAddress at, Form form) {
        AwardView view = at.view(projects, viewer, Action.READ_DELIVERY, form);
        return Templates.security(view, view.award(), form);
    }
}
