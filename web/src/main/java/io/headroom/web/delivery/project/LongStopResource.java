package io.headroom.web.delivery.project;

import io.headroom.core.working.Refusal;
import io.headroom.core.working.Step;
import io.headroom.persistence.delivery.project.AwardKey;
import io.headroom.persistence.delivery.project.Settlement;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.text.Json;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.setup.auction.MomentForm;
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
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/**
 * Serves the page that shows an award's owner and staff what happens to the award at its Long Stop Date. On this page
 * the operator confirms the outcome, and the regulator extends the date.
 */
@Path("/")
@Produces(Site.HTML)
public class LongStopResource {
    @CheckedTemplate(basePath = "delivery/project")
    static class Templates {
        static native TemplateInstance award(
                Project project,
                NewAward award,
                @Nullable LongStopOutcome outcome,
                List<Step> security,
                boolean due,
                Form form);
    }

    private final Viewer viewer;
    private final Projects projects;
    private final NewAwards awards;
    private final SettleAward settle;
    private final MarketClock clock;

    LongStopResource(Viewer viewer, Projects projects, NewAwards awards, SettleAward settle, MarketClock clock) {
        this.viewer = viewer;
        this.projects = projects;
        this.awards = awards;
        this.settle = settle;
        this.clock = clock;
    }

    @GET
    @Path("delivery/{id}/awards/{application}/{pair}")
    @Guarded(Action.READ_DELIVERY)
    public TemplateInstance show(@RestPath long id, @RestPath long application, @RestPath int pair) {
        return page(id, new AwardKey(application, pair), Form.empty());
    }

    @POST
    @Path("delivery/{id}/awards/{application}/{pair}/confirm")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.SETTLE_AWARD)
    public Response confirm(
            @RestPath long id, @RestPath long application, @RestPath int pair, MultivaluedMap<String, String> posted) {
        AwardKey key = new AwardKey(application, pair);
        Form form = Form.posted(posted);
        return form.submit(
                () -> {
                    if (!form.checked("understood")) {
                        throw new Refusal("understood", "Confirm that this is final");
                    }
                    settle.confirm(viewer.actor(), id, key, form.revision());
                    return Redirect.to(
                            Links.project(id),
                            "It is confirmed, and the register follows. A pack that lists a changed award must be reissued.");
                },
                () -> page(id, key, form));
    }

    @POST
    @Path("delivery/{id}/awards/{application}/{pair}/extend")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.EXTEND_LONG_STOP)
    public Response extend(
            @RestPath long id, @RestPath long application, @RestPath int pair, MultivaluedMap<String, String> posted) {
        AwardKey key = new AwardKey(application, pair);
        Form form = Form.posted(posted);
        Optional<Instant> until = MomentForm.read(form.at("until"), "the new Long Stop");
        String reasons = Reasons.read(form);
        return form.submit(
                () -> {
                    settle.extend(viewer.actor(), id, key, form.revision(), until.orElseThrow(), reasons);
                    return Redirect.to(Links.project(id), "The Long Stop Date is extended.");
                },
                () -> page(id, key, form));
    }

    private TemplateInstance page(long id, AwardKey key, Form form) {
        Project project = projects.read(viewer.actor(), Action.READ_DELIVERY, id);
        NewAward award = SettleAward.find(project, key);
        if (!form.hasErrors()) {
            MomentForm.write(form.at("until"), award.longStop());
        }
        return Templates.award(
                project,
                award,
                outcome(project, award),
                List.of(award.security().step()),
                award.isDue(clock.now()),
                form.revision(project.revision()));
    }

    /**
     * Returns null if the certified sizes can no longer be assessed with a pack. The unit's delivery page then says
     * why, and the Long Stop Date can still be extended.
     */
    private @Nullable LongStopOutcome outcome(Project project, NewAward award) {
        Settlement settlement = award.settlement();
        try {
            return settlement == null
                    ? LongStopOutcome.of(
                            project,
                            award,
                            awards.rates(award.first().application().auction()))
                    : Json.read(settlement.working(), LongStopOutcome.class);
        } catch (Refusal unfit) {
            return null;
        }
    }
}
