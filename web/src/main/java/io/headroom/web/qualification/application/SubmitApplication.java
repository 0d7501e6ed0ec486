package io.headroom.web.qualification.application;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.access.Companies;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Submission;
import io.headroom.persistence.qualification.concern.Concerns;
import io.headroom.persistence.qualification.evidence.Evidence;
import io.headroom.persistence.qualification.evidence.EvidenceStore;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.qualification.optout.OptUnitOut;
import io.headroom.web.setup.auction.AuctionGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A participant submits a complete draft as the application's next version. This also sends the attached evidence, and
 * ends any opt-out for the unit.
 */
@ApplicationScoped
public class SubmitApplication {
    private final ApplicationGate gate;
    private final AuctionGate auctions;
    private final Companies companies;
    private final Assessor assessor;
    private final RecordSubmission file;
    private final EvidenceStore evidence;
    private final OptUnitOut optOut;
    private final AuditTrail audit;
    private final Concerns concerns;

    SubmitApplication(
            ApplicationGate gate,
            AuctionGate auctions,
            Companies companies,
            Assessor assessor,
            RecordSubmission file,
            EvidenceStore evidence,
            OptUnitOut optOut,
            AuditTrail audit,
            Concerns concerns) {
        this.gate = gate;
        this.auctions = auctions;
        this.companies = companies;
        this.assessor = assessor;
        this.file = file;
        this.evidence = evidence;
        this.optOut = optOut;
        this.audit = audit;
        this.concerns = concerns;
    }

    /** Submits the draft if it is unchanged since the participant checked it, and returns the new version's number. */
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
                && assessor.reissueEffect(application, last.assessment()).isEmpty()) {
            throw new Refusal("", "Nothing has changed since version " + last.number() + ", which still stands");
        }
        Submission submission = file.run(actor, application, answers, false, now);
        int number = submission.number();
        List<Evidence> unsent = evidence.of(application).stream()
                .filter(attached -> !attached.sent())
                .toList();
        evidence.send(application);
        concerns.of(application).forEach(concern -> concern.versionCame(number, now, actor.name()));
        optOut.end(actor, Action.SUBMIT_APPLICATION, application.auction(), application.marketUnit(), now);
        audit.record(
                actor,
                Action.SUBMIT_APPLICATION,
                new Change(
                        RecordType.APPLICATION,
                        id,
                        "Submitted version " + number + ", with the receipt " + submission.reference()
                                + unsent.stream()
                                        .map(attached ->
                                                ". Sent " + attached.file().fileName() + ", with the SHA-256 "
                                                        + attached.file().digest())
                                        .collect(Collectors.joining())));
        return number;
    }
}
