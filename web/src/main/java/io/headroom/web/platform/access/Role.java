package io.headroom.web.platform.access;

import io.headroom.persistence.platform.access.Account;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

public enum Role {
    /** Not signed in, or signed in without exactly one of the other roles. */
    PUBLIC("No role"),
    PARTICIPANT("Participant"),
    OPERATOR("Operator"),
    REGULATOR("Regulator"),
    MONITOR("Monitor"),
    ADMINISTRATOR("Administrator");

    /** Those that a user can be given. */
    public static final List<Role> GIVEN = List.of(PARTICIPANT, OPERATOR, REGULATOR, MONITOR, ADMINISTRATOR);

    private final String label;

    Role(String label) {
        this.label = label;
    }

    /** Roles see different secrets, so a login that has two of them gets neither. */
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
