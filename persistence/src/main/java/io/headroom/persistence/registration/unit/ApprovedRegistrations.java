package io.headroom.persistence.registration.unit;

import io.headroom.persistence.platform.store.Store;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds and stores the approved registrations of units. */
@ApplicationScoped
public class ApprovedRegistrations implements Store<ApprovedRegistration> {
    public Optional<ApprovedRegistration> inForce(long unitId) {
        return find("unitId = ?1 order by id desc", unitId).firstResultOptional();
    }

    /** Returns the registration in force of each of these units that has one, by the unit's id. */
    public Map<Long, ApprovedRegistration> inForce(Set<Long> unitIds) {
        return list("id in (select max(id) from ApprovedRegistration where unitId in ?1 group by unitId)", unitIds)
                .stream()
                .collect(Collectors.toMap(ApprovedRegistration::unitId, approved -> approved));
    }
}
