package io.headroom.web.platform.inbox;

import io.headroom.persistence.platform.access.Account;
import io.headroom.persistence.platform.access.Company;
import io.headroom.persistence.platform.inbox.Outbox;
import io.headroom.persistence.platform.inbox.OutboxMail;
import io.headroom.web.platform.page.Link;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Adds e-mails to the outbox for {@link MailSender} to send. It does nothing if no mail server is configured. */
@ApplicationScoped
public class MailQueue {
    private final boolean on;
    private final String address;
    private final Outbox outbox;
    private final Site site;
    private final MarketClock clock;

    MailQueue(
            @ConfigProperty(name = "headroom.smtp.host") Optional<String> host,
            @ConfigProperty(name = "headroom.address") String address,
            Outbox outbox,
            Site site,
            MarketClock clock) {
        this.on = host.isPresent();
        this.address = address.replaceFirst("/$", "");
        this.outbox = outbox;
        this.site = site;
        this.clock = clock;
    }

    public boolean isOn() {
        return on;
    }

    /** Returns the full URL of a path. The host comes from the configuration, never from a request's headers. */
    public String addressOf(String path) {
        return address + path;
    }

    /**
     * Queues an e-mail made of the text followed by the link. Returns false if no mail server is configured or the
     * account has no e-mail address.
     */
    @Transactional(Transactional.TxType.MANDATORY)
    public boolean queue(Account to, @Nullable Company company, String subject, String text, Link link) {
        if (!on || to.email() == null) {
            return false;
        }
        outbox.persist(new OutboxMail(
                to,
                company,
                "Headroom: " + subject.replaceAll("[\\v\\p{Cc}]+", " "),
                text + "\n" + addressOf(link.path()) + "\n\n" + Site.disclaimer(site.isDemo()) + "\n",
                clock.now()));
        return true;
    }
}
