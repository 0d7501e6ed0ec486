package io.headroom.persistence.setup.holiday;

import io.headroom.persistence.platform.store.Store;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** Finds and stores the changes to the list of holidays. */
@ApplicationScoped
public class HolidayChanges implements Store<HolidayChange> {
    public List<HolidayChange> oldestFirst() {
        return list("order by id");
    }
}
