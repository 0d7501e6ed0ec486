package io.headroom.web.delivery.project;

import static java.util.Objects.requireNonNull;

import io.headroom.core.delivery.BuiltUnit;
import io.headroom.core.delivery.DeliveryInput;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.qualification.Plant;
import io.headroom.core.qualification.QualifiedCapacity;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.clearing.award.PastAuction;
import io.headroom.persistence.clearing.award.PastUnit;
import io.headroom.persistence.clearing.award.RegisterEntry;
import io.headroom.persistence.delivery.project.Replacement;
import io.headroom.persistence.delivery.project.TechnologyChange;
import io.headroom.persistence.qualification.application.Answer;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Assessment;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.delivery.project.ProjectPlant.Entered;
import io.headroom.web.platform.text.Json;
import io.headroom.web.qualification.application.Assessor;
import io.headroom.web.setup.snapshot.DeRating;
import io.headroom.web.setup.snapshot.Snapshots;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Builds a project's auctions and plants from the qualifications behind the unit's awards: final decisions, or imported figures. */
@ApplicationScoped
class ProjectPlants {
    /** How the unit qualified in one auction. */
    record InAuction(DeliveryInput.Awarding auction, List<Entered> plants) {}

    private final Assessor assessor;
    private final Snapshots snapshots;

    ProjectPlants(Assessor assessor, Snapshots snapshots) {
        this.assessor = assessor;
        this.snapshots = snapshots;
    }

    /** Lists the unit's qualifications in the order of their auctions. */
    List<InAuction> qualifications(List<NewAward> awards) {
        return awards.stream()
                .filter(NewAward::canBeAssessed)
                .map(NewAward::first)
                .collect(Collectors.toMap(
                        RegisterEntry::source, entry -> entry, (first, next) -> first, LinkedHashMap::new))
                .values()
                .stream()
                .sorted(Comparator.comparing(RegisterEntry::heldAt))
                .map(entry -> entry.application() == null
                        ? imported(requireNonNull(entry.imported()).from())
                        : decided(entry.application()))
                .toList();
    }

    /** Lists the plants. The changes must be newest first, and the replacements oldest first. */
    static List<ProjectPlant> of(
            List<InAuction> qualifications, List<TechnologyChange> changes, List<Replacement> replacements) {
        Map<String, List<Entered>> byPlant = qualifications.stream()
                .flatMap(in -> replaced(in.plants(), replacements).stream())
                .collect(Collectors.groupingBy(
                        plant -> plant.answer().subject().key(), LinkedHashMap::new, Collectors.toList()));
        Set<String> names = new HashSet<>();
        return byPlant.values().stream()
                .map(all -> {
                    Subject subject = all.get(all.size() - 1).answer().subject();
                    return new ProjectPlant(
                            names.add(subject.name())
                                    ? subject.name()
                                    : subject.name() + " (" + subject.unitCode() + ", " + subject.key() + ")",
                            all,
                            changes.stream()
                                    .filter(change -> change.isOf(subject))
                                    .toList());
                })
                .toList();
    }

    /** Puts each replacement in the place of the generator that qualified, unless it qualified in that auction itself. */
    private static List<Entered> replaced(List<Entered> qualified, List<Replacement> replacements) {
        List<Entered> plants = new ArrayList<>(qualified);
        for (Replacement agreed : replacements) {
            if (plants.stream().noneMatch(plant -> plant.isGenerator(agreed.componentId()))) {
                plants.replaceAll(plant -> plant.isGenerator(agreed.replacedId())
                                && !plant.decidedAt().isAfter(agreed.agreedAt())
                        ? plant.replacedBy(agreed)
                        : plant);
            }
        }
        return plants;
    }

    private InAuction decided(Application application) {
        Assessment decided = application.qualified().orElseThrow();
        Answers answers = decided.answers();
        List<QualifiedCapacity> alone = assessor.eachPlant(decided);
        List<Megawatts> existing = Megawatts.summingTo(
                decided.figures().grossExisting(),
                alone.stream().map(plant -> plant.grossExisting().value()).toList());
        Auction auction = application.auction();
        DeRatingPack pack = snapshots.of(auction.initialPack()).deRating();
        List<Answer> plants = answers.plants();
        return inAuction(
                new DeliveryInput.Awarding(auction.name(), auction.gateClosure(), pack),
                requireNonNull(application.approvedDecision()).decidedAt(),
                plants,
                IntStream.range(0, plants.size())
                        .mapToObj(i -> new PastUnit.DeRated(
                                existing.get(i),
                                alone.get(i).grossTotal().value(),
                                plants.get(i).plant().toleranceIn(pack).increase()))
                        .toList(),
                application.grants().durationOf(answers));
    }

    private static InAuction imported(PastUnit unit) {
        PastAuction auction = unit.auction();
        Answers answers = unit.sizes().orElseThrow();
        return inAuction(
                new DeliveryInput.Awarding(
                        auction.label(),
                        auction.heldAt(),
                        Json.read(requireNonNull(auction.deRating()), DeRating.class)
                                .value()),
                auction.heldAt(),
                answers.plants(),
                unit.figures(),
                answers.durationYears());
    }

    private static InAuction inAuction(
            DeliveryInput.Awarding auction,
            Instant decidedAt,
            List<Answer> plants,
            List<PastUnit.DeRated> figures,
            int years) {
        return new InAuction(
                auction,
                IntStream.range(0, plants.size())
                        .mapToObj(i -> {
                            Plant plant = plants.get(i).plant();
                            PastUnit.DeRated deRated = figures.get(i);
                            return new Entered(
                                    plants.get(i),
                                    decidedAt,
                                    auction.pack(),
                                    new BuiltUnit.Qualified(
                                            auction.id(),
                                            new BuiltUnit.BuiltAs(plant.technologyClass(), plant.combustion(), false),
                                            plant.existing().mw(),
                                            plant.total().mw(),
                                            deRated.grossExisting(),
                                            BuiltUnit.Qualified.grossFactor(
                                                    deRated.grossTotal(),
                                                    plant.total().mw()),
                                            deRated.increaseTolerance(),
                                            years));
                        })
                        .toList());
    }
}
