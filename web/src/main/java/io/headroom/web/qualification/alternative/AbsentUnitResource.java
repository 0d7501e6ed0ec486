package io.headroom.web.qualification.alternative;

import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.snapshot.PackKind;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.qualification.application.ApplicationGate;
import io.headroom.web.qualification.application.Assessor;
import io.headroom.web.qualification.application.QualificationFigures;
import io.headroom.web.qualification.application.Questionnaire;
import io.headroom.web.qualification.application.StartingAnswers;
import io.headroom.web.qualification.decision.OverFindings;
import io.headroom.web.qualification.decision.Verdict;
import io.headroom.web.qualification.finding.Checks;
import io.headroom.web.qualification.finding.Finding;
import io.headroom.web.qualification.optout.AbsentUnits;
import io.headroom.web.registration.unit.MarketUnitGate;
import io.headroom.web.setup.auction.AuctionGate;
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
import org.jspecify.annotations.Nullable;

/**
 * Serves staff the list of units that have not applied in an auction. It also serves the operator's forms to qualify
 * such a unit under the Alternative Qualification Process, and to withdraw that entry.
 */
@Path("/")
@Produces(Site.HTML)
public class AbsentUnitResource {
    @CheckedTemplate(basePath = "qualification/alternative")
    static class Templates {
        static native TemplateInstance list(Auction auction, List<AbsentUnits.Absent> lines);

        static native TemplateInstance qualify(
                Auction auction,
                MarketUnit unit,
                @Nullable Application last,
                Questionnaire questionnaire,
                QualificationFigures figures,
                List<Finding> findings,
                Form form);

        static native TemplateInstance figures(QualificationFigures figures);

        static native TemplateInstance withdraw(Application application, Form form);
    }

    private final Viewer viewer;
    private final AuctionGate auctions;
    private final MarketUnitGate gate;
    private final ApplicationGate applicationGate;
    private final Applications applications;
    private final Assessor assessor;
    private final QualifyAbsentUnit qualify;
    private final AbsentUnits absentUnits;
    private final StartingAnswers starting;
    private final Checks checks;

    AbsentUnitResource(
            Viewer viewer,
            AuctionGate auctions,
            MarketUnitGate gate,
            ApplicationGate applicationGate,
            Applications applications,
            Assessor assessor,
            QualifyAbsentUnit qualify,
            AbsentUnits absentUnits,
            StartingAnswers starting,
            Checks checks) {
        this.viewer = viewer;
        this.auctions = auctions;
        this.gate = gate;
        this.applicationGate = applicationGate;
        this.applications = applications;
        this.assessor = assessor;
        this.qualify = qualify;
        this.absentUnits = absentUnits;
        this.starting = starting;
        this.checks = checks;
    }

    @GET
    @Path("auctions/{id}/absent")
    @Guarded(Action.READ_QUEUE)
    public TemplateInstance list(@RestPath long id) {
        Auction auction = auctions.read(viewer.actor(), id);
        return Templates.list(auction, absentUnits.in(auction));
    }

    @GET
    @Path("auctions/{id}/absent/{unit}")
    @Guarded(Action.QUALIFY_ABSENT_UNIT)
    public TemplateInstance start(@RestPath long id, @RestPath long unit) {
        Auction auction = auctions.before(viewer.actor(), Action.QUALIFY_ABSENT_UNIT, id);
        MarketUnit absent = unit(unit);
        qualify.refuseUnlessAbsent(auction, absent);
        return page(
                auction,
                absent,
                Form.of(applications
                        .lastQualified(absent)
                        .map(last -> starting.fromAnswers(absent, last.qualifiedAnswers(), last.auction(), auction))
                        .orElseGet(() -> starting.fromRecord(absent))));
    }

    @POST
    @Path("auctions/{id}/absent/{unit}")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.QUALIFY_ABSENT_UNIT)
    public Response qualify(@RestPath long id, @RestPath long unit, MultivaluedMap<String, String> posted) {
        Auction auction = opened(id);
        MarketUnit absent = unit(unit);
        Form form = Form.posted(posted);
        if (form.pressed("refresh")) {
            return Response.ok(page(auction, absent, form)).build();
        }
        Answers answers = assessor.questionnaire(auction, Subject.of(absent)).read(form);
        String reasons = form.entry("reason", "the reasons").paragraphs();
        Verdict verdict = Verdict.accept(reasons).over(OverFindings.read(form));
        return form.submit(
                () -> Redirect.to(
                        Links.casePage(qualify.run(viewer.actor(), id, unit, answers, verdict)),
                        "The unit is qualified. Release the decision for its owner to read it."),
                () -> page(auction, absent, form));
    }

    @POST
    @Path("auctions/{id}/absent/{unit}/figures")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.QUALIFY_ABSENT_UNIT)
    public TemplateInstance figures(@RestPath long id, @RestPath long unit, MultivaluedMap<String, String> posted) {
        return Templates.figures(figuresFor(opened(id), unit(unit), Form.posted(posted)));
    }

    @GET
    @Path("queue/{id}/withdraw")
    @Guarded(Action.DECIDE_APPLICATION)
    public TemplateInstance withdrawPage(@RestPath long id) {
        return Templates.withdraw(applicationGate.before(viewer.actor(), Action.DECIDE_APPLICATION, id), Form.empty());
    }

    @POST
    @Path("queue/{id}/withdraw")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.DECIDE_APPLICATION)
    public Response withdraw(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        String reason = Reasons.read(form);
        return form.submit(
                () -> {
                    qualify.withdraw(viewer.actor(), id, reason);
                    return Redirect.to(Links.casePage(id), "It is withdrawn, and its owner has been told.");
                },
                () -> Templates.withdraw(applicationGate.read(viewer.actor(), id), form));
    }

    /**
     * Loads the auction without checking its stage. The action makes that check, so that a form that is posted too late
     * keeps what was typed.
     */
    private Auction opened(long id) {
        Auction auction = auctions.read(viewer.actor(), id);
        if (auction.latest(PackKind.INITIAL).isEmpty()) {
            throw new NotFoundException();
        }
        return auction;
    }

    private MarketUnit unit(long id) {
        return gate.read(viewer.actor(), Action.QUALIFY_ABSENT_UNIT, id);
    }

    private TemplateInstance page(Auction auction, MarketUnit unit, Form form) {
        return Templates.qualify(
                auction,
                unit,
                applications.lastQualified(unit).orElse(null),
                assessor.questionnaire(auction, Subject.of(unit)),
                figuresFor(auction, unit, form),
                assessor.questionnaire(auction, Subject.of(unit))
                        .tryRead(form)
                        .filter(answers -> unit.hasPlant())
                        .map(answers -> checks.ofAbsent(auction, unit, answers))
                        .orElse(List.of()),
                form);
    }

    private QualificationFigures figuresFor(Auction auction, MarketUnit unit, Form typed) {
        Form form = Form.of(typed.values());
        Answers answers = assessor.questionnaire(auction, Subject.of(unit)).read(form);
        return form.hasErrors()
                ? QualificationFigures.lacking(form)
                : assessor.figuresFor(new Application(auction, unit), answers, true);
    }
}
