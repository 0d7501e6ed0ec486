package io.headroom.web.qualification.application;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Submission;
import io.headroom.persistence.qualification.application.Submissions;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.export.Download;
import io.headroom.web.platform.export.PrintedReceipt;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.time.IrishTime;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestPath;

/**
 * Serves the receipt for each submitted version of an application, to its company and to staff.
 */
@Path("/")
@Produces(Site.HTML)
public class SubmissionResource {
    @CheckedTemplate(basePath = "qualification/application")
    static class Templates {
        static native TemplateInstance receipt(
                Application application,
                Submission submission,
                Listing answers,
                QualificationFigures figures,
                List<String> next);
    }

    private final Viewer viewer;
    private final Site site;
    private final ApplicationGate gate;
    private final Submissions submissions;

    SubmissionResource(Viewer viewer, ApplicationGate gate, Submissions submissions, Site site) {
        this.viewer = viewer;
        this.site = site;
        this.gate = gate;
        this.submissions = submissions;
    }

    @GET
    @Path("applications/{id}/submissions/{number}")
    @Guarded(Action.READ_SUBMISSION)
    public TemplateInstance receipt(@RestPath long id, @RestPath int number) {
        Application application = gate.read(viewer.actor(), id);
        Submission submission = submissions.version(application, number).orElseThrow(NotFoundException::new);
        return Templates.receipt(
                application,
                submission,
                AnswerListing.of(submission.assessment()),
                QualificationFigures.of(submission.assessment()),
                next(application.auction()));
    }

    @GET
    @Path("applications/{id}/submissions/{number}/receipt.json")
    @Guarded(Action.READ_SUBMISSION)
    public Response download(@RestPath long id, @RestPath int number) {
        Submission submission =
                submissions.version(gate.read(viewer.actor(), id), number).orElseThrow(NotFoundException::new);
        return Download.json(submission.receipt(), submission.reference());
    }

    @GET
    @Path("applications/{id}/submissions/{number}/receipt.pdf")
    @Guarded(Action.READ_SUBMISSION)
    public Response pdf(@RestPath long id, @RestPath int number) {
        Application application = gate.read(viewer.actor(), id);
        Submission submission = submissions.version(application, number).orElseThrow(NotFoundException::new);
        return new PrintedReceipt(
                        submission.isByOperator()
                                ? "Application entered by the System Operators"
                                : "Application received",
                        application.marketUnit().label() + " in "
                                + application.auction().name(),
                        List.of(
                                Map.entry("Receipt", submission.reference()),
                                PrintedReceipt.received(submission.submittedAt()),
                                Map.entry("Submitted by", submission.submittedBy()),
                                Map.entry("SHA-256 of the JSON receipt", submission.digest())),
                        !application.status().isLive()
                                ? List.of("This application has since been withdrawn.")
                                : number
                                                < requireNonNull(application.submission())
                                                        .number()
                                        ? List.of("A later version has replaced this one.")
                                        : next(application.auction()),
                        AnswerListing.withFigures(submission.assessment()).groups())
                .download(site, submission.reference());
    }

    private static List<String> next(Auction auction) {
        return List.of(
                "The application can be amended or withdrawn until " + IrishTime.show(auction.applicationDeadline())
                        + ".",
                "The System Operators review it, and may send a concern that needs a reply by a set date. The figures here are not a decision.",
                "They then release a provisional decision, of which you can ask for a review. Once it is final, a qualified unit can make its offer.");
    }
}
