package io.headroom.web.clearing.results;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.clearing.run.Run;
import io.headroom.persistence.clearing.run.RunStatus;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.clearing.run.RunRecord;
import io.headroom.web.clearing.run.RunRecords;
import io.headroom.web.clearing.run.StopRun;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.setup.auction.AuctionGate;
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
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/**
 * Serves the page of one run to staff, with its progress and then its results. On this page the operator releases the
 * results, and the regulator approves them or sends them back.
 */
@Path("/")
@Produces(Site.HTML)
public class RunResource {
    @CheckedTemplate(basePath = "clearing/results")
    static class Templates {
        static native TemplateInstance run(
                Auction auction,
                Run run,
                @Nullable RunView view,
                RunHistory.Changes changes,
                List<RunSummary> fallen,
                Form form);

        static native TemplateInstance progress(Run run);
    }

    private static final String PUBLIC_REASON = "publicReason";

    private final Viewer viewer;
    private final AuctionGate gate;
    private final RunRecords records;
    private final ReleaseResults release;
    private final RuleOnResults rule;
    private final RunHistory history;
    private final StopRun stop;

    RunResource(
            Viewer viewer,
            AuctionGate gate,
            RunRecords records,
            ReleaseResults release,
            RuleOnResults rule,
            RunHistory history,
            StopRun stop) {
        this.viewer = viewer;
        this.gate = gate;
        this.records = records;
        this.release = release;
        this.rule = rule;
        this.history = history;
        this.stop = stop;
    }

    @GET
    @Path("auctions/{id}/runs/{number}")
    @Guarded(Action.READ_RUN)
    public TemplateInstance show(@RestPath long id, @RestPath int number) {
        return page(id, number, Form.empty());
    }

    @GET
    @Path("auctions/{id}/runs/{number}/progress")
    @Guarded(Action.READ_RUN)
    public Response progress(@RestPath long id, @RestPath int number) {
        Run run = records.find(viewer.actor(), Action.READ_RUN, id, number);
        return Response.ok(Templates.progress(run))
                .header("HX-Refresh", run.status() != RunStatus.RUNNING)
                .build();
    }

    @POST
    @Path("auctions/{id}/runs/{number}/release")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.RELEASE_RESULTS)
    public Response release(@RestPath long id, @RestPath int number, MultivaluedMap<String, String> posted) {
        return act(
                id,
                number,
                Form.posted(posted),
                () -> release.run(viewer.actor(), id, number),
                "The provisional results are released. Each participant can read its own.");
    }

    @POST
    @Path("auctions/{id}/runs/{number}/approve")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.APPROVE_RESULTS)
    public Response approve(@RestPath long id, @RestPath int number, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        Map<Integer, String> publicReasons = new HashMap<>();
        int last = records.find(viewer.actor(), Action.READ_RUN, id, number).number();
        for (int earlier = 1; earlier < last; earlier++) {
            if (posted.containsKey(PUBLIC_REASON + earlier)) {
                publicReasons.put(
                        earlier,
                        form.entry(PUBLIC_REASON + earlier, "the reason for publication")
                                .optionalParagraphs());
            }
        }

        return act(
                id,
                number,
                form,
                () -> {
                    if (!form.checked("understood")) {
                        throw new Refusal("understood", "Confirm that the approval is final");
                    }
                    rule.approve(viewer.actor(), id, number, publicReasons);
                },
                "The results are approved and public, and the awards are in the register.");
    }

    @POST
    @Path("auctions/{id}/runs/{number}/send-back")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.SEND_BACK_RESULTS)
    public Response sendBack(@RestPath long id, @RestPath int number, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        String reasons = Reasons.read(form);
        String publicReason =
                form.entry(PUBLIC_REASON, "the reason for publication").optionalParagraphs();
        return act(
                id,
                number,
                form,
                () -> rule.sendBack(viewer.actor(), id, number, reasons, publicReason),
                "The results are back with the System Operators.");
    }

    @POST
    @Path("auctions/{id}/runs/{number}/stop")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.STOP_RUN)
    public Response stop(@RestPath long id, @RestPath int number, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        String reason = Reasons.read(form);

        return act(id, number, form, () -> stop.run(viewer.actor(), id, number, reason), "The run is stopped.");
    }

    private Response act(long id, int number, Form form, Runnable action, String done) {
        return form.submit(
                () -> {
                    action.run();
                    return Redirect.to(Links.run(id, number), done);
                },
                () -> page(id, number, form));
    }

    private TemplateInstance page(long id, int number, Form form) {
        Run run = records.find(viewer.actor(), Action.READ_RUN, id, number);
        records.disclose(viewer.actor(), run, "on its page");
        RunRecord record = run.hasResult() ? records.open(run) : null;
        List<RunSummary> runs = history.upTo(run);
        List<RunSummary> fallen = runs.subList(0, runs.size() - 1).stream()
                .filter(RunSummary::needsRegulatorsReason)
                .toList();
        fallen.stream()
                .filter(earlier -> form.value(PUBLIC_REASON + earlier.run()).isEmpty()
                        && form.errors(PUBLIC_REASON + earlier.run()).isEmpty())
                .forEach(earlier -> form.set(PUBLIC_REASON + earlier.run(), earlier.reason()));

        return Templates.run(
                gate.read(viewer.actor(), id),
                run,
                record == null ? null : RunView.of(record, runs),
                history.before(run, record),
                fallen,
                form);
    }
}
