package io.headroom.web.clearing.results;

import io.headroom.persistence.clearing.offer.ReceiptList;
import io.headroom.persistence.clearing.offer.ReceiptLists;
import io.headroom.persistence.clearing.run.Run;
import io.headroom.persistence.clearing.run.Runs;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Auctions;
import io.headroom.web.clearing.offer.StandingReceipts;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.proof.Signer;
import io.headroom.web.platform.text.Json;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Serves, to anyone, what is needed to check an auction: the public key, the lot, and the receipts at each gate closure. */
@Path("/")
@Produces(Site.HTML)
public class ProofResource {
    public record Closure(ReceiptList list, StandingReceipts standing) {}

    @CheckedTemplate(basePath = "clearing/results")
    static class Templates {
        static native TemplateInstance proof(
                Auction auction,
                String publicKey,
                List<Closure> closures,
                @Nullable Results results,
                List<Run> abandoned);
    }

    private final Auctions auctions;
    private final ReceiptLists lists;
    private final Runs runs;
    private final Signer signer;

    ProofResource(Auctions auctions, ReceiptLists lists, Runs runs, Signer signer) {
        this.auctions = auctions;
        this.lists = lists;
        this.runs = runs;
        this.signer = signer;
    }

    @GET
    @Path("auctions/{id}/proof")
    @Guarded(Action.READ_PUBLISHED)
    public TemplateInstance show(@RestPath long id) {
        Auction auction =
                auctions.findByIdOptional(id).filter(Auction::hasFinalPack).orElseThrow(NotFoundException::new);

        return Templates.proof(
                auction,
                signer.publicKey(),
                lists.newestFirst(id).stream()
                        .map(list -> new Closure(list, Json.read(list.published(), StandingReceipts.class)))
                        .toList(),
                Optional.ofNullable(auction.run())
                        .map(Run::published)
                        .map(json -> Json.read(json, Results.class))
                        .orElse(null),
                auction.isCancelled() ? runs.newestFirst(id) : List.of());
    }

    /** Returns a list of receipts as the exact bytes whose SHA-256 is shown on the page. */
    @GET
    @Path("api/v1/auctions/{id}/receipt-lists/{number}")
    @Produces(MediaType.APPLICATION_JSON)
    @Guarded(Action.READ_PUBLISHED)
    public String list(@RestPath long id, @RestPath int number) {
        return lists.newestFirst(id).stream()
                .filter(list -> list.number() == number)
                .findFirst()
                .orElseThrow(NotFoundException::new)
                .published();
    }
}
