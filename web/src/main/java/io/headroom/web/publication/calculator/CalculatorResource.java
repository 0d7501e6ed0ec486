package io.headroom.web.publication.calculator;

import static java.util.Objects.requireNonNull;

import io.headroom.core.auction.Slips;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.qualification.Qualification;
import io.headroom.core.qualification.QualifiedCapacity;
import io.headroom.core.quantity.Currency;
import io.headroom.persistence.platform.access.Stage;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Auctions;
import io.headroom.persistence.setup.snapshot.Pack;
import io.headroom.persistence.setup.snapshot.PackKind;
import io.headroom.persistence.setup.snapshot.Packs;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.text.Measure;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.qualification.application.QualificationFigures;
import io.headroom.web.setup.auction.LongStops;
import io.headroom.web.setup.snapshot.Snapshots;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.UriInfo;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Serves the calculator to anyone. Every input is in the URL, including the exact version of the pack, so a shared link always gives the same capacity. */
@Path("/")
@Produces(Site.HTML)
public class CalculatorResource {
    private static final String SECOND = "second";

    @CheckedTemplate(basePath = "publication/calculator")
    static class Templates {
        static native TemplateInstance calculator(
                List<Option> packs,
                List<PlantClass> classes,
                @Nullable BusinessCase answer,
                boolean example,
                String address,
                Form form);
    }

    private final Packs packs;
    private final Auctions auctions;
    private final Snapshots snapshots;
    private final LongStops longStops;
    private final PastPrices pastPrices;
    private final MarketClock clock;

    CalculatorResource(
            Packs packs,
            Auctions auctions,
            Snapshots snapshots,
            LongStops longStops,
            PastPrices pastPrices,
            MarketClock clock) {
        this.packs = packs;
        this.auctions = auctions;
        this.snapshots = snapshots;
        this.longStops = longStops;
        this.pastPrices = pastPrices;
        this.clock = clock;
    }

    @GET
    @Path("calculator")
    @Guarded(Action.READ_PUBLISHED)
    public TemplateInstance calculator(UriInfo request) {
        Form form = Form.posted(request.getQueryParameters());
        List<Auction> all = auctions.newestFirst();
        Map<Long, Auction> byId = all.stream().collect(Collectors.toMap(Auction::id, auction -> auction));
        List<Pack> initial = packs.newestFirst().stream()
                .filter(pack -> pack.kind() == PackKind.INITIAL)
                .sorted(Comparator.comparing((Pack pack) -> requireNonNull(byId.get(pack.auctionId())), currentFirst()))
                .toList();
        List<Option> options = Option.of(
                initial,
                Pack::id,
                pack -> requireNonNull(byId.get(pack.auctionId())).name() + ", version " + pack.number());
        if (!initial.isEmpty() && form.value("pack").isEmpty()) {
            form.set("pack", initial.get(0).id());
        }
        String chosen =
                initial.isEmpty() ? "" : form.entry("pack", "the auction").choice(options);
        if (chosen.isEmpty()) {
            return Templates.calculator(options, List.of(), null, false, "", form);
        }
        Pack pack = packs.findById(Long.valueOf(chosen));
        Snapshots.Read read = snapshots.of(pack);
        List<PlantClass> classes = PlantClass.in(read);
        boolean example = !request.getQueryParameters().containsKey("mw");
        if (example) {
            fillExample(form, classes);
        }
        BusinessCase answer = answer(form, read, classes, requireNonNull(byId.get(pack.auctionId())), all);
        return Templates.calculator(
                options,
                classes,
                answer,
                example,
                request.getBaseUri().resolve(Links.calculator().path()) + "?" + form.query(),
                form);
    }

    /** An auction that is taking applications comes first, then any other that is under way, each with the latest deadline first. */
    private Comparator<Auction> currentFirst() {
        Instant now = clock.now();
        return Comparator.comparing(Auction::isCancelled)
                .thenComparing(auction -> auction.stage(now) != Stage.APPLICATIONS)
                .thenComparing(Auction::isOver)
                .thenComparing(Auction::applicationDeadline, Comparator.reverseOrder());
    }

    private static void fillExample(Form form, List<PlantClass> classes) {
        classes.stream()
                .min(Comparator.comparing((PlantClass each) -> !each.name().matches("(?i).*gas.*"))
                        .thenComparing(each -> !each.asksRunHours()))
                .filter(any -> form.value("class").isEmpty())
                .ifPresent(first -> form.set("class", first.name()));
        form.set("mw", 100).set("onTime", 4).set("runHours", 1_500);
    }

    /** Returns null if the form has a fault. */
    private @Nullable BusinessCase answer(
            Form form, Snapshots.Read pack, List<PlantClass> classes, Auction auction, List<Auction> all) {
        CodeVersion version = pack.snapshot().heading().codeVersion();
        List<CalculatorPlant> plants = Stream.concat(
                        Stream.of(form),
                        Stream.of(form.at(SECOND))
                                .filter(second -> !second.value("class").isEmpty()))
                .map(part -> CalculatorPlant.read(part, classes, version, pack.deRating()))
                .toList();
        BigDecimal own = form.entry("price", "your price").optionalNumber(Measure.EURO);
        int longest = pack.parameters().plantRules().longestNewYears();
        if (form.value("years").isBlank()) {
            form.set("years", longest);
        }
        int years = form.entry("years", "the length of the award").years();
        if (own != null && own.signum() < 0) {
            form.reject("price", "Your price cannot be negative");
        }
        if (form.hasErrors()) {
            return null;
        }
        BigDecimal cap = pack.snapshot().terms().auctionPriceCap();
        List<String> doubts = new ArrayList<>();
        Optional.ofNullable(own)
                .flatMap(price -> Slips.inPrice("Your price", price, Currency.EUR))
                .ifPresent(doubts::add);
        if (own != null && own.compareTo(cap) > 0) {
            doubts.add("Your price is above this auction's cap of " + Currency.EUR.show(cap)
                    + ", so it could not be offered.");
        }
        if (years > longest) {
            doubts.add("This auction's awards last at most " + Formats.of(longest, "year") + ".");
        }
        return new BusinessCase(
                plants.stream()
                        .map(plant -> candidate(plant, classes, version, pack.deRating()))
                        .toList(),
                Stream.of(
                                Stream.ofNullable(own).map(price -> new BusinessCase.Price("Your price", price)),
                                pastPrices.of(all).stream(),
                                Stream.of(new BusinessCase.Price("This auction's price cap", cap)))
                        .flatMap(prices -> prices)
                        .toList(),
                years,
                pack.parameters().rates(),
                longStops.of(auction).forYears(years),
                doubts);
    }

    private static BusinessCase.Candidate candidate(
            CalculatorPlant plant, List<PlantClass> classes, CodeVersion version, DeRatingPack pack) {
        QualifiedCapacity capacity = plant.under(new Qualification(version, pack));
        boolean mayBurn =
                classes.stream().anyMatch(each -> each.name().equals(plant.technologyClass()) && each.asksRunHours());
        return new BusinessCase.Candidate(
                plant.describe(),
                capacity.grossTotal().value(),
                QualificationFigures.gross(capacity).withWords(version, pack, plant.unit()),
                Sensitivity.of(plant, mayBurn, version, pack));
    }
}
