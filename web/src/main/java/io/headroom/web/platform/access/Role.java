package io.headroom.web.platform.access;

import io.headroom.persistence.platform.access.Account;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The role of a user, which decides what they may see and do. Each user has one role, and {@link Action} lists what
 * each role may do.
 */
public enum Role {
    /** Not signed in, or signed in without exactly one of the other roles. */
    PUBLIC("No role"),
    PARTICIPANT("Participant"),
    OPERATOR("Operator"),
    REGULATOR("Regulator"),
    MONITOR("Monitor"),
    ADMINISTRATOR("Administrator");

    /** The roles that an administrator can give to a user. */
    public static final List<Role> GIVEN = List.of(PARTICIPANT, OPERATOR, REGULATOR, MONITOR, ADMINISTRATOR);

    private final String label;

    Role(String label) {
        this.label = label;
    }

    /**
     * Returns the one role among a login's Keycloak roles. Each role sees different confidential data, so a login with
     * two or more roles is treated as {@link #PUBLIC}.
     */
    static Role of(Set<String> realmRoles) {
        List<Role> held = Stream.of(values())
                .filter(role -> role != PUBLIC && realmRoles.contains(role.realmRole()))
                .toList();
        return held.size() == 1 ? held.get(0) : PUBLIC;
    }

    public static Role of(Account account) {
        return valueOf(account.role());
    }

    public String label() {
        return label;
    }

    public String realmRole() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isStaff() {
        return this == OPERATOR || this == REGULATOR || this == MONITOR;
    }
}
