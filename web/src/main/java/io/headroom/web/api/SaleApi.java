package io.headroom.web.api;

import io.headroom.persistence.registration.sale.Sale;
import io.headroom.web.delivery.sale.AgreeSale;
import io.headroom.web.delivery.sale.SaleGate;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Entry;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.text.Json;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The API routes through which a company proposes, accepts or calls off the sale of a unit. */
@Path("/")
@Produces(MediaType.APPLICATION_JSON)
public class SaleApi {
    record SaleJson(
            long sale,
            String unit,
            String seller,
            String buyer,
            Sale.Status status,
            String note,
            String proposedAt,
            @Nullable String endedAt) {
        static SaleJson of(Sale sale) {
            return new SaleJson(
                    sale.id(),
                    sale.marketUnit().code(),
                    sale.seller().name(),
                    sale.buyer().name(),
                    sale.status(),
                    sale.note(),
                    sale.proposedAt().toString(),
                    sale.endedAt() == null ? null : sale.endedAt().toString());
        }
    }

    private record Proposal(String unit, String buyer, String note) {}

    private final Viewer viewer;
    private final OwnRecords own;
    private final SaleGate gate;
    private final AgreeSale agree;

    SaleApi(Viewer viewer, OwnRecords own, SaleGate gate, AgreeSale agree) {
        this.viewer = viewer;
        this.own = own;
        this.gate = gate;
        this.agree = agree;
    }

    @GET
    @Path("api/v1/sales")
    @Guarded(Action.AGREE_SALE)
    public String list(@BeanParam Paging paging) {
        return paging.of(gate.all(viewer.actor()), SaleJson::of);
    }

    @GET
    @Path("api/v1/sales/{number}")
    @Guarded(Action.AGREE_SALE)
    public String show(@RestPath long number) {
        return Json.write(SaleJson.of(gate.read(viewer.actor(), Action.AGREE_SALE, number)));
    }

    @POST
    @Path("api/v1/sales")
    @Consumes(MediaType.APPLICATION_JSON)
    @Guarded(Action.AGREE_SALE)
    public Response propose(InputStream body) {
        Proposal given = JsonBody.read(
                JsonBody.parse(body),
                fields -> new Proposal(
                        JsonBody.line(fields, "unit"),
                        JsonBody.line(fields, "buyer"),
                        JsonBody.text(fields, "note", Entry.PARAGRAPHS)));
        long id = agree.propose(
                viewer.actor(), own.unit(viewer.actor(), given.unit()).id(), given.buyer(), given.note());
        return Response.status(Response.Status.CREATED)
                .header("Location", Links.apiSale(id).path())
                .entity(show(id))
                .build();
    }

    @POST
    @Path("api/v1/sales/{number}/acceptance")
    @Guarded(Action.AGREE_SALE)
    public String accept(@RestPath long number) {
        agree.accept(viewer.actor(), number, null);
        return show(number);
    }

    @POST
    @Path("api/v1/sales/{number}/cancellation")
    @Guarded(Action.AGREE_SALE)
    public String callOff(@RestPath long number) {
        agree.callOff(viewer.actor(), number);
        return show(number);
    }
}
