package io.headroom.web.api;

import static java.util.Objects.requireNonNull;

import io.headroom.core.auction.CapacityPair;
import io.headroom.core.code.CapacityYear;
import io.headroom.core.quantity.Currency;
import io.headroom.core.working.Assumption;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.clearing.award.Register;
import io.headroom.persistence.clearing.award.RegisterEntry;
import io.headroom.persistence.publication.quantities.Rulings;
import io.headroom.persistence.registration.sale.Sales;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Auctions;
import io.headroom.persistence.setup.auction.Timetable;
import io.headroom.persistence.setup.auction.Timetables;
import io.headroom.persistence.setup.parameters.ParameterSets;
import io.headroom.persistence.setup.parameters.Parameters;
import io.headroom.web.clearing.award.CorrectionNotice;
import io.headroom.web.clearing.award.RegisterLine;
import io.headroom.web.clearing.award.RegisterResource;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.error.Problem;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.text.Json;
import io.headroom.web.qualification.results.QualifiedTotals;
import io.headroom.web.qualification.results.Totals;
import io.headroom.web.setup.auction.LongStops;
import io.headroom.web.setup.snapshot.DeRating;
import io.headroom.web.setup.snapshot.PackSnapshot;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/**
 * The public API routes for parameters, timetables, notices, Long Stop Dates, qualification totals, the register and
 * Headroom's assumptions. Every caller gets the same response. Packs and results, which are frozen documents, are
 * served by their own features.
 */
@Path("/")
@Produces(MediaType.APPLICATION_JSON)
public class PublicApi {
    record ParametersJson(
            int version,
            String publishedAt,
            @Nullable String reason,
            DeRating pack,
            PackSnapshot.Terms terms,
            List<PackSnapshot.Point> demandCurve,
            List<PackSnapshot.Rate> rates) {}

    record TimetableJson(
            int version,
            String setAt,
            @Nullable String reason,
            List<PackSnapshot.Dated> timetable,
            @Nullable List<PackSnapshot.Dated> otherDates) {}

    record NoticeJson(int number, String issuedAt, String reasons, List<AdjustmentJson> adjustments) {}

    record AdjustmentJson(
            String area,
            BigDecimal determinedRequiredMw,
            @Nullable BigDecimal determinedMaximumMw,
            @Nullable BigDecimal requiredMw,
            @Nullable BigDecimal maximumMw) {}

    record TotalsJson(
            String name,
            boolean withheld,
            @Nullable Integer units,
            @Nullable BigDecimal existingMw,
            @Nullable BigDecimal newMw,
            @Nullable BigDecimal totalMw) {
        static TotalsJson of(Totals totals) {
            return totals.isWithheld()
                    ? new TotalsJson(totals.name(), true, null, null, null, null)
                    : new TotalsJson(
                            totals.name(),
                            false,
                            totals.units(),
                            totals.existing().decimal(),
                            totals.added().decimal(),
                            totals.total().decimal());
        }
    }

    record QualificationJson(TotalsJson totals, List<TotalsJson> technologies, List<TotalsJson> areas) {}

    record LongStopsJson(
            String oneYear, String multiYear, @Nullable String reasons) {}

    record EntryJson(
            long entry,
            String capacityYear,
            String unit,
            String name,
            String company,
            long auctionId,
            CapacityPair.Capacity capacity,
            int years,
            int yearOfAward,
            BigDecimal awardedMw,
            BigDecimal mw,
            Currency currency,
            BigDecimal paymentPrice,
            String status,
            String auction,
            boolean imported) {
        static EntryJson of(RegisterLine line) {
            RegisterEntry entry = line.entry();
            RegisterEntry.Terms terms = line.terms();
            return new EntryJson(
                    entry.id(),
                    entry.capacityYear().toString(),
                    entry.unit().code(),
                    entry.unit().name(),
                    line.owner().name(),
                    AwardJson.auctionIdOf(entry),
                    terms.capacity(),
                    terms.years(),
                    entry.yearOfAward(),
                    entry.firstTerms().mw().decimal(),
                    line.mw().decimal(),
                    terms.currency(),
                    terms.paymentPrice(),
                    line.status(),
                    entry.auctionName(),
                    entry.imported() != null);
        }
    }

    record EventJson(String at, String what, BigDecimal mw, String reasons) {}

    record AssumptionJson(String mark, String text) {}

    private final Auctions auctions;
    private final ParameterSets parameterSets;
    private final Timetables timetables;
    private final Rulings rulings;
    private final LongStops longStops;
    private final QualifiedTotals qualified;
    private final Register register;
    private final Sales sales;

    PublicApi(
            Auctions auctions,
            ParameterSets parameterSets,
            Timetables timetables,
            Rulings rulings,
            LongStops longStops,
            QualifiedTotals qualified,
            Register register,
            Sales sales) {
        this.auctions = auctions;
        this.parameterSets = parameterSets;
        this.timetables = timetables;
        this.rulings = rulings;
        this.longStops = longStops;
        this.qualified = qualified;
        this.register = register;
        this.sales = sales;
    }

