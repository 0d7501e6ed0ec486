package io.headroom.persistence.platform.access;

import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.Entity;

/** A participant in the market: a company that owns units, and that users act for. */
@Entity
public class Company extends Stored {
    private String name;

    protected Company() {}

    public Company(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }

    public void rename(String to) {
        name = to;
    }
}
