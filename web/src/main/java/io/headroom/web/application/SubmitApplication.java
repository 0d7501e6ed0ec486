package io.headroom.web.application;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.application.Answers;
import io.headroom.persistence.application.Application;
import io.headroom.persistence.application.Assessment;
import io.headroom.persistence.application.Submission;
import io.headroom.persistence.application.Submissions;
import io.headroom.persistence.audit.Change;
import io.headroom.persistence.audit.RecordType;
import io.headroom.persistence.company.Companies;
import io.headroom.web.access.Action;
import io.headroom.web.access.Actor;
import io.headroom.web.auction.AuctionGate;
import io.headroom.web.audit.AuditTrail;
import io.headroom.web.calc.Json;
import io.headroom.web.form.Conflict;
import io.headroom.web.page.Digest;
import io.headroom.web.page.Listing;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;

@ApplicationScoped
public class SubmitApplication {
    private final ApplicationGate gate;
    private final AuctionGate auctions;
    private final Companies companies;
    private final Assessor assessor;
    private final Submissions submissions;
    private final AuditTrail audit;

    SubmitApplication(
            ApplicationGate gate,
            AuctionGate auctions,
            Companies companies,
            Assessor assessor,
            Submissions submissions,
            AuditTrail audit) {
        this.gate = gate;
        this.auctions = auctions;
        this.companies = companies;
        this.assessor = assessor;
        this.submissions = submissions;
        this.audit = audit;
    }

    /** Freezes the draft that was checked as the next version, and returns its number. */
    @Transactional
    public int run(Actor actor, long id, String revision) {
        Application application = gate.lock(actor, Action.SUBMIT_APPLICATION, id);
        companies.share(application.marketUnit().company());
        Instant now = auctions.now(Action.SUBMIT_APPLICATION, application.auction());
        Draft draft = assessor.draft(application);
        Conflict.unlessSame(
                revision,
                draft.revision(),
                "The application, its units or the pack changed after you opened this page, so nothing was submitted from it. Check the answers below");
        Answers answers = draft.answers().orElseThrow(() -> new Refusal("", "The application is not complete"));
        Submission last = application.submission();
        if (last != null
                && application.status().isLive()
                && !draft.differsFromSubmission()
                && assessor.movement(application, last.assessment()).isEmpty()) {
            throw new Refusal("", "Nothing has changed since version " + last.number() + ", which still stands");
        }
        int number = last == null ? 1 : last.number() + 1;
        Assessment assessment = assessor.assess(application, answers, false);
        String receipt = receipt(application, number, now, actor, assessment);
        Submission submission = new Submission(id, number, assessment, now, actor.name(), receipt, Digest.of(receipt));
        submissions.persist(submission);
        application.submitted(submission);
        audit.record(
                actor,
                Action.SUBMIT_APPLICATION,
                new Change(
                        RecordType.APPLICATION,
                        id,
                        "Submitted version " + number + ", with the receipt " + submission.reference()));
        return number;
    }

    private static String receipt(
            Application application, int number, Instant now, Actor actor, Assessment assessment) {
        ObjectNode json = Json.object()
                .put("receipt", Submission.reference(application.id(), number))
                .put("receivedAt", now.toString())
                .put("submittedBy", actor.name())
                .put("company", application.marketUnit().company().name())
                .put("capacityMarketUnit", application.marketUnit().code())
                .put("auction", application.auction().name())
                .put("codeVersion", assessment.codeVersion().name())
                .put("packVersion", assessment.pack().number())
                .put("packSha256", assessment.pack().digest());
        ArrayNode sections = json.putArray("sections");
        for (Listing.Group group : AnswerListing.withFigures(assessment).groups()) {
            ObjectNode values = sections.addObject().put("title", group.title()).putObject("values");
            group.rows().forEach(values::put);
        }
        return Json.write(json);
    }
}
