package io.headroom.web.delivery.project;

import static java.util.Objects.requireNonNull;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.delivery.BuiltUnit;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.derating.Size;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.delivery.project.TechnologyChange;
import io.headroom.persistence.qualification.application.Answer;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.registration.unit.Technology;
import io.headroom.web.qualification.application.Questions;
import java.time.Instant;
import java.util.List;

/**
 * A unit or a generator whose delivery counts.
 *
 * @param entered in the order of its auctions
 * @param changes its own, newest first
 */
public record ProjectPlant(String label, List<Entered> entered, List<TechnologyChange> changes) {
    /** How it qualified in one auction, and that auction's pack. */
    record Entered(Answer answer, Instant decidedAt, DeRatingPack pack, BuiltUnit.Qualified qualified) {}

    /** As it is now being built: its last qualification, unless a change has been recorded since. */
    public Subject subject() {
        Subject subject = last().answer().subject();
        return changes.stream()
                .filter(change -> change.recordedAt().isAfter(last().decidedAt()))
                .findFirst()
                .map(change -> subject.with(change.technology()))
                .orElse(subject);
    }

    public Questions questions() {
        return new Questions(subject(), CodeVersion.latest(), last().pack());
    }

    /** Its size at its last qualification. */
    public Size planned() {
        return last().answer().total();
    }

    /** At its first qualification. */
    Megawatts existing() {
        return entered.get(0).qualified().existing();
    }

    Answer unbuilt() {
        return asPlannedBut(Megawatts.ZERO);
    }

    Answer asPlannedBut(Megawatts mw) {
        Size planned = planned();
        return Answer.ofSizes(
                subject(),
                Size.NONE,
                new Size(mw, planned.maxOnTimeHours(), planned.runHourLimits(), planned.arhlFactor()));
    }

    /** In each auction it has the class that it qualified in, unless the sizes were taken under a change recorded since (J.5.4). */
    BuiltUnit built(Answers sizes) {
        Answer answer = sizes.about(subject()).orElseGet(this::unbuilt);
        Technology technology = answer.subject().technology();
        BuiltUnit.BuiltAs changed =
                new BuiltUnit.BuiltAs(requireNonNull(technology.technologyClass()), technology.combustion(), true);
        return new BuiltUnit(
                label,
                questions().isDemandSideUnit(),
                answer.total(),
                entered.stream()
                        .map(in -> changes.stream()
                                                .anyMatch(change -> change.technology()
                                                                .equals(technology)
                                                        && change.recordedAt().isAfter(in.decidedAt()))
                                        && !in.qualified()
                                                .builtAs()
                                                .technologyClass()
                                                .equals(changed.technologyClass())
                                ? in.qualified().with(changed)
                                : in.qualified())
                        .toList());
    }

    /** Whether it counts as this class in every auction. */
    boolean isBuiltAs(String technologyClass) {
        return built(new Answers(1, List.of())).qualified().stream()
                .allMatch(in -> in.builtAs().technologyClass().equals(technologyClass));
    }

    private Entered last() {
        return entered.get(entered.size() - 1);
    }
}
