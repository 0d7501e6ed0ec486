package io.headroom.web.qualification.application;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Assessment;
import io.headroom.persistence.qualification.application.Submission;
import io.headroom.persistence.qualification.application.Submissions;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.platform.text.Json;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;

/**
 * Stores a set of answers as an application's next version, with its figures and its receipt. The caller must hold the
 * locks, and must have checked the stage.
 */
@ApplicationScoped
public class RecordSubmission {
    private final Assessor assessor;
    private final Submissions submissions;
    private final LapseExceptions lapse;

    RecordSubmission(Assessor assessor, Submissions submissions, LapseExceptions lapse) {
        this.assessor = assessor;
        this.submissions = submissions;
        this.lapse = lapse;
    }

    @Transactional(Transactional.TxType.MANDATORY)
    public Submission run(
            Actor actor, Application application, Answers answers, boolean alternativeProcess, Instant now) {
        lapse.run(actor, Action.SUBMIT_APPLICATION, application, answers);
        Submission last = application.submission();
        int number = last == null ? 1 : last.number() + 1;
        Assessment assessment = assessor.assess(application, answers, alternativeProcess);
        String receipt = receipt(application, number, now, actor, assessment);
        Submission submission =
                new Submission(application.id(), number, assessment, now, actor.name(), receipt, Digest.of(receipt));
        submissions.persist(submission);
        application.submitted(submission);
        return submission;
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
