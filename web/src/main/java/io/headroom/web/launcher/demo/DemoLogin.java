package io.headroom.web.launcher.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.headroom.web.platform.access.Role;
import java.util.Locale;
import java.util.UUID;

/** The users who can sign in to the demo. Each is named after its role, and none represents a real person. */
public enum DemoLogin {
    PARTICIPANT(Role.PARTICIPANT, "Participant", "Participant, for Alder Power"),
    PARTICIPANT2(Role.PARTICIPANT, "Second Participant", "Participant, for Birch Storage"),
    AGENT(Role.PARTICIPANT, "Agent", "Participant, as agent for the other companies"),
    OPERATOR(Role.OPERATOR, "Operator", "System Operators"),
    OPERATOR2(Role.OPERATOR, "Second Operator", "System Operators"),
    REGULATOR(Role.REGULATOR, "Regulator", "Regulatory Authorities"),
    MONITOR(Role.MONITOR, "Monitor", "Monitor, who reads and changes nothing"),
    ADMINISTRATOR(Role.ADMINISTRATOR, "Administrator", "Administrator of companies and users");

    public static final String PASSWORD = "headroom-demo";
    public static final String FIRST_NAME = "Demo";

    private final Role role;
    private final String lastName;
    private final String description;

    DemoLogin(Role role, String lastName, String description) {
        this.role = role;
        this.lastName = lastName;
        this.description = description;
    }

    public String username() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The user's id in Keycloak. */
    public String subject() {
        return UUID.nameUUIDFromBytes(("headroom-demo:" + username()).getBytes(UTF_8))
                .toString();
    }

    public String email() {
        return username() + "@demo.example";
    }

    public Role role() {
        return role;
    }

    public String lastName() {
        return lastName;
    }

    public String fullName() {
        return FIRST_NAME + " " + lastName;
    }

    public String description() {
        return description;
    }
}
