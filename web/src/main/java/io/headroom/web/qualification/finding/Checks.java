package io.headroom.web.qualification.finding;

import static java.util.Objects.requireNonNull;

import io.headroom.core.code.CapacityYear;
import io.headroom.persistence.clearing.award.EarlierAward;
import io.headroom.persistence.clearing.award.EarlierAwards;
import io.headroom.persistence.qualification.application.Answer;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.application.Assessment;
import io.headroom.persistence.qualification.application.Decision;
import io.headroom.persistence.qualification.application.KnownPlants;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.qualification.application.Submission;
import io.headroom.persistence.qualification.evidence.Evidence;
import io.headroom.persistence.qualification.evidence.EvidenceStore;
import io.headroom.persistence.registration.unit.ApprovedRegistration;
import io.headroom.persistence.registration.unit.ApprovedRegistrations;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.registration.unit.PlantId;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.parameters.Parameters;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.qualification.application.Assessor;
import io.headroom.web.registration.plant.PlantRecords;
import io.headroom.web.registration.plant.PlantRegister;
import io.headroom.web.setup.snapshot.Snapshots;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs every {@link Check} on applications. It loads what they need once for all the applications that it is given. */
@ApplicationScoped
public class Checks {
    private final Applications applications;
    private final EvidenceStore evidence;
    private final Snapshots snapshots;
    private final Assessor assessor;
    private final PlantRegister register;
    private final KnownPlants knownPlants;
    private final ApprovedRegistrations approved;
    private final EarlierAwards earlierAwards;
    private final PlaceChecks places;
    private final MarketClock clock;

    Checks(
            Applications applications,
            EvidenceStore evidence,
            Snapshots snapshots,
            Assessor assessor,
            PlantRegister register,
            KnownPlants knownPlants,
            ApprovedRegistrations approved,
            EarlierAwards earlierAwards,
            PlaceChecks places,
            MarketClock clock) {
        this.applications = applications;
        this.evidence = evidence;
        this.snapshots = snapshots;
        this.assessor = assessor;
        this.register = register;
        this.knownPlants = knownPlants;
        this.approved = approved;
        this.earlierAwards = earlierAwards;
        this.places = places;
        this.clock = clock;
    }

    /** Checks the latest submitted version. */
    public List<Finding> of(Application application) {
        return requireNonNull(of(application.auction(), List.of(application)).get(application.id()));
    }

    /** Returns the findings by application id. Every application must have been submitted. */
    public Map<Long, List<Finding>> of(Auction auction, List<Application> checked) {
        Map<Long, List<Evidence>> attached = evidence.of(checked);
        List<List<Finding>> found = run(
                auction,
                checked.stream()
                        .map(application -> {
                            Assessment submitted =
                                    requireNonNull(application.submission()).assessment();
                            return submitted(
                                    application,
                                    submitted.answers(),
                                    submitted.alternativeProcess(),
                                    attached.getOrDefault(application.id(), List.of()));
                        })
                        .toList());
        return IntStream.range(0, checked.size())
                .boxed()
                .collect(Collectors.toMap(i -> checked.get(i).id(), found::get));
    }

    /** Returns what the checks now find in the latest decisions that those decisions did not record. An application with nothing new is left out. */
    public Map<Application, List<Finding>> sinceDecided(Auction auction, List<Application> decided) {
        List<Application> qualified = decided.stream()
                .filter(application -> requireNonNull(application.decision()).assessment() != null)
                .toList();
        Map<Long, List<Evidence>> attached = evidence.of(qualified);
        List<List<Finding>> found = run(
                auction,
                qualified.stream()
                        .map(application -> {
                            Assessment values = application.assessmentForStaff().orElseThrow();
                            return submitted(
                                    application,
                                    values.answers(),
                                    values.alternativeProcess(),
                                    attached.getOrDefault(application.id(), List.of()));
                        })
                        .toList());
        Map<Application, List<Finding>> since = new LinkedHashMap<>();
        for (int i = 0; i < qualified.size(); i++) {
            List<Decision.Found> recorded =
                    requireNonNull(qualified.get(i).decision()).findings();
            List<Finding> unseen = found.get(i).stream()
                    .filter(finding -> !recorded.contains(new Decision.Found(finding.title(), finding.detail())))
                    .toList();
            if (!unseen.isEmpty()) {
                since.put(qualified.get(i), unseen);
            }
        }
        return since;
    }

    /** Checks the values that a decision would qualify, in place of the submitted ones. */
    public List<Finding> ofDecided(Application application, Answers answers, boolean alternativeProcess) {
        return run(
                        application.auction(),
                        List.of(submitted(application, answers, alternativeProcess, evidence.of(application))))
                .get(0);
    }

    /** Checks the values that an operator is entering for a unit that did not apply. */
    public List<Finding> ofAbsent(Auction auction, MarketUnit unit, Answers answers) {
        Application application = applications.of(auction, unit).orElseGet(() -> new Application(auction, unit));
        return run(auction, List.of(new Candidate(application, answers, true, clock.now(), null)))
                .get(0);
    }

    /** Checks a complete draft, and returns only the findings that its applicant may see. */
    public List<Finding> forApplicant(Application application, Answers answers) {
        return ownOnly(run(
                        application.auction(),
                        List.of(new Candidate(application, answers, false, clock.now(), evidence.of(application))))
                .get(0));
    }

