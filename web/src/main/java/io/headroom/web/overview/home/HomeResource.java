package io.headroom.web.overview.home;

import io.headroom.core.working.Assumption;
import io.headroom.persistence.platform.inbox.Message;
import io.headroom.persistence.platform.inbox.Messages;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Auctions;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.ByClient;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Paged;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.setup.auction.AuctionGate;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Serves the home page, which shows anyone the auctions and shows a signed-in user their tasks and unread
 * notifications. It also serves the sign-in link and the public list of Headroom's assumptions.
 */
@Path("/")
@Produces(Site.HTML)
public class HomeResource {
    private static final int NOTIFICATIONS_SHOWN = 5;

    @CheckedTemplate(basePath = "overview/home")
    static class Templates {
        static native TemplateInstance home(
                Agenda.Waiting agenda, @Nullable Paged<Message> unread, List<Auction> auctions);

        static native TemplateInstance assumptions(List<Assumption> assumptions);
    }

    private final Viewer viewer;
    private final Auctions auctions;
    private final Agenda agenda;
    private final Messages messages;

    HomeResource(Viewer viewer, Auctions auctions, Agenda agenda, Messages messages) {
        this.viewer = viewer;
        this.auctions = auctions;
        this.agenda = agenda;
        this.messages = messages;
    }

    @GET
    @ByClient
    @Guarded(Action.READ_PUBLISHED)
    public TemplateInstance home() {
        Actor actor = viewer.actor();
        List<Auction> visible = AuctionGate.visible(actor, auctions.newestFirst());
        return Templates.home(
                agenda.of(actor, visible),
                viewer.may(Action.READ_NOTICES)
                        ? Paged.of(messages.unread(viewer.account()), 1, NOTIFICATIONS_SHOWN)
                        : null,
                visible);
    }

    /**
     * Returns the user to the home page. The route's guard has already sent an anonymous visitor to Keycloak to sign
     * in.
     */
    @GET
    @Path("login")
    @Guarded(Action.SIGN_IN)
    public Response login() {
        return Redirect.to(Links.home());
    }

    @GET
    @Path("assumptions")
    @Guarded(Action.READ_PUBLISHED)
    public TemplateInstance assumptions() {
        return Templates.assumptions(List.of(Assumption.values()));
    }
}
