package io.headroom.web.platform.inbox;

import io.headroom.persistence.platform.inbox.Message;
import io.headroom.persistence.platform.inbox.Messages;
import io.headroom.persistence.platform.inbox.Outbox;
import io.headroom.persistence.platform.inbox.OutboxMail;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Paged;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.time.MarketClock;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/**
 * Serves each signed-in user's inbox of notifications, and the administrator's outbox of e-mails that are waiting to be
 * sent.
 */
@Path("/")
@Produces(Site.HTML)
public class InboxResource {
    @CheckedTemplate(basePath = "platform/inbox")
    static class Templates {
        static native TemplateInstance list(Paged<Message> page, boolean anyUnread);

        static native TemplateInstance outbox(boolean on, Paged<OutboxMail> page);
    }

    private final Viewer viewer;
    private final Messages messages;
    private final Outbox outbox;
    private final MailQueue mailQueue;
    private final MarketClock clock;

    InboxResource(Viewer viewer, Messages messages, Outbox outbox, MailQueue mailQueue, MarketClock clock) {
        this.viewer = viewer;
        this.messages = messages;
        this.outbox = outbox;
        this.mailQueue = mailQueue;
        this.clock = clock;
    }

    @GET
    @Path("inbox")
    @Guarded(Action.READ_NOTICES)
    public TemplateInstance list(@RestQuery int page) {
        return Templates.list(
                Paged.of(messages.shownTo(viewer.account()), page),
                messages.unread(viewer.account()).count() > 0);
    }

    @GET
    @Path("inbox/{id}")
    @Guarded(Action.READ_NOTICES)
    @Transactional
    public Response open(@RestPath long id) {
        Message message = messages.shownTo(viewer.account(), id).orElseThrow(NotFoundException::new);
        message.markRead();
        return Redirect.to(Links.of(message));
    }

    /**
     * Marks notifications as read, up to the given id. The id is that of the newest notification on the page, so any
     * that arrived later stay unread.
     */
    @POST
    @Path("inbox/{id}/read")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.READ_NOTICES)
    @Transactional
    public Response markRead(@RestPath long id) {
        messages.markRead(viewer.account(), id);
        return Redirect.to(Links.home(), "Your notifications are marked as read.");
    }

    /** Lists the waiting e-mails without their subjects or text, because the administrator never sees market data. */
    @GET
    @Path("outbox")
    @Guarded(Action.WATCH_MAIL)
    public TemplateInstance outbox(@RestQuery int page) {
        return Templates.outbox(mailQueue.isOn(), Paged.of(outbox.waiting(), page));
    }

    @POST
    @Path("outbox")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.WATCH_MAIL)
    @Transactional
    public Response retry() {
        outbox.makeAllDue(clock.now());
        return Redirect.to(
                Links.outbox(), "Every waiting e-mail will now be tried again. Reload this page in a moment.");
    }
}
