package io.headroom.web.testing;

import io.headroom.web.demo.DemoLogin;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;

/** Signs in the demo login that a header names, so that one test can be several users. */
@ApplicationScoped
public class HeaderLogin implements HttpAuthenticationMechanism {
    static final String HEADER = "X-Test-Login";

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext context, IdentityProviderManager providers) {
        String name = context.request().getHeader(HEADER);
        if (name == null) {
            return Uni.createFrom().nullItem();
        }
        DemoLogin login = DemoLogin.valueOf(name);
        return Uni.createFrom()
                .item(QuarkusSecurityIdentity.builder()
                        .setPrincipal(new QuarkusPrincipal(login.subject()))
                        .addRole(login.role().realmRole())
                        .build());
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext context) {
        return Uni.createFrom().item(new ChallengeData(401));
    }
}
