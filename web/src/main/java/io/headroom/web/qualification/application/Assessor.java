package io.headroom.web.qualification.application;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.constraint.Constraint;
import io.headroom.core.qualification.CapacityMarketUnit;
import io.headroom.core.qualification.Qualification;
import io.headroom.core.qualification.QualifiedCapacity;
import io.headroom.core.qualification.UnitCheck;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Assessment;
import io.headroom.persistence.qualification.application.Figures;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.setup.snapshot.Snapshots;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Calculates a unit's qualified capacity from an application's answers, by calling the rules in {@code core}. Unless a
 * method says otherwise, it uses the auction's Code version and latest Initial pack.
 */
@ApplicationScoped
public class Assessor {
    private final Snapshots snapshots;

    Assessor(Snapshots snapshots) {
        this.snapshots = snapshots;
    }

    public Questionnaire questionnaire(Auction auction, List<Subject> subjects) {
        return Questionnaire.of(
                subjects, auction.codeVersion(), inForce(auction).deRating());
    }

    /** Returns the application's draft, with the questions for the unit as it is now registered. */
    public Draft draft(Application application) {
        List<Subject> subjects = Subject.of(application.marketUnit());
        return new Draft(
                application,
                questionnaire(application.auction(), subjects),
                Constraint.straddled(
                        application.marketUnit().code(),
                        subjects.stream().map(Subject::nodeCode).toList(),
                        inForce(application.auction()).snapshot().outlines()));
    }

    /** Calculates the qualified capacity. Throws a {@link Refusal} if the answers are not valid under the pack. */
    public QualifiedCapacity qualify(Application application, Answers answers, boolean alternativeProcess) {
        return qualify(application, answers, alternativeProcess, inForce(application.auction()));
    }

    public Assessment assess(Application application, Answers answers, boolean alternativeProcess) {
        QualifiedCapacity capacity = qualify(application, answers, alternativeProcess);

        return new Assessment(
                application.auction(),
                answers,
                alternativeProcess,
                awarded(application, answers, inForce(application.auction())),
                Figures.of(capacity),
                QualificationFigures.of(capacity).toJson());
    }

    /** Recalculates the figures for recorded answers under the latest Initial pack. */
    public QualificationFigures again(Application application, Assessment recorded) {
        return figuresFor(application, recorded.answers(), recorded.alternativeProcess());
    }

    /** Calculates the figures. If the answers are not valid under the pack, the result gives the reasons instead. */
    public QualificationFigures figuresFor(Application application, Answers answers, boolean alternativeProcess) {
        try {
            return inWords(
                    application.auction(),
                    answers,
                    QualificationFigures.of(qualify(application, answers, alternativeProcess)));
        } catch (Refusal noLongerFits) {
            return QualificationFigures.lacking(messages(noLongerFits));
        }
    }

    /**
     * Returns a message if the duration that the regulator ruled would give different figures from the duration in the
     * answers. This can happen because C.3.8.7 averages run-hour limits over the duration.
     */
    public Optional<String> underRuledDuration(Application application, Answers answers, boolean alternativeProcess) {
        int years = application.grants().durationOf(answers);
        if (years == answers.durationYears()) {
            return Optional.empty();
        }
        try {
            Figures stated = Figures.of(qualify(application, answers, alternativeProcess));
            Figures ruled = Figures.of(qualify(application, new Answers(years, answers.all()), alternativeProcess));
            return stated.equals(ruled)
                    ? Optional.empty()
                    : Optional.of("The Regulatory Authorities have set the duration at " + Formats.of(years, "year")
                            + ". Averaged over that, the run-hour limits give " + ruled.grossTotal() + " MW and not "
                            + stated.grossTotal() + " MW (C.3.8.7)");
        } catch (Refusal noLongerFits) {
            // The answers are not valid under a reissued pack. The application must therefore be decided again, and the
            // duration is checked then.
            return Optional.empty();
        }
    }

