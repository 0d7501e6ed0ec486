package io.headroom.web.clearing.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.headroom.persistence.clearing.award.Register;
import io.headroom.persistence.clearing.run.Run;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Auctions;
import io.headroom.web.clearing.award.CorrectionNotice;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.export.Download;
import io.headroom.web.platform.export.Spreadsheet;
import io.headroom.web.platform.page.Site;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

/**
 * Serves an auction's approved results to anyone, as a page, a workbook and JSON. All three come from the JSON that was
 * frozen at approval, so the run is never decrypted.
 */
@Path("/")
@Produces(Site.HTML)
public class PublicResultsResource {
    @CheckedTemplate(basePath = "clearing/results")
    static class Templates {
        static native TemplateInstance published(
                Auction auction, ResultsDocument document, List<CorrectionNotice> corrections);
    }

    private final Auctions auctions;
    private final Register register;
    private final PublishedResults results;

    PublicResultsResource(Auctions auctions, Register register, PublishedResults results) {
        this.results = results;
        this.auctions = auctions;
        this.register = register;
    }

    @GET
    @Path("auctions/{id}/results")
    @Guarded(Action.READ_PUBLISHED)
    public TemplateInstance show(@RestPath long id) {
        ResultsDocument document = document(id);
        Auction auction = auctions.findById(id);
        return Templates.published(auction, document, CorrectionNotice.of(register.amendments(auction)));
    }

    @GET
    @Path("auctions/{id}/results.xlsx")
    @Guarded(Action.READ_PUBLISHED)
    public Response workbook(@RestPath long id) {
        ResultsDocument document = document(id);
        return Download.of(
                document.workbook(),
                Spreadsheet.TYPE,
                document.results().heading().auction() + "-results",
                "xlsx");
    }

    @Produces(MediaType.APPLICATION_JSON)
    @GET
    @Path("api/v1/auctions/{id}/results")
    @Guarded(Action.READ_PUBLISHED)
    public byte[] json(@RestPath long id) {
        return published(id).getBytes(UTF_8);
    }

    private ResultsDocument document(long id) {
        return new ResultsDocument(
                auctions.findByIdOptional(id).flatMap(results::of).orElseThrow(NotFoundException::new));
    }

    private String published(long id) {
        return auctions.findByIdOptional(id)
                .map(Auction::run)
                .map(Run::published)
                .orElseThrow(NotFoundException::new);
    }
}
