package io.headroom.web.clearing.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.persistence.clearing.run.Run;
import io.headroom.web.clearing.run.RunRecords;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.export.Download;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.proof.Signed;
import io.headroom.web.platform.proof.Signer;
import io.headroom.web.platform.text.Json;
import io.headroom.web.setup.auction.AuctionGate;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;

/**
 * Lets staff download a run's bundle: one JSON file with the run's input, its result, the digest of each, any published results, and a signature. The bundle
 * holds every offer, so each download is recorded in the audit trail.
 */
@Path("/")
@Produces(Site.HTML)
public class BundleResource {
    private final Viewer viewer;
    private final AuctionGate gate;
    private final RunRecords records;
    private final Signer signer;

    BundleResource(Viewer viewer, AuctionGate gate, RunRecords records, Signer signer) {
        this.viewer = viewer;
        this.gate = gate;
        this.records = records;
        this.signer = signer;
    }

    @GET
    @Path("auctions/{id}/runs/{number}/bundle.json")
    @Guarded(Action.READ_RUN)
    public Response download(@RestPath long id, @RestPath int number) {
        Run run = records.find(viewer.actor(), Action.READ_RUN, id, number);
        records.disclose(viewer.actor(), run, "in its bundle");
        JsonNode input = Json.parse(records.inputText(run));
        ObjectNode bundle = Json.object()
                .put("format", Bundles.formatOf(input))
                .put("inputSha256", run.inputDigest())
                .put("resultSha256", run.resultDigest());
        if (Bundles.formatOf(input) > 1) {
            Optional.ofNullable(run.published()).ifPresent(results -> bundle.set("published", Json.parse(results)));
            bundle.setAll(signer.sign(Signed.BUNDLE, bundle));
        }
        bundle.set("input", input);
        bundle.set("result", Json.parse(records.resultText(run)));
        return Download.json(
                Json.indented(bundle), gate.read(viewer.actor(), id).name() + "-run-" + number + "-bundle");
    }
}
