package io.headroom.web.overview.home;

import io.headroom.persistence.platform.access.Accounts;
import io.headroom.persistence.platform.inbox.Outbox;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.page.Links;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;

/**
 * Lists the administrator's tasks: e-mails that could not be sent, changes that Keycloak has not yet applied, and
 * invitations that have not been accepted.
 */
@ApplicationScoped
class AdministratorAgenda {
    private final Accounts accounts;
    private final Outbox outbox;

    AdministratorAgenda(Accounts accounts, Outbox outbox) {
        this.accounts = accounts;
        this.outbox = outbox;
    }

    List<Agenda.Item> items() {
        List<Agenda.Item> items = new ArrayList<>();
        long failing = outbox.failing();
        if (failing > 0) {
            items.add(new Agenda.Item(
                    "Check the mail server",
                    Formats.of(failing, "e-mail") + " could not be sent yet",
                    Links.outbox(),
                    null));
        }
        accounts.withStaleLogins()
                .forEach(account -> items.add(new Agenda.Item(
                        "Check Keycloak for " + account.name(),
                        "It has yet to take a change that holds in Headroom",
                        account.isPerson() ? Links.user(account.id()) : Links.companies(),
                        null)));
        accounts.list("invited and not removed order by name")
                .forEach(account -> items.add(new Agenda.Item(
                        "Follow up the invitation of " + account.name(),
                        account.linkExpires() == null
                                ? "They need a new link to choose a password"
                                : "No password has been chosen",
                        Links.user(account.id()),
                        account.linkExpires())));
        return items;
    }
}
