package io.headroom.persistence.delivery.project;

import io.headroom.persistence.platform.store.Store;
import io.headroom.persistence.registration.unit.MarketUnit;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Finds and stores units' delivery reports. */
@ApplicationScoped
public class DeliveryReports implements Store<DeliveryReport> {
    public List<DeliveryReport> newestFirst(MarketUnit unit) {
        return list("marketUnit = ?1 order by number desc", unit);
    }

    /** Returns the latest report of each Capacity Market Unit that has any, by the unit's id. */
    public Map<Long, DeliveryReport> latest() {
        return list(
                        "from DeliveryReport r where number = (select max(number) from DeliveryReport where marketUnit = r.marketUnit)")
                .stream()
                .collect(Collectors.toMap(report -> report.marketUnit().id(), report -> report));
    }
}
