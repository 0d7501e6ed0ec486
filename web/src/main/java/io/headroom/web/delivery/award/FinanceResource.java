package io.headroom.web.delivery.award;

import io.headroom.persistence.qualification.evidence.Evidence;
import io.headroom.persistence.qualification.evidence.EvidenceStore;
import io.headroom.web.delivery.evidence.AttachDeliveryEvidence;
import io.headroom.web.delivery.project.NewAward;
import io.headroom.web.delivery.project.Projects;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.qualification.evidence.EvidenceUpload;
import io.headroom.web.setup.auction.MomentForm;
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
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** Serves the page of an award's Substantial Financial Completion. The holder claims it, the operator rules, and the regulator extends its date. */
@Path("/")
@Produces(Site.HTML)
public class FinanceResource {
    @CheckedTemplate(basePath = "delivery/award")
    static class Templates {
        static native TemplateInstance finance(NewAward award, List<Evidence> files, Form form);
    }

    private final Viewer viewer;
    private final Projects projects;
    private final EvidenceStore evidence;
    private final ClaimFinance claim;
    private final RuleOnFinance rule;
    private final ExtendDates extend;

    FinanceResource(
            Viewer viewer,
            Projects projects,
            EvidenceStore evidence,
            ClaimFinance claim,
            RuleOnFinance rule,
            ExtendDates extend) {
        this.viewer = viewer;
        this.projects = projects;
        this.evidence = evidence;
        this.claim = claim;
        this.rule = rule;
        this.extend = extend;
    }

    @GET
    @Path(AwardAddress.PATH + "/finance")
    @Guarded(Action.READ_DELIVERY)
    public TemplateInstance show(@BeanParam AwardAddress at) {
        return page(at, Form.empty());
    }

    @POST
    @Path(AwardAddress.PATH + "/finance/claim")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Guarded(Action.CLAIM_FINANCE)
    public Response claim(@BeanParam AwardAddress at, MultipartFormDataInput posted) {
        Form form = Form.posted(posted);
        AwardRef ref = at.ref(form);
        String reasons = Reasons.read(form);
        Optional<EvidenceUpload> file = EvidenceUpload.ifChosen(
                form, posted, AttachDeliveryEvidence.purpose("Substantial Financial Completion"));
        return form.submit(
                () -> {
                    claim.run(viewer.actor(), ref, reasons, file);
                    return Redirect.to(ref.path(), "Your claim is with the System Operators.");
                },
                () -> page(at, form));
    }

    @POST
    @Path(AwardAddress.PATH + "/finance/rule")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.CERTIFY_FINANCE)
    public Response rule(@BeanParam AwardAddress at, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        AwardRef ref = at.ref(form);
        String reasons = Reasons.read(form);
        return form.submit(
                () -> {
                    if (form.pressed("return")) {
                        rule.sendBack(viewer.actor(), ref, reasons);
                        return Redirect.to(ref.path(), "The claim is returned.");
                    }
                    rule.certify(viewer.actor(), ref, reasons);
                    return Redirect.to(ref.path(), "Substantial Financial Completion is certified.");
                },
                () -> page(at, form));
    }

    @POST
    @Path(AwardAddress.PATH + "/finance/extend")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.EXTEND_FINANCE)
    public Response extend(@BeanParam AwardAddress at, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        AwardRef ref = at.ref(form);
        Optional<Instant> until = MomentForm.read(form.at("until"), "the extension");
        String reasons = Reasons.read(form);
        return form.submit(
                () -> {
                    extend.finance(viewer.actor(), ref, until.orElseThrow(), reasons);
                    return Redirect.to(ref.path(), "The date for Substantial Financial Completion is extended.");
                },
                () -> page(at, form));
    }

    private TemplateInstance page(AwardAddress at, Form form) {
        NewAward award = at.view(projects, viewer, Action.READ_DELIVERY, form).award();
        Instant due = award.financeDue();
        if (due != null && !form.hasErrors()) {
            MomentForm.write(form.at("until"), due);
        }
        return Templates.finance(award, evidence.ofDelivery(award.unit()), form);
    }
}
