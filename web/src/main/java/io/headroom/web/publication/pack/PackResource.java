package io.headroom.web.publication.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Auctions;
import io.headroom.persistence.setup.snapshot.Pack;
import io.headroom.persistence.setup.snapshot.PackKind;
import io.headroom.persistence.setup.snapshot.Packs;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.export.Download;
import io.headroom.web.platform.export.Spreadsheet;
import io.headroom.web.platform.page.Site;
import io.headroom.web.setup.snapshot.PackSnapshot;
import io.headroom.web.setup.snapshot.Snapshots;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;

/** Serves every published version of a pack to anyone, as a page, a PDF, a workbook and JSON. */
@Path("/")
@Produces(Site.HTML)
public class PackResource {

    @CheckedTemplate(basePath = "publication/pack")
    static class Templates {
        static native TemplateInstance show(Auction auction, Pack pack, Pack latest, PackDocument document);
    }

    /**
     * Generated files, cached by the pack's digest and the file type. A PDF takes a second to render, and a published
     * pack never changes.
     */
    private final Map<String, byte[]> files = new ConcurrentHashMap<>();

    private final Auctions auctions;
    private final Packs packs;
    private final Snapshots snapshots;

    PackResource(Auctions auctions, Packs packs, Snapshots snapshots) {
        this.auctions = auctions;
        this.packs = packs;
        this.snapshots = snapshots;
    }

    static PackKind kind(String slug) {
        return Stream.of(PackKind.values())
                .filter(kind -> kind.slug().equals(slug))
                .findFirst()
                .orElseThrow(NotFoundException::new);
    }

    @GET
    @Path("auctions/{id}/packs/{kind}/{number}")
    @Guarded(Action.READ_PUBLISHED)
    public TemplateInstance show(@RestPath long id, @RestPath String kind, @RestPath int number) {
        Pack pack = pack(id, kind, number);
        Auction auction = auctions.findById(id);
        return Templates.show(auction, pack, auction.latest(pack.kind()).orElseThrow(), document(pack));
    }

    @GET
    @Path("auctions/{id}/packs/{kind}/{number}/pack.pdf")
    @Guarded(Action.READ_PUBLISHED)
    public Response pdf(@RestPath long id, @RestPath String kind, @RestPath int number) {
        return file(pack(id, kind, number), "pdf", "application/pdf", PackPdf::of);
    }

    @GET
    @Path("auctions/{id}/packs/{kind}/{number}/pack.xlsx")
    @Guarded(Action.READ_PUBLISHED)
    public Response workbook(@RestPath long id, @RestPath String kind, @RestPath int number) {
        return file(pack(id, kind, number), "xlsx", Spreadsheet.TYPE, PackDocument::workbook);
    }

    /** Returns the pack's JSON as the exact bytes whose SHA-256 is shown on its page. */
    @GET
    @Path("api/v1/auctions/{id}/packs/{kind}/{number}")
    @Produces(MediaType.APPLICATION_JSON)
    @Guarded(Action.READ_PUBLISHED)
    public byte[] json(@RestPath long id, @RestPath String kind, @RestPath int number) {
        return pack(id, kind, number).snapshot().getBytes(UTF_8);
    }

    private Pack pack(long id, String kind, int number) {
        return packs.version(id, kind(kind), number).orElseThrow(NotFoundException::new);
    }

    private PackDocument document(Pack pack) {
        PackSnapshot snapshot = snapshots.of(pack).snapshot();
        return PackDocument.of(
                snapshot,
                packs.version(pack.auctionId(), pack.kind(), pack.number() - 1)
                        .map(earlier ->
                                PackListing.differences(snapshots.of(earlier).snapshot(), snapshot))
                        .orElse(List.of()),
                pack.digest());
    }

    private Response file(Pack pack, String extension, String type, Function<PackDocument, byte[]> writer) {
        PackDocument document = document(pack);
        return Download.of(
                files.computeIfAbsent(pack.digest() + extension, key -> writer.apply(document)),
                type,
                document.fileName(),
                extension);
    }
}
