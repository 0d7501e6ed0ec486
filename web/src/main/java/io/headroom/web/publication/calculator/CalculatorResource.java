package io.headroom.web.publication.calculator;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.qualification.Qualification;
import io.headroom.core.qualification.QualifiedCapacity;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Auctions;
import io.headroom.persistence.setup.snapshot.Pack;
import io.headroom.persistence.setup.snapshot.PackKind;
import io.headroom.persistence.setup.snapshot.Packs;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Site;
import io.headroom.web.qualification.application.QualificationFigures;
import io.headroom.web.setup.snapshot.Snapshots;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Serves the de-rating calculator to anyone. Every input is in the URL, including the exact version of the pack, so a
 * shared link always gives the same answer.
 */
@Path("/")
@Produces(Site.HTML)
public class CalculatorResource {
    @CheckedTemplate(basePath = "publication/calculator")
    static class Templates {
        static native TemplateInstance calculator(
                List<Option> packs,
                List<Option> classes,
                @Nullable QualificationFigures figures,
                List<Sensitivity> sensitivities,
                String address,
                Form form);
    }

    private final Packs packs;
    private final Auctions auctions;
    private final Snapshots snapshots;

    CalculatorResource(Packs packs, Auctions auctions, Snapshots snapshots) {
        this.packs = packs;
        this.auctions = auctions;
        this.snapshots = snapshots;
    }

    @GET
    @Path("calculator")
    @Guarded(Action.READ_PUBLISHED)
    public TemplateInstance calculator(UriInfo request) {
        Form form = Form.posted(request.getQueryParameters());
        Map<Long, String> names = auctions.newestFirst().stream().collect(Collectors.toMap(Auction::id, Auction::name));
        List<Pack> initial = packs.newestFirst().stream()
                .filter(pack -> pack.kind() == PackKind.INITIAL)
                .toList();
        List<Option> options =
                Option.of(initial, Pack::id, pack -> names.get(pack.auctionId()) + ", version " + pack.number());
        if (!initial.isEmpty() && form.value("pack").isEmpty()) {
            form.set("pack", initial.get(0).id());
        }
        String chosen = initial.isEmpty() ? "" : form.entry("pack", "the pack").choice(options);
        if (chosen.isEmpty()) {
            return Templates.calculator(options, List.of(), null, List.of(), "", form);
        }
        Snapshots.Read pack = snapshots.of(packs.findById(Long.valueOf(chosen)));
        CodeVersion version = pack.snapshot().heading().codeVersion();
        List<Option> classes = Option.of(pack.deRating().technologyClasses());
        CalculatorPlant plant = request.getQueryParameters().containsKey("mw")
                ? CalculatorPlant.read(form, version, pack.deRating())
                : null;
        if (plant == null || form.hasErrors()) {
            return Templates.calculator(options, classes, null, List.of(), "", form);
        }
        QualifiedCapacity capacity = plant.under(new Qualification(version, pack.deRating()));
        return Templates.calculator(
                options,
                classes,
                QualificationFigures.gross(capacity),
                Sensitivity.of(plant, version, pack.deRating()),
                request.getBaseUri().resolve(Links.calculator().path()) + "?" + form.query(),
                form);
    }
}
