package io.headroom.web.delivery.award;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.clearing.award.Cause;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.clearing.award.OpenAuctions;
import io.headroom.web.delivery.project.AwardOutcome;
import io.headroom.web.delivery.project.NewAward;
import io.headroom.web.delivery.project.Projects;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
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
import org.jspecify.annotations.Nullable;

/** Serves an award's page to its holder and to staff. On it the operator settles the award, and the regulator extends its Long Stop Date. It also serves the holder's notice to end the award. */
@Path("/")
@Produces(Site.HTML)
public class AwardPageResource {
    @CheckedTemplate(basePath = "delivery/award")
    static class Templates {
        static native TemplateInstance award(AwardView view, NewAward award, List<Auction> affected, Form form);

        static native TemplateInstance notice(NewAward award, @Nullable AwardOutcome outcome, Form form);
    }

    private final Viewer viewer;
    private final Projects projects;
    private final SettleAward settle;
    private final ExtendDates extend;
    private final GiveNotice notice;
    private final OpenAuctions openAuctions;

    AwardPageResource(
            Viewer viewer,
            Projects projects,
            SettleAward settle,
            ExtendDates extend,
            GiveNotice notice,
            OpenAuctions openAuctions) {
        this.viewer = viewer;
        this.projects = projects;
        this.settle = settle;
        this.extend = extend;
        this.notice = notice;
        this.openAuctions = openAuctions;
    }

    @GET
    @Path(AwardAddress.PATH)
    @Guarded(Action.READ_DELIVERY)
    public TemplateInstance show(@BeanParam AwardAddress at) {
        return page(at, Form.empty());
    }

    @POST
    @Path(AwardAddress.PATH + "/confirm")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.SETTLE_AWARD)
    public Response confirm(@BeanParam AwardAddress at, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        AwardRef ref = at.ref(form);
        String reasons = Reasons.read(form);
        return form.submit(
                () -> {
                    if (form.pressed("drop")) {
                        settle.drop(viewer.actor(), ref, reasons);
                        return Redirect.to(ref.path(), "The proposal is dropped.");
                    }
                    if (!form.checked("understood")) {
                        throw new Refusal("understood", "Tick the box to confirm that you understand");
                    }
                    return settle.run(viewer.actor(), ref, reasons)
                            ? Redirect.to(
                                    Links.project(ref.unitId()),
                                    "It is confirmed, and the register follows. A pack that lists a changed award must be reissued.")
                            : Redirect.to(
                                    ref.path(), "It is proposed. Nothing changes until another operator confirms it.");
                },
                () -> page(at, form));
    }

    @POST
    @Path(AwardAddress.PATH + "/extend")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.EXTEND_LONG_STOP)
    public Response extend(@BeanParam AwardAddress at, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        AwardRef ref = at.ref(form);
        Optional<Instant> until = MomentForm.read(form.at("until"), "the new Long Stop");
        String reasons = Reasons.read(form);
        return form.submit(
                () -> {
                    extend.longStop(viewer.actor(), ref, until.orElseThrow(), reasons);
                    return Redirect.to(Links.project(ref.unitId()), "The Long Stop Date is extended.");
                },
                () -> page(at, form));
    }

    @GET
    @Path(AwardAddress.PATH + "/notice")
    @Guarded(Action.GIVE_NOTICE)
    public TemplateInstance noticePage(@BeanParam AwardAddress at) {
        return noticePage(at, Form.empty());
    }

    @POST
    @Path(AwardAddress.PATH + "/notice")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.GIVE_NOTICE)
    public Response giveNotice(@BeanParam AwardAddress at, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        AwardRef ref = at.ref(form);
        String reasons = Reasons.read(form);
        return form.submit(
                () -> {
                    notice.give(viewer.actor(), ref, reasons);
                    return Redirect.to(
                            ref.path(),
                            "Your notice is with the System Operators. You can withdraw it until they confirm it.");
                },
                () -> noticePage(at, form));
    }

    @POST
    @Path(AwardAddress.PATH + "/notice/withdraw")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.GIVE_NOTICE)
    public Response withdrawNotice(@BeanParam AwardAddress at, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        AwardRef ref = at.ref(form);

        return form.submit(
                () -> {
                    notice.withdraw(viewer.actor(), ref);
                    return Redirect.to(ref.path(), "Your notice is withdrawn, and the award stands.");
                },
                () -> page(at, form));
    }

    private TemplateInstance page(AwardAddress at, Form form) {
        AwardView view = at.view(projects, viewer, Action.READ_DELIVERY, form);
        if (!form.hasErrors()) {
            MomentForm.write(form.at("until"), view.award().longStop());
        }
        return Templates.award(
                view, view.award(), openAuctions.counting(view.award().capacityYears()), form);
    }

    private TemplateInstance noticePage(AwardAddress at, Form form) {
        AwardView view = at.view(projects, viewer, Action.GIVE_NOTICE, form);
        NewAward award = view.award();
        return Templates.notice(
                award,
                award.terms().rates() == null
                        ? null
                        : AwardOutcome.of(view.project(), award, Cause.NOTICE, viewer.now()),
                form);
    }
}