    @GET
    @Path("api/v1/auctions/{id}/parameters")
    @Guarded(Action.READ_PUBLISHED)
    public String parameters(@RestPath long id, @BeanParam Paging paging) {
        Auction auction = announced(id);
        return paging.of(parameterSets.published(auction.id()), set -> {
            Parameters values = parameterSets.values(set);
            return new ParametersJson(
                    set.number(),
                    requireNonNull(set.publishedAt()).toString(),
                    set.reason(),
                    DeRating.of(auction.codeVersion(), values.pack()),
                    PackSnapshot.termsOf(values),
                    PackSnapshot.demandCurveOf(values),
                    PackSnapshot.ratesOf(values));
        });
    }

    @GET
    @Path("api/v1/auctions/{id}/timetables")
    @Guarded(Action.READ_PUBLISHED)
    public String timetables(@RestPath long id, @BeanParam Paging paging) {
        // Drafts from before the announcement all have the number 1, and the newest is the announced version.
        Map<Integer, Timetable> versions = timetables.newestFirst(announced(id)).stream()
                .collect(Collectors.toMap(
                        Timetable::number, version -> version, (last, draft) -> last, LinkedHashMap::new));
        return paging.of(
                List.copyOf(versions.values()),
                version -> new TimetableJson(
                        version.number(),
                        version.setAt().toString(),
                        version.reason(),
                        PackSnapshot.datesOf(version),
                        PackSnapshot.otherDatesOf(version)));
    }

    @GET
    @Path("api/v1/auctions/{id}/notices")
    @Guarded(Action.READ_PUBLISHED)
    public String notices(@RestPath long id, @BeanParam Paging paging) {
        return paging.of(
                rulings.notices(announced(id)),
                notice -> new NoticeJson(
                        requireNonNull(notice.noticeNumber()),
                        notice.issuedAt().toString(),
                        requireNonNull(notice.reasons()),
                        notice.lines().stream()
                                .map(line -> new AdjustmentJson(
                                        line.area(),
                                        line.determinedRequired().decimal(),
                                        AnswersJson.decimal(line.determinedMaximum()),
                                        AnswersJson.decimal(line.required()),
                                        AnswersJson.decimal(line.maximum())))
                                .toList()));
    }

    @GET
    @Path("api/v1/auctions/{id}/long-stop-dates")
    @Guarded(Action.READ_PUBLISHED)
    public String longStopDates(@RestPath long id) {
        LongStops.Dates dates = longStops.of(announced(id));
        return Json.write(
                new LongStopsJson(dates.oneYear().toString(), dates.multiYear().toString(), dates.reasons()));
    }

    @GET
    @Path("api/v1/auctions/{id}/qualification")
    @Guarded(Action.READ_PUBLISHED)
    public String qualification(@RestPath long id) {
        QualifiedTotals.Sums sums = qualified.of(id);
        return Json.write(new QualificationJson(
                TotalsJson.of(sums.all()),
                sums.byTechnology().stream().map(TotalsJson::of).toList(),
                sums.byArea().stream().map(TotalsJson::of).toList()));
    }

    @GET
    @Path("api/v1/register")
    @Guarded(Action.READ_PUBLISHED)
    public String register(
            @RestQuery @DefaultValue("") String year,
            @RestQuery @DefaultValue("") String search,
            @RestQuery @DefaultValue("") String on,
            @BeanParam Paging paging) {
        Optional<CapacityYear> chosen = CapacityYear.parse(year);
        if (chosen.isEmpty() && !year.isEmpty()) {
            throw new WebApplicationException(
                    Problem.of(400, new Refusal("year", "It must be two years in a row, like 2029/30")));
        }
        Form form = Form.empty().set("on", on);
        Instant time = RegisterResource.endOf(form.entry("on", "it").optionalDate());
        if (form.hasErrors()) {
            throw new WebApplicationException(Problem.of(400, new Refusal(form.faults())));
        }
        Sales.Owners owners = sales.owners();
        return paging.taking("on")
                .of(
                        register.search(chosen.orElse(null), search, time, ""),
                        entry -> EntryJson.of(RegisterLine.of(entry, time, owners)));
    }

    @GET
    @Path("api/v1/register/{number}/history")
    @Guarded(Action.READ_PUBLISHED)
    public String history(@RestPath long number, @BeanParam Paging paging) {
        return paging.of(
                RegisterLine.history(
                        register.findByIdOptional(number).orElseThrow(NotFoundException::new), sales.owners()),
                event -> new EventJson(
                        event.at().toString(), event.what(), event.mw().decimal(), event.reasons()));
    }

    @GET
    @Path("api/v1/auctions/{id}/corrections")
    @Guarded(Action.READ_PUBLISHED)
    public String corrections(@RestPath long id, @BeanParam Paging paging) {
        return paging.of(CorrectionNotice.of(register.amendments(announced(id))), notice -> notice);
    }

    @GET
    @Path("api/v1/assumptions")
    @Guarded(Action.READ_PUBLISHED)
    public String assumptions(@BeanParam Paging paging) {
        return paging.of(
                List.of(Assumption.values()), assumption -> new AssumptionJson(assumption.name(), assumption.text()));
    }

    private Auction announced(long id) {
        return auctions.findByIdOptional(id).filter(Auction::isAnnounced).orElseThrow(NotFoundException::new);
    }
}
