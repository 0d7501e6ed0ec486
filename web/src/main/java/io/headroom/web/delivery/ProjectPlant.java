package io.headroom.web.delivery;

import static java.util.Objects.requireNonNull;

import io.headroom.core.delivery.BuiltUnit;
import io.headroom.core.derating.Size;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.application.Answer;
import io.headroom.persistence.application.Answers;
import io.headroom.persistence.application.Subject;
import io.headroom.persistence.unit.Technology;
import io.headroom.web.application.Questions;
import java.util.List;

/**
 * A unit or a generator whose delivery counts.
 *
 * @param questions about it as it is now being built
 * @param planned its size at its last qualification
 */
public record ProjectPlant(
        String label, Questions questions, String qualifiedClass, Size planned, List<BuiltUnit.Qualified> qualified) {
    public Subject subject() {
        return questions.subject();
    }

    /** As planned, but with no MW. */
    Answer unbuilt() {
        return Answer.ofSizes(
                subject(),
                Size.NONE,
                new Size(Megawatts.ZERO, planned.maxOnTimeHours(), planned.runHourLimits(), planned.arhlFactor()));
    }

    BuiltUnit built(Answers sizes) {
        Answer answer = sizes.about(subject()).orElseGet(this::unbuilt);
        Technology technology = answer.subject().technology();
        String builtAs = requireNonNull(technology.technologyClass());
        return new BuiltUnit(
                label,
                builtAs,
                technology.combustion(),
                questions.isDemandSideUnit(),
                !builtAs.equals(qualifiedClass),
                answer.total(),
                qualified);
    }
}
