package io.headroom.web.qualification.application;

import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Answer;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.qualification.application.Submission;
import io.headroom.persistence.qualification.application.Submissions;
import io.headroom.persistence.qualification.exceptionrequest.ExceptionKind;
import io.headroom.persistence.qualification.exceptionrequest.ExceptionRuling;
import io.headroom.persistence.qualification.exceptionrequest.ExceptionRulings;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.page.Link;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Ends a unit's exceptions when its MW rise or its plant changes [A19]. The regulator granted them to the plant that it
 * saw, and can be asked again.
 */
@ApplicationScoped
public class LapseExceptions {
    /** A granted exception that some answers would end, and why. */
    public record Lapse(ExceptionRuling ruling, String cause) {}

    private final ExceptionRulings rulings;
    private final Submissions submissions;
    private final MarketClock clock;
    private final AuditTrail audit;

    LapseExceptions(ExceptionRulings rulings, Submissions submissions, MarketClock clock, AuditTrail audit) {
        this.rulings = rulings;
        this.submissions = submissions;
        this.clock = clock;
        this.audit = audit;
    }

    /** Lists the exceptions that would lapse if these answers replaced the submitted ones. */
    public List<Lapse> wouldLapse(Application application, Answers answers) {
        if (!application.grants().isAny()) {
            return List.of();
        }
        return Stream.of(ExceptionKind.values())
                .flatMap(kind -> rulings.newestFirst(application, kind).stream().limit(1))
                .filter(ruling -> ruling.grant().granted())
                .flatMap(ruling -> cause(ruledOn(ruling), answers).map(cause -> new Lapse(ruling, cause)).stream())
                .toList();
    }

    /** Records each lapse. The caller must hold the application's lock. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void run(Actor actor, Action action, Application application, Answers answers) {
        for (Lapse lapse : wouldLapse(application, answers)) {
            ExceptionRuling ended = lapse.ruling().lapse(lapse.cause(), clock.now(), actor.name());
            ExceptionKind kind = ended.grant().kind();
            rulings.persist(ended);
            application.grant(ended.grant().appliedTo(application.grants()));
            String title = "An exception for " + application.title() + " has lapsed";
            Link link = Links.exceptionRequest(application.id(), kind.slug());
            audit.record(
                    actor,
                    action,
                    new Change(RecordType.APPLICATION, application.id(), kind.label() + ". " + ended.outcome())
                            .because(lapse.cause()),
                    Notification.toCompany(application.marketUnit().company(), title, link),
                    Notification.toRole(Role.REGULATOR, title, link));
        }
    }

    private Answers ruledOn(ExceptionRuling ruling) {
        List<Submission> versions = submissions.newestFirst(ruling.application());
        return versions.stream()
                .filter(version -> !version.submittedAt().isAfter(ruling.ruledAt()))
                .findFirst()
                .orElse(versions.get(versions.size() - 1))
                .assessment()
                .answers();
    }

    private static Optional<String> cause(Answers ruledOn, Answers now) {
        for (Answer plant : now.plants()) {
            Subject subject = plant.subject();
            Answer was = ruledOn.about(subject).orElse(null);
            if (was == null
                    || was.subject().nodeId() != subject.nodeId()
                    || !was.subject().technology().equals(subject.technology())) {
                return Optional.of("The plant has changed since the ruling: " + subject.name()
                        + " is new, or has another node or technology");
            }
            if (plant.total().mw().isAbove(was.total().mw())) {
                return Optional.of(subject.name() + " has risen from "
                        + was.total().mw() + " MW to " + plant.total().mw() + " MW since the ruling");
            }
            if (!plant.existing().mw().equals(was.existing().mw())
                    && (plant.existing().mw().isAbove(was.existing().mw())
                            || added(plant).isAbove(added(was)))) {
                return Optional.of(
                        "Capacity of " + subject.name() + " has moved between existing and new since the ruling");
            }
        }
        return now.plants().size() < ruledOn.plants().size()
                ? Optional.of("Plant has been removed since the ruling")
                : Optional.empty();
    }

    private static Megawatts added(Answer plant) {
        return plant.total().mw().minus(plant.existing().mw());
    }
}
