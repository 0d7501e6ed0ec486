package io.headroom.web.qualification.concern;

import static java.util.Objects.requireNonNull;

import io.headroom.core.derating.ArhlBand;
import io.headroom.core.derating.BandEdge;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.clearing.award.AwardedCapacity;
import io.headroom.persistence.qualification.application.Answer;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.application.Assessment;
import io.headroom.persistence.qualification.application.Submission;
import io.headroom.persistence.qualification.concern.Concern;
import io.headroom.persistence.qualification.concern.Topic;
import io.headroom.persistence.qualification.evidence.Evidence;
import io.headroom.persistence.qualification.evidence.EvidenceKind;
import io.headroom.persistence.qualification.evidence.EvidenceStore;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.qualification.application.Assessor;
import io.headroom.web.qualification.application.MissingEvidence;
import io.headroom.web.setup.snapshot.Snapshots;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Runs the automatic checks on submitted applications, such as for missing evidence or a Demand Site claimed twice.
 * Each result is a {@link Finding}, which the operator may raise as a concern.
 */
@ApplicationScoped
public class Checks {
    private final Applications applications;
    private final EvidenceStore evidence;
    private final Snapshots snapshots;
    private final Assessor assessor;
    private final AwardedCapacity awarded;

    Checks(
            Applications applications,
            EvidenceStore evidence,
            Snapshots snapshots,
            Assessor assessor,
            AwardedCapacity awarded) {
        this.applications = applications;
        this.evidence = evidence;
        this.snapshots = snapshots;
        this.assessor = assessor;
        this.awarded = awarded;
    }

    public List<Finding> of(Application application) {
        return requireNonNull(of(application.auction(), List.of(application)).get(application.id()));
    }

    /** Returns the findings by application id. Every application must have been submitted. */
    public Map<Long, List<Finding>> of(Auction auction, List<Application> checked) {
        Map<Long, List<Application>> others =
                applications
                        .liveElsewhere(
                                checked.stream().map(Application::marketUnit).toList(), auction)
                        .stream()
                        .collect(Collectors.groupingBy(
                                other -> other.marketUnit().id()));
        Map<Long, List<Evidence>> attached = evidence.of(checked);
        SiteCheck sites = new SiteCheck(applications.siteClaims(auction));
        Map<String, Megawatts> unbuilt = awarded.undelivered(
                auction,
                checked.stream()
                        .map(application -> application.marketUnit().code())
                        .collect(Collectors.toSet()));
        Map<Long, List<Finding>> all = new HashMap<>();
        for (Application application : checked) {
            Submission submission = requireNonNull(application.submission());
            List<Finding> findings = new ArrayList<>();
            others.getOrDefault(application.marketUnit().id(), List.of()).stream()
                    .filter(other ->
                            !requireNonNull(other.submission()).submittedAt().isAfter(submission.submittedAt()))
                    .findFirst()
                    .ifPresent(last -> findings.addAll(ChangeCheck.of(application, last)));
            findings.addAll(edges(application));
            if (!submission.isByOperator()) {
                findings.addAll(missing(application, attached.getOrDefault(application.id(), List.of())));
            }
            findings.addAll(sites.of(application));
            findings.addAll(sums(application.submittedAnswers()));
            findings.addAll(duration(application));
            findings.addAll(AwardCheck.of(
                    application, unbuilt.getOrDefault(application.marketUnit().code(), Megawatts.ZERO)));
            all.put(application.id(), findings);
        }
        return all;
    }

    /**
     * Finds run-hour limits that are just above the edge of an ARHL band. It checks only plant whose limit sets a
     * factor: combustion plant with New Capacity, including Demand Sites.
     */
    private List<Finding> edges(Application application) {
        Answers answers = application.submittedAnswers();
        List<ArhlBand> bands =
                snapshots.of(application.auction().initialPack()).deRating().arhlBands();
        return answers.all().stream()
                .filter(answer -> answer.total().mw().isAbove(answer.existing().mw()))
                .flatMap(answer ->
                        BandEdge.justBelow(bands, answer.total().runHourLimits(), answers.durationYears()).stream()
                                .map(edge -> Finding.about(
                                        answer.subject(),
                                        Topic.RUN_HOURS,
                                        "A limit just above a band's edge",
                                        answer.subject().name() + ": " + edge,
                                        "For " + answer.subject().name() + ", " + edge
                                                + ". Please show how you reached this limit.")))
                .toList();
    }

    private static List<Finding> missing(Application application, List<Evidence> attached) {
        return MissingEvidence.of(
                        application.submittedAnswers(),
                        attached.stream().filter(Evidence::sent).toList())
                .stream()
                .map(want -> Finding.about(
                        want.subject(),
                        want.kind() == EvidenceKind.PERMIT ? Topic.RUN_HOURS : Topic.OTHER,
                        "Missing evidence",
                        want.describe(),
                        "Please attach t" + want.describe().substring(1) + "."))
                .toList();
    }

    /**
     * Finds a Demand Side Unit whose size differs from the sum of its sites. The unit is de-rated on its own size, so
     * correcting only a site leaves the two different.
     */
    private static List<Finding> sums(Answers answers) {
        List<Finding> findings = new ArrayList<>();
        for (Answer unit : answers.plants()) {
            List<Answer> all = answers.all().stream()
                    .filter(answer ->
                            answer.subject().unitId() == unit.subject().unitId())
                    .toList();
            List<Answer> sites =
                    all.stream().filter(answer -> answer.subject().isSite()).toList();
            Megawatts sum = sites.stream().map(site -> site.total().mw()).reduce(Megawatts.ZERO, Megawatts::plus);
            if (!sites.isEmpty() && !sum.equals(unit.total().mw())) {
                String detail = unit.subject().name() + " has " + unit.total().mw()
                        + " MW, but its Demand Sites sum to " + sum + " MW";
                findings.add(new Finding(
                        detail,
                        new Concern.Question(
                                "A unit that differs from its Demand Sites",
                                detail + ". Please explain this, or correct it.",
                                all.stream()
                                        .map(answer -> answer.subject().key())
                                        .collect(Collectors.toSet()),
                                Set.of(Topic.SIZE))));
            }
        }
        return findings;
    }

    private List<Finding> duration(Application application) {
        Assessment submitted = requireNonNull(application.submission()).assessment();
        return assessor.underRuledDuration(application, submitted.answers(), submitted.alternativeProcess()).stream()
                .map(clash -> Finding.about(
                        submitted.answers().subjects().get(0),
                        Topic.DURATION,
                        "The ruled duration changes the figures",
                        clash,
                        clash + ". Please correct the duration to match."))
                .toList();
    }
}
