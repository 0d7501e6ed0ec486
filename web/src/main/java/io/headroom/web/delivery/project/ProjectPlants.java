package io.headroom.web.delivery.project;

import static java.util.Objects.requireNonNull;

import io.headroom.core.delivery.BuiltUnit;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.qualification.Plant;
import io.headroom.core.qualification.QualifiedCapacity;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.delivery.project.TechnologyChange;
import io.headroom.persistence.qualification.application.Answer;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Assessment;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.web.delivery.project.ProjectPlant.Entered;
import io.headroom.web.qualification.application.Assessor;
import io.headroom.web.setup.snapshot.Snapshots;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds a project's list of plants from the final qualification decisions behind the unit's awards. */
@ApplicationScoped
class ProjectPlants {

    private final Assessor assessor;
    private final Snapshots snapshots;

    ProjectPlants(Assessor assessor, Snapshots snapshots) {
        this.assessor = assessor;
        this.snapshots = snapshots;
    }

    /** Lists the plants. The applications must be in the order of their auctions, and the changes newest first. */
    List<ProjectPlant> of(List<Application> applications, List<TechnologyChange> changes) {
        Map<String, List<Entered>> byPlant = applications.stream()
                .flatMap(this::entered)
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

    private Stream<Entered> entered(Application application) {
        Assessment decided = application.qualified().orElseThrow();
        Answers answers = decided.answers();
        List<Answer> plants = answers.plants();
        List<QualifiedCapacity> alone = assessor.eachPlant(decided);
        List<Megawatts> existing = Megawatts.summingTo(
                decided.figures().grossExisting(),
                alone.stream().map(plant -> plant.grossExisting().value()).toList());
        DeRatingPack pack = snapshots.of(application.auction().initialPack()).deRating();
        return IntStream.range(0, plants.size()).mapToObj(i -> {
            Plant plant = plants.get(i).plant();
            return new Entered(
                    plants.get(i),
                    requireNonNull(application.approvedDecision()).decidedAt(),
                    pack,
                    new BuiltUnit.Qualified(
                            application.auction().name(),
                            new BuiltUnit.BuiltAs(plant.technologyClass(), plant.combustion(), false),
                            plant.existing().mw(),
                            plant.total().mw(),
                            existing.get(i),
                            BuiltUnit.Qualified.grossFactor(
                                    alone.get(i).grossTotal().value(),
                                    plant.total().mw()),
                            plant.toleranceIn(pack).increase(),
                            application.grants().durationOf(answers)));
        });
    }
}
