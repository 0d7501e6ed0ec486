package io.headroom.persistence.setup.holiday;

import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.Entity;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The regulator adds a day to the list of holidays or, if the name is null, takes a day off it. */
@Entity
public class HolidayChange extends Stored {

    private LocalDate day;

    private @Nullable String name;

    private String reason;

    protected HolidayChange() {}

    public HolidayChange(LocalDate day, @Nullable String name, String reason) {
        this.day = day;
        this.name = name;
        this.reason = reason;
    }

    public LocalDate day() {
        return day;
    }

    public @Nullable String name() {
        return name;
    }

    public String reason() {
        return reason;
    }
}
