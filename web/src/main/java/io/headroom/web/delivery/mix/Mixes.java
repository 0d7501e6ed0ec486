package io.headroom.web.delivery.mix;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.qualification.UnitKind;
import io.headroom.persistence.clearing.award.AwardedCapacity;
import io.headroom.persistence.delivery.mix.MixProposal;
import io.headroom.persistence.delivery.mix.MixProposals;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.application.Assessment;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.registration.unit.PlantId;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.qualification.application.Assessor;
import io.headroom.web.qualification.application.Questions;
import io.headroom.web.registration.unit.MarketUnitGate;
import io.headroom.web.setup.snapshot.Snapshots;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.NotFoundException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Loads a unit's {@link Mix}, after checking that the user's role and company allow the action. */
@ApplicationScoped
class Mixes {
    private final MarketUnitGate gate;
    private final Applications applications;
    private final MixProposals proposals;
    private final AwardedCapacity awards;
    private final Assessor assessor;
    private final Snapshots snapshots;
    private final MarketClock clock;

    Mixes(
            MarketUnitGate gate,
            Applications applications,
            MixProposals proposals,
            AwardedCapacity awards,
            Assessor assessor,
            Snapshots snapshots,
            MarketClock clock) {
        this.gate = gate;
        this.applications = applications;
        this.proposals = proposals;
        this.awards = awards;
        this.assessor = assessor;
        this.snapshots = snapshots;
        this.clock = clock;
    }

    /**
     * Loads the mix. Answers "not found" unless the unit last qualified with an Aggregated Generator Unit and has not
     * been regrouped since.
     */
    Mix read(Actor actor, Action action, long unitId) {
        return of(gate.read(actor, action, unitId));
    }

    Mix lock(Actor actor, Action action, long unitId, String revision) {
        Mix mix = of(gate.lock(actor, action, unitId));
        Conflict.unlessSame(
                revision,
                mix.revision(),
                "The unit's mix or its awards changed while you had this page open, so nothing was saved. Check it again");
        return mix;
    }

    private Mix of(MarketUnit unit) {
        Application last =
                applications.lastQualified(unit).filter(Application::hasMix).orElseThrow(NotFoundException::new);
        Assessment decided = last.qualified().orElseThrow();
        List<MixProposal> made = proposals.newestFirst(unit);
        Set<PlantId> registered = Subject.of(unit).stream().map(Subject::plant).collect(Collectors.toSet());
        // A generator in the mix keeps the technology that it had when it joined, even if its registration has changed.
        Map<String, Subject> generators = new LinkedHashMap<>();
        Stream.of(Mix.inForce(last, made).subjects(), decided.answers().subjects(), Subject.of(unit))
                .flatMap(List::stream)
                .filter(subject -> subject.kind() == UnitKind.AGGREGATED && registered.contains(subject.plant()))
                .forEach(subject -> generators.putIfAbsent(subject.key(), subject));
        DeRatingPack pack = snapshots.of(decided.pack()).deRating();
        return new Mix(
                last,
                assessor.under(decided.codeVersion(), decided),
                generators.values().stream()
                        .map(subject -> new Questions(subject, decided.codeVersion(), pack))
                        .toList(),
                awards.byYear(decided.answers().codes(unit.code()), CapacityYear.holding(clock.now())),
                made);
    }
}
