package io.headroom.web.qualification.application;

import static java.util.Objects.requireNonNull;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.access.Companies;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Submission;
import io.headroom.persistence.qualification.concern.Concern;
import io.headroom.persistence.qualification.concern.Concerns;
import io.headroom.persistence.qualification.evidence.Evidence;
import io.headroom.persistence.qualification.evidence.EvidenceStore;
import io.headroom.persistence.qualification.optout.OptOuts;
import io.headroom.persistence.setup.auction.Auction;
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
import java.util.Map;
import java.util.Set;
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
    private final OptOuts optOuts;

    SubmitApplication(
            ApplicationGate gate,
            AuctionGate auctions,
            Companies companies,
            Assessor assessor,
            RecordSubmission file,
            EvidenceStore evidence,
            OptUnitOut optOut,
            AuditTrail audit,
            Concerns concerns,
            OptOuts optOuts) {
        this.gate = gate;
        this.auctions = auctions;
        this.companies = companies;
        this.assessor = assessor;
        this.file = file;
        this.evidence = evidence;
        this.optOut = optOut;
        this.audit = audit;
        this.concerns = concerns;
        this.optOuts = optOuts;
    }

    /** Submits the draft if it is unchanged since the participant checked it, and returns the new version's number. */
    @Transactional
    public int run(Actor actor, long id, String revision) {
        Application application = gate.lock(actor, Action.SUBMIT_APPLICATION, id);
        companies.share(application.marketUnit().company());
        Conflict.unlessSame(
                revision,
                assessor.draft(application).revision(),
                "The application, its units or the pack changed after you opened this page, so nothing was submitted from it. Check the answers below");
        all(actor, application.auction(), List.of(application));
        return requireNonNull(application.submission()).number();
    }

    /** Submits each draft. The caller holds the applications' locks, and shares those of the auction and the companies. */
    void all(Actor actor, Auction auction, List<Application> drafts) {
        actor.require(Action.SUBMIT_APPLICATION);
        Instant now = auctions.now(Action.SUBMIT_APPLICATION, auction);
        Map<Long, List<Evidence>> attached = evidence.of(drafts);
        Map<Long, List<Concern>> raised = concerns.of(drafts);
        Set<Long> optedOut = optOuts.in(auction).keySet();
        for (Application application : drafts) {
            actor.require(Action.SUBMIT_APPLICATION, application.marketUnit().company());
            Submission submission = file.run(actor, application, completeAnswers(application), false, now);
            application.draftSubmitted();
            List<Evidence> unsent = attached.getOrDefault(application.id(), List.of()).stream()
                    .filter(paper -> !paper.sent())
                    .toList();
            if (!unsent.isEmpty()) {
                evidence.send(application);
            }
            raised.getOrDefault(application.id(), List.of())
                    .forEach(concern -> concern.versionCame(submission.number(), now, actor.name()));
            if (optedOut.contains(application.marketUnit().id())) {
                optOut.end(actor, Action.SUBMIT_APPLICATION, auction, application.marketUnit(), now);
            }
            record(actor, submission, unsent);
        }
    }

    private Answers completeAnswers(Application application) {
        Draft draft = assessor.draft(application);
        Answers answers = draft.answers().orElseThrow(() -> new Refusal("", "The application is not complete"));
        Submission last = application.submission();
        if (last != null
                && application.status().isLive()
                && !draft.differsFromSubmission()
                && assessor.reissueEffect(application, last.assessment()).isEmpty()) {
            throw new Refusal("", "Nothing has changed since version " + last.number() + ", which still stands");
        }
        return answers;
    }

    private void record(Actor actor, Submission submission, List<Evidence> unsent) {
        audit.record(
                actor,
                Action.SUBMIT_APPLICATION,
                new Change(
                        RecordType.APPLICATION,
                        submission.applicationId(),
                        "Submitted version " + submission.number() + ", with the receipt " + submission.reference()
                                + unsent.stream()
                                        .map(attached ->
                                                ". Sent " + attached.file().fileName() + ", with the SHA-256 "
                                                        + attached.file().digest())
                                        .collect(Collectors.joining())));
    }
}
