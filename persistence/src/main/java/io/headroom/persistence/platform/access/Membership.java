package io.headroom.persistence.platform.access;

import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;

/** Records that a user acts for a company, and whether the user also administers that company's users. */
@Entity
public class Membership extends Stored {
    @ManyToOne(fetch = FetchType.LAZY)
    private Account account;

    @ManyToOne(fetch = FetchType.LAZY)
    private Company company;

    private boolean administers;

    @Enumerated(EnumType.STRING)
    private Rights rights = Rights.SUBMIT;

    protected Membership() {}

    Membership(Account account, Company company, boolean administers) {
        this.account = account;
        this.company = company;
        this.administers = administers;
    }

    public Account account() {
        return account;
    }

    public Company company() {
        return company;
    }

    public boolean administers() {
        return administers;
    }

    public void administer(boolean may) {
        administers = may;
    }

    public Rights rights() {
        return rights;
    }

    public void allow(Rights given) {
        rights = given;
    }
}