    /** Does the same for the answers in an upload, whose applications need not exist yet. Evidence is not checked. */
    public Map<Application, List<Finding>> forUpload(Auction auction, Map<Application, Answers> uploaded) {
        List<Candidate> candidates = uploaded.entrySet().stream()
                .map(given -> new Candidate(given.getKey(), given.getValue(), false, clock.now(), null))
                .toList();
        List<List<Finding>> found = run(auction, candidates);
        return IntStream.range(0, candidates.size())
                .boxed()
                .collect(Collectors.toMap(i -> candidates.get(i).application(), i -> ownOnly(found.get(i))));
    }

    private static List<Finding> ownOnly(List<Finding> findings) {
        return findings.stream().filter(finding -> !finding.staffOnly()).toList();
    }

    private static Candidate submitted(
            Application application, Answers answers, boolean alternativeProcess, List<Evidence> attached) {
        Submission submission = requireNonNull(application.submission());
        return new Candidate(
                application,
                answers,
                alternativeProcess,
                submission.submittedAt(),
                submission.isByOperator()
                        ? null
                        : attached.stream().filter(Evidence::sent).toList());
    }

    private List<List<Finding>> run(Auction auction, List<Candidate> candidates) {
        if (candidates.isEmpty()) {
            return List.of();
        }
        List<Subject> subjects = candidates.stream()
                .flatMap(candidate -> candidate.answers().subjects().stream())
                .toList();
        Set<Long> unitIds = subjects.stream().map(Subject::unitId).collect(Collectors.toSet());
        Parameters parameters = snapshots.of(auction.initialPack()).parameters();
        PlantRecords records = register.of(unitIds);
        List<Subject> questioned = candidates.stream()
                .flatMap(candidate -> candidate.answers().all().stream())
                .filter(answer -> TwinCheck.isQuestioned(answer, records))
                .map(Answer::subject)
                .toList();
        TwinCheck twins = new TwinCheck(
                knownPlants.near(
                        questioned.stream().map(Subject::nodeId).collect(Collectors.toSet()),
                        questioned.stream()
                                .map(subject -> PlantId.plain(subject.name()))
                                .collect(Collectors.toSet())),
                records);
        Map<Long, ApprovedRegistration> inForce = approved.inForce(unitIds);
        places.load(inForce.keySet());
        CapacityYear thisYear = CapacityYear.holding(clock.now());
        List<EarlierAward> held = earlierAwards
                .of(candidates.stream()
                        .flatMap(candidate ->
                                candidate
                                        .answers()
                                        .codes(candidate
                                                .application()
                                                .marketUnit()
                                                .code())
                                        .stream())
                        .collect(Collectors.toSet()))
                .stream()
                .filter(award -> award.reaches(thisYear))
                .toList();
        List<EarlierAward> unmatched = earlierAwards.unmatched();
        Map<Long, List<Applications.Naming>> elsewhere = applications.liveElsewhere(unitIds, auction).stream()
                .collect(Collectors.groupingBy(Applications.Naming::unitId));
        List<Map<Long, Set<Long>>> last = candidates.stream()
                .map(candidate -> lastApplications(candidate, elsewhere))
                .toList();
        Map<Long, Application> byId =
                applications
                        .list(
                                "id in ?1",
                                last.stream()
                                        .flatMap(ids -> ids.keySet().stream())
                                        .toList())
                        .stream()
                        .collect(Collectors.toMap(Application::id, application -> application));
        return IntStream.range(0, candidates.size())
                .mapToObj(i -> {
                    Candidate candidate = candidates.get(i);
                    Application application = candidate.application();
                    return Stream.of(
                                    RecordCheck.of(candidate, records),
                                    IdentityCheck.of(candidate, records),
                                    twins.of(candidate),
                                    places.registration(candidate, inForce),
                                    PlaceChecks.earlierAwards(candidate, held, unmatched),
                                    AnswerChecks.warnings(
                                            candidate,
                                            assessor.figuresFor(
                                                            application,
                                                            candidate.answers(),
                                                            candidate.alternativeProcess())
                                                    .warnings()),
                                    AnswerChecks.technology(candidate, parameters.plantRules()),
                                    AnswerChecks.firmAccess(candidate),
                                    AnswerChecks.duration(
                                            candidate,
                                            parameters.plantRules(),
                                            assessor.underRuledDuration(
                                                    application, candidate.answers(), candidate.alternativeProcess())),
                                    AnswerChecks.bandEdges(
                                            candidate, parameters.pack().arhlBands()),
                                    AnswerChecks.evidence(candidate),
                                    last.get(i).entrySet().stream()
                                            .flatMap(earlier -> ChangeCheck.of(
                                                    candidate,
                                                    requireNonNull(byId.get(earlier.getKey())),
                                                    earlier.getValue())))
                            .flatMap(found -> found)
                            .toList();
                })
                .toList();
    }

    /** Returns the ids of the applications that last named the candidate's units, each with the ids of the units that it named. */
    private static Map<Long, Set<Long>> lastApplications(
            Candidate candidate, Map<Long, List<Applications.Naming>> elsewhere) {
        return candidate.answers().unitIds().stream()
                .flatMap(unitId -> elsewhere.getOrDefault(unitId, List.of()).stream()
                        .filter(other -> !other.submittedAt().isAfter(candidate.givenAt()))
                        .limit(1))
                .collect(Collectors.groupingBy(
                        Applications.Naming::applicationId,
                        TreeMap::new,
                        Collectors.mapping(Applications.Naming::unitId, Collectors.toSet())));
    }
}
