package io.headroom.web.qualification.concern;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.qualification.concern.Concern;
import io.headroom.persistence.qualification.concern.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a Demand Site that is claimed more than once in an auction. Sites are matched by meter point number, or by name
 * if either site has no number.
 */
final class SiteCheck {
    private final List<Applications.SiteClaim> claims;
    private final Map<String, List<Applications.SiteClaim>> byReference;
    private final Map<String, List<Applications.SiteClaim>> byName;

    SiteCheck(List<Applications.SiteClaim> claims) {
        this.claims = claims;
        this.byReference = claims.stream().collect(Collectors.groupingBy(claim -> plain(claim.reference())));
        this.byName = claims.stream().collect(Collectors.groupingBy(claim -> plain(claim.name())));
    }

    List<Finding> of(Application application) {
        List<Finding> findings = new ArrayList<>();
        for (Applications.SiteClaim own : claims.stream()
                .filter(claim -> claim.applicationId() == application.id())
                .toList()) {
            String reference = plain(own.reference());
            String rivals = Stream.concat(
                            reference.isEmpty() ? Stream.of() : requireNonNull(byReference.get(reference)).stream(),
                            requireNonNull(byName.get(plain(own.name()))).stream()
                                    .filter(other -> reference.isEmpty()
                                            || plain(other.reference()).isEmpty()))
                    .filter(other -> other.componentId() != own.componentId())
                    .map(other -> other.name() + " in " + other.unitCode())
                    .distinct()
                    .sorted()
                    .collect(Collectors.joining(", "));
            if (!rivals.isEmpty()) {
                Set<String> plants = application.submittedAnswers().subjects().stream()
                        .filter(subject -> subject.unitCode().equals(own.unitCode())
                                && (!subject.isSite() || Objects.equals(subject.componentId(), own.componentId())))
                        .map(Subject::key)
                        .collect(Collectors.toSet());
                findings.add(new Finding(
                        own.name() + (reference.isEmpty() ? "" : ", meter point " + own.reference() + ",")
                                + " seems to be the same site as " + rivals,
                        new Concern.Question(
                                "A Demand Site claimed twice",
                                own.name()
                                        + " seems to be claimed more than once in this auction. Please show that it is contracted to this unit for the Capacity Year.",
                                plants,
                                Set.of(Topic.SIZE))));
            }
        }
        return findings;
    }

    private static String plain(@Nullable String text) {
        return text == null ? "" : text.replaceAll("[^\\p{L}\\p{N}]", "").toLowerCase(Locale.ROOT);
    }
}
