package io.headroom.web.platform.error;

import io.headroom.persistence.platform.access.Account;
import io.headroom.persistence.platform.access.Accounts;
import io.headroom.persistence.platform.audit.Audience;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.audit.AuditTrail;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import org.jboss.logging.Logger;

/**
 * Records in the audit trail each request that a signed-in user was denied. Anonymous visitors are only asked to sign
 * in, and are not recorded.
 */
@ApplicationScoped
public class Denials {
    private static final Logger LOG = Logger.getLogger(Denials.class);
    private static final int MOST_CHARACTERS = 200;

    private final Viewer viewer;
    private final Accounts accounts;
    private final AuditTrail audit;

    Denials(Viewer viewer, Accounts accounts, AuditTrail audit) {
        this.viewer = viewer;
        this.accounts = accounts;
        this.audit = audit;
    }

    public void record(String method, String path, String why) {
        Action action = viewer.attempted();
        // An address with no route has no action, and is answered on a thread that may not ask the database about the
        // login.
        if (action != null && action != Action.READ_PUBLISHED && viewer.signedIn()) {
            String request = method + " "
                    + path.substring(0, Math.min(path.length(), MOST_CHARACTERS))
                            .replaceAll("[^ -~]", "?");
            try {
                Actor actor = viewer.actor();
                QuarkusTransaction.requiringNew()
                        .run(() -> audit.record(
                                actor,
                                action,
                                new Change(
                                                RecordType.ACCOUNT,
                                                accounts.withSubject(actor.subject())
                                                        .map(Account::id)
                                                        .orElse(0L),
                                                "Was denied " + request)
                                        .because(why)
                                        .seenOnlyBy(Audience.STAFF)));
            } catch (RuntimeException unrecorded) {
                LOG.warnf(unrecorded, "The denial of %s could not be recorded", request);
            }
        }
    }
}