    /**
     * Calculates each plant of a recorded assessment separately, under the assessment's own pack and Code version. The
     * results are in the order of {@link Answers#plants}.
     */
    public List<QualifiedCapacity> eachPlant(Assessment recorded) {
        Answers answers = recorded.answers();
        Qualification qualification = under(recorded.codeVersion(), recorded);
        return answers.plants().stream()
                .map(plant -> qualification.qualify(new Answers(answers.durationYears(), List.of(plant))
                        .unit("", Megawatts.ZERO, recorded.alternativeProcess())))
                .toList();
    }

    public Optional<ReissueEffect> reissueEffectForOwner(Application application) {
        return application.assessmentForOwner().flatMap(recorded -> reissueEffect(application, recorded));
    }

    public Optional<ReissueEffect> reissueEffectForStaff(Application application) {
        return application.assessmentForStaff().flatMap(recorded -> reissueEffect(application, recorded));
    }

    /**
     * Returns how the latest Initial pack changes the recorded figures. Returns empty if the pack has not been reissued
     * since, or if the figures are the same.
     */
    public Optional<ReissueEffect> reissueEffect(Application application, Assessment recorded) {
        return recorded.pack().id() == application.auction().initialPack().id()
                ? Optional.empty()
                : reissueEffect(application, recorded, inForce(application.auction()));
    }

    /** Returns how the given pack, which need not be published, would change the recorded figures, if at all. */
    public Optional<ReissueEffect> reissueEffect(Application application, Assessment recorded, Snapshots.Read pack) {
        try {
            return Optional.of(
                            Figures.of(qualify(application, recorded.answers(), recorded.alternativeProcess(), pack)))
                    .filter(after -> !after.equals(recorded.figures()))
                    .map(after -> new ReissueEffect(
                            application, recorded.pack().number(), recorded.figures(), after, List.of()));
        } catch (Refusal noLongerFits) {
            return Optional.of(new ReissueEffect(
                    application, recorded.pack().number(), recorded.figures(), null, messages(noLongerFits)));
        }
    }

    /** Returns the qualification rules for the given Code version, with the pack that the assessment was made under. */
    public Qualification under(CodeVersion version, Assessment recorded) {
        return new Qualification(version, snapshots.of(recorded.pack()).deRating());
    }

    public QualificationFigures inWords(Auction auction, Answers answers, QualificationFigures figures) {
        return figures.withWords(
                auction.codeVersion(), inForce(auction).deRating(), answers.unit("", Megawatts.ZERO, false));
    }

    /** Calculates one plant of a Capacity Market Unit by itself, ignoring any capacity already awarded. */
    QualifiedCapacity qualifyAlone(Auction auction, Answers answers) {
        return new Qualification(auction.codeVersion(), inForce(auction).deRating())
                .qualify(answers.unit("", Megawatts.ZERO, false));
    }

    private static QualifiedCapacity qualify(
            Application application, Answers answers, boolean alternativeProcess, Snapshots.Read pack) {
        CodeVersion version = application.auction().codeVersion();
        CapacityMarketUnit unit = answers.unit(
                application.marketUnit().code(),
                awarded(application, answers, pack),
                pack.snapshot()
                        .awardedNewTo(answers.codes(application.marketUnit().code())),
                alternativeProcess);
        Refusal.ifAny(Stream.concat(
                        new UnitCheck(version, pack.deRating()).faults(unit).stream(),
                        Constraint.straddled(
                                unit.id(), answers.nodes(), pack.snapshot().outlines())
                                .stream())
                .map(Fault::withoutPath)
                .toList());
        return new Qualification(version, pack.deRating()).qualify(unit);
    }

    private static Megawatts awarded(Application application, Answers answers, Snapshots.Read pack) {
        return pack.snapshot().awardedTo(answers.codes(application.marketUnit().code()));
    }

    private static List<String> messages(Refusal refusal) {
        return refusal.faults().stream().map(Fault::withClause).toList();
    }

    private Snapshots.Read inForce(Auction auction) {
        return snapshots.of(auction.initialPack());
    }
}
