package io.headroom.web.delivery.project;

import static java.util.Objects.requireNonNull;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.delivery.BuiltUnit;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.derating.Size;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.delivery.project.Replacement;
import io.headroom.persistence.delivery.project.TechnologyChange;
import io.headroom.persistence.qualification.application.Answer;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.registration.unit.Technology;
import io.headroom.web.qualification.application.Questions;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * A unit or generator whose commissioned size counts towards a project's delivery, with how it qualified in each
 * auction.
 *
 * @param entered how the plant qualified in each auction, in the order of the auctions
 * @param changes the plant's recorded changes of technology, newest first
 */
public record ProjectPlant(String label, List<Entered> entered, List<TechnologyChange> changes) {
    /** How the plant qualified in one auction, with that auction's de-rating pack. */
    record Entered(Answer answer, Instant decidedAt, DeRatingPack pack, BuiltUnit.Qualified qualified) {
        boolean isGenerator(long componentId) {
            return Objects.equals(answer.subject().componentId(), componentId);
        }

        /** A replacement must deliver what the generator qualified for, on its own Technology Class's curve. */
        Entered replacedBy(Replacement agreed) {
            String technologyClass = requireNonNull(agreed.technology().technologyClass());
            return new Entered(
                    Answer.ofSizes(agreed.inPlaceOf(answer.subject()), answer.existing(), answer.total()),
                    decidedAt,
                    pack,
                    qualified.with(new BuiltUnit.BuiltAs(
                            technologyClass,
                            agreed.technology().combustion(),
                            qualified.builtAs().changed()
                                    || !technologyClass.equals(
                                            qualified.builtAs().technologyClass()))));
        }
    }

    /** The plant as it is now being built: as it last qualified, with any change of technology recorded since. */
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

    /** The plant's total size when it last qualified. */
    public Size planned() {
        return last().answer().total();
    }

    /** Lists the ways in which a size goes beyond what the plant qualified with, in any of its auctions. MW count against the largest. */
    List<String> beyondQualified(Size size) {
        Megawatts largest = entered.stream()
                .map(in -> in.qualified().total())
                .max(Comparator.naturalOrder())
                .orElseThrow();
        return entered.stream()
                .flatMap(in -> {
                    Size then = in.answer().total();
                    return size
                            .beyond(
                                    new Size(largest, then.maxOnTimeHours(), then.runHourLimits(), then.arhlFactor()),
                                    in.qualified().maximumCapacityDurationYears())
                            .stream();
                })
                .distinct()
                .toList();
    }

    /** The plant's Existing Capacity when it first qualified. */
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

    /**
     * Describes the plant at the given sizes, for assessment. For each auction the plant keeps the Technology Class in
     * which it qualified, unless the sizes use a change of technology recorded since that decision (J.5.4).
     */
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

    /** Whether the plant already counts as this Technology Class in every one of its auctions. */
    boolean isBuiltAs(String technologyClass) {
        return built(new Answers(1, List.of())).qualified().stream()
                .allMatch(in -> in.builtAs().technologyClass().equals(technologyClass));
    }

    private Entered last() {
        return entered.get(entered.size() - 1);
    }
}
