package io.headroom.web.qualification.decision;

import static java.util.Objects.requireNonNull;

import io.headroom.core.working.Fault;
import io.headroom.core.working.Faults;
import io.headroom.persistence.qualification.application.Assessment;
import io.headroom.persistence.qualification.application.Decision;
import io.headroom.persistence.qualification.application.Ground;
import io.headroom.persistence.qualification.concern.Concern;
import io.headroom.persistence.qualification.concern.Topic;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.time.IrishTime;
import io.headroom.web.qualification.concern.ConcernScope;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The grounds for a rejection or a substitution: the concerns that it cites, by number, and whether it is mandatory or
 * discretionary [A18].
 */
public record Grounds(Set<String> concerns, @Nullable Ground ground, String discretion) {
    static final Grounds NONE = new Grounds(Set.of(), null, "");

    static Grounds read(Form form) {
        return new Grounds(
                form.value("concerns").lines().collect(Collectors.toSet()),
                Stream.of(Ground.values())
                        .filter(ground -> form.is("ground", ground.name()))
                        .findFirst()
                        .orElse(null),
                form.entry("discretion", "the reason for using the discretion").optionalParagraphs());
    }

    List<Concern> cited(List<Concern> raised) {
        return raised.stream()
                .filter(concern -> concerns.contains("" + concern.number()))
                .toList();
    }

    /**
     * Returns every reason why the verdict would be unfair to the applicant, such as a concern that still awaits a
     * reply.
     */
    List<Fault> faults(Verdict verdict, Assessment submitted, List<Concern> raised, Instant now) {
        Faults faults = new Faults();
        List<Concern> cited = cited(raised);
        raised.stream()
                .filter(concern -> concern.awaitsReply(now))
                .forEach(concern -> faults.add(
                        "",
                        "The applicant has until " + IrishTime.show(concern.replyBy()) + " to answer concern "
                                + concern.number() + ". Wait for that, or resolve the concern"));
        if (raised.stream().noneMatch(concern -> concern.wasHeard(now))) {
            faults.add(
                    "",
                    "A rejection or substitution must rest on a concern that the applicant was shown, and that was answered or ran out of time. This application has none");
            return faults.list();
        }
        if (cited.isEmpty() || cited.size() < concerns.size()) {
            faults.add("concerns", "Choose each concern that the decision rests on");
        } else if (verdict.substitutes() != null) {
            ConcernScope.outside(cited, submitted, verdict.substitutes())
                    .forEach(
                            change -> faults.add(
                                    "concerns",
                                    change
                                            + " was not put to the applicant in a concern that you cite. Leave it as submitted, or raise a concern about it"));
            if (verdict.alternativeProcess() != submitted.alternativeProcess()
                    && !submitted.answers().plants().stream()
                            .allMatch(plant -> cited.stream()
                                    .anyMatch(concern ->
                                            concern.covers(plant.subject().key(), Topic.NOMINATION)))) {
                faults.add(
                        "concerns",
                        "The Alternative Qualification Process replaces the nominations of every plant, so cite a concern about each");
            }
        }
        cited.stream()
                .filter(concern -> !concern.wasHeard(now))
                .forEach(concern -> faults.add(
                        "concerns",
                        "No decision can rest on concern " + concern.number() + ": " + concern.statusText(now)));
        if (ground == null) {
            faults.add("ground", "Choose whether the ground is mandatory or discretionary");
        } else if (ground == Ground.DISCRETIONARY && discretion.isBlank()) {
            faults.add("discretion", "Enter why you are using the discretion");
        }
        return faults.list();
    }

    void recordOn(Decision decision, List<Concern> raised) {
        decision.restOn(
                cited(raised).stream().map(Concern::id).collect(Collectors.toSet()),
                requireNonNull(ground),
                ground == Ground.DISCRETIONARY ? discretion : null);
    }
}
