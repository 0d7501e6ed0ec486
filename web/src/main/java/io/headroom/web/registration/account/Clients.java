package io.headroom.web.registration.account;

import io.headroom.web.platform.access.Role;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.keycloak.admin.client.CreatedResponseUtil;
import org.keycloak.admin.client.resource.ClientResource;
import org.keycloak.representations.idm.ClientRepresentation;
import org.keycloak.representations.idm.ProtocolMapperRepresentation;

/**
 * Manages clients in Keycloak: those behind companies' API credentials, and the client through which users sign in. As
 * in {@link Logins}, no call joins a transaction.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.NOT_SUPPORTED)
class Clients {
    private static final String AUDIENCE = "headroom-api";

    private final Logins logins;

    Clients(Logins logins) {
        this.logins = logins;
    }

    /**
     * Creates a client, and returns the subject that its tokens will carry. Until an account with that subject is
     * saved, the tokens give no access and nobody has been shown the secret.
     */
    String create(String clientId, String secret) {
        ProtocolMapperRepresentation audience = new ProtocolMapperRepresentation();
        audience.setName("audience");
        audience.setProtocol("openid-connect");
        audience.setProtocolMapper("oidc-audience-mapper");
        audience.setConfig(Map.of("included.custom.audience", AUDIENCE, "access.token.claim", "true"));
        ClientRepresentation client = new ClientRepresentation();
        client.setClientId(clientId);
        client.setSecret(secret);
        client.setPublicClient(false);
        client.setServiceAccountsEnabled(true);
        client.setStandardFlowEnabled(false);
        client.setDirectAccessGrantsEnabled(false);
        client.setProtocolMappers(List.of(audience));
        return Logins.call(() -> {
            ClientResource made;
            try (Response created = logins.realm().clients().create(client)) {
                made = logins.realm().clients().get(CreatedResponseUtil.getCreatedId(created));
            }
            try {
                String subject = made.getServiceAccountUser().getId();
                logins.realm()
                        .users()
                        .get(subject)
                        .roles()
                        .realmLevel()
                        .add(List.of(logins.realm()
                                .roles()
                                .get(Role.PARTICIPANT.realmRole())
                                .toRepresentation()));
                return subject;
            } catch (RuntimeException halfMade) {
                made.remove();
                throw halfMade;
            }
        });
    }

    /**
     * Sets the addresses to which Keycloak may return a user after signing in. The realm is imported only once, but an
     * installation can later move to another address.
     */
    void allowReturnTo(String addresses) {
        Logins.call(() -> {
            for (ClientRepresentation pages : logins.realm().clients().findByClientId("headroom")) {
                // Keycloak accepts any port on a loopback address only if the registered address has no port.
                String own = addresses.replaceFirst("^(http://[^:/]+):\\d+", "$1");
                // A test copy on loopback may share the realm, and must not lock out the real installation's users.
                List<String> allowed = Stream.concat(
                                pages.getRedirectUris().stream()
                                        .filter(other -> own.startsWith("http:") && other.startsWith("https:")),
                                Stream.of(own))
                        .toList();
                if (!allowed.equals(pages.getRedirectUris())) {
                    pages.setRedirectUris(allowed);
                    logins.realm().clients().get(pages.getId()).update(pages);
                }
            }
            return addresses;
        });
    }

    /** Returns the secret that Keycloak holds for the client through which users sign in. */
    Optional<String> signInSecret() {
        return Logins.call(() -> logins.realm().clients().findByClientId("headroom").stream()
                .findFirst()
                .map(ClientRepresentation::getSecret));
    }

    void delete(String clientId) {
        Logins.call(() -> {
            logins.realm()
                    .clients()
                    .findByClientId(clientId)
                    .forEach(client ->
                            logins.realm().clients().get(client.getId()).remove());
            return clientId;
        });
    }
}
