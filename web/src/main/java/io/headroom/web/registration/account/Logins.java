package io.headroom.web.registration.account;

import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.access.Account;
import io.headroom.web.platform.access.Role;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.keycloak.admin.client.CreatedResponseUtil;
import org.keycloak.admin.client.Keycloak;
import org.keycloak.admin.client.resource.RealmResource;
import org.keycloak.admin.client.resource.RoleScopeResource;
import org.keycloak.admin.client.resource.UserResource;
import org.keycloak.representations.idm.CredentialRepresentation;
import org.keycloak.representations.idm.UserRepresentation;
import org.keycloak.representations.idm.UserSessionRepresentation;

/**
 * Creates and updates users' logins in Keycloak. Each call can safely be repeated, so a retry completes a call that
 * failed halfway.
 */
@ApplicationScoped
// Keycloak's admin client answers on another thread, which must not join the caller's transaction.
@Transactional(Transactional.TxType.NOT_SUPPORTED)
class Logins {
    private static final Logger LOG = Logger.getLogger(Logins.class);

    /** Keycloak is down, or does not accept Headroom's own secret. */
    static final class Unavailable extends Refusal {
        final boolean secretRefused;

        Unavailable(boolean secretRefused) {
            super(
                    "",
                    secretRefused
                            ? "Keycloak, which keeps the logins, does not accept Headroom's client secret, so nothing was saved. Whoever runs the server must correct it"
                            : "Keycloak, which keeps the logins, could not be used, so nothing was saved. Try again in a few minutes");
            this.secretRefused = secretRefused;
        }
    }

    private final Keycloak keycloak;
    private final String realm;

    Logins(Keycloak keycloak, @ConfigProperty(name = "quarkus.keycloak.admin-client.realm") String realm) {
        this.keycloak = keycloak;
        this.realm = realm;
    }

    /**
     * Creates a disabled login with no password or role, and returns its id. A login left behind by a failed attempt is
     * reused.
     */
    String create(Invitee invitee) {
        return call(() -> {
            Optional<UserRepresentation> found = realm().users().searchByEmail(invitee.email(), true).stream()
                    .findFirst();
            if (found.isPresent()) {
                UserResource left = user(found.get().getId());
                if (found.get().isEnabled() || !left.credentials().isEmpty()) {
                    throw new Refusal(
                            "email",
                            "Keycloak already has a login with this address. It is listed in Headroom once it signs in with a role");
                }
                left.update(named(found.get(), invitee));
                return found.get().getId();
            }
            UserRepresentation login = named(new UserRepresentation(), invitee);
            // An address may hold an apostrophe, which a username may not. Users sign in by their address.
            login.setUsername(invitee.email().contains("'") ? UUID.randomUUID().toString() : invitee.email());
            login.setEmail(invitee.email());
            login.setEnabled(false);
            try (Response created = realm().users().create(login)) {
                if (created.getStatus() == Response.Status.BAD_REQUEST.getStatusCode()) {
                    throw refused(created.readEntity(String.class));
                }
                return CreatedResponseUtil.getCreatedId(created);
            }
        });
    }

    /** Whether the account's login has been deleted in Keycloak itself. */
    boolean isDeleted(Account account) {
        return call(() -> {
            // This fails first if the whole realm is missing, which also gives a 404.
            realm().users().count();
            try {
                user(account.login()).toRepresentation();
                return false;
            } catch (WebApplicationException failure) {
                if (failure.getResponse().getStatus() != Response.Status.NOT_FOUND.getStatusCode()) {
                    throw failure;
                }
                return true;
            }
        });
    }

    /** Sets the password and, only if asked to, removes any second factor. */
    void setPassword(Account account, String password, boolean endSecondFactor) {
        if (isDeleted(account)) {
            throw new Refusal(
                    "",
                    "Your login has been deleted in Keycloak. Ask Headroom's administrator for a new link, which restores it");
        }
        CredentialRepresentation credential = new CredentialRepresentation();
        credential.setType(CredentialRepresentation.PASSWORD);
        credential.setValue(password);
        credential.setTemporary(false);
        call(() -> {
            try {
                UserResource user = user(account.login());
                user.resetPassword(credential);
                user.credentials().stream()
                        .filter(held -> endSecondFactor && held.getType().equals("otp"))
                        .forEach(held -> user.removeCredential(held.getId()));
                return account;
            } catch (WebApplicationException failure) {
                if (failure.getResponse().getStatus() != Response.Status.BAD_REQUEST.getStatusCode()) {
                    throw failure;
                }
                throw new Refusal(
                        "password", "This password is not allowed. Choose another, which is not your e-mail address");
            }
        });
    }

    /** Returns the ids of the login's sessions. */
    List<String> sessions(Account account) {
        return call(() -> user(account.login()).getUserSessions().stream()
                .map(UserSessionRepresentation::getId)
                .toList());
    }

    /** Gives the login the account's role and no other, enables the login only if the account is active, and ends its
     * sessions.
     */
    void align(Account account) {
        if (isDeleted(account)) {
            return;
        }
        String role = Role.of(account).realmRole();
        List<String> others = Role.GIVEN.stream()
                .map(Role::realmRole)
                .filter(name -> !name.equals(role))
                .toList();
        call(() -> {
            UserResource user = user(account.login());
            RoleScopeResource roles = user.roles().realmLevel();
            roles.add(List.of(realm().roles().get(role).toRepresentation()));
            // Remove the roles one at a time, because Keycloak may remove every role if it is given an empty list.
            roles.listAll().stream()
                    .filter(held -> others.contains(held.getName()))
                    .forEach(held -> roles.remove(List.of(held)));
            UserRepresentation login = user.toRepresentation();
            login.setEnabled(account.isActive());
            user.update(login);
            user.logout();
            return account;
        });
    }

    private static UserRepresentation named(UserRepresentation login, Invitee invitee) {
        login.setFirstName(invitee.firstName());
        login.setLastName(invitee.lastName());
        return login;
    }

    private static Refusal refused(String answer) {
        List<Fault> faults = Stream.of("firstName", "lastName")
                .filter(answer::contains)
                .map(field -> new Fault(
                        field, "A name can have letters, spaces, apostrophes and hyphens, but no brackets or symbols"))
                .toList();
        return faults.isEmpty()
                ? new Refusal("email", "Keycloak does not accept this e-mail address")
                : new Refusal(faults);
    }

    static <T> T call(Supplier<T> work) {
        try {
            return work.get();
        } catch (ProcessingException | WebApplicationException failure) {
            LOG.warnf("Keycloak could not be used: %s", failure.toString());
            throw new Unavailable(Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                    .anyMatch(cause -> cause instanceof WebApplicationException answer
                            && answer.getResponse().getStatus() == Response.Status.UNAUTHORIZED.getStatusCode()));
        }
    }

    private UserResource user(String id) {
        return realm().users().get(id);
    }

    RealmResource realm() {
        return keycloak.realm(realm);
    }
}
