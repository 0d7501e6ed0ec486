package io.headroom.web.overview.audit;

import static java.util.Objects.requireNonNullElse;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.audit.AuditLine;
import io.headroom.persistence.platform.audit.AuditLines;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.platform.store.Ordering;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Auctions;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.audit.AuditExport;
import io.headroom.web.platform.export.Csv;
import io.headroom.web.platform.export.Download;
import io.headroom.web.platform.export.Sheet;
import io.headroom.web.platform.export.Sheet.Cell;
import io.headroom.web.platform.export.Spreadsheet;
import io.headroom.web.platform.form.Entry;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Paged;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.time.IrishTime;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.core.UriInfo;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/**
 * Serves the page on which the regulator and the monitor search the audit trail, and exports the matching events as a
 * workbook or CSV.
 */
@Path("/")
@Produces(Site.HTML)
public class AuditSearchResource {
    private static final int MOST_EXPORTED = 50_000;
    private static final List<RecordType> TYPES = List.of(RecordType.values());

    @CheckedTemplate(basePath = "overview/audit")
    static class Templates {
        static native TemplateInstance search(
                @Nullable Paged<AuditLine> page,
                List<Option> types,
                List<Option> auctions,
                List<Ordering> orders,
                Form form);
    }

    private final Viewer viewer;
    private final AuditLines lines;
    private final Auctions auctions;
    private final Site site;
    private final AuditExport chain;

    AuditSearchResource(Viewer viewer, AuditLines lines, Auctions auctions, Site site, AuditExport chain) {
        this.viewer = viewer;
        this.lines = lines;
        this.auctions = auctions;
        this.site = site;
        this.chain = chain;
    }

    @GET
    @Path("audit")
    @Guarded(Action.READ_AUDIT)
    public Response search(UriInfo address, @RestQuery int page) {
        Form form = asked(address);
        AuditLines.Filter filter = filter(form);
        return form.submit(
                () -> Response.ok(page(Paged.of(lines.matching(filter, form.value("sort")), page), form))
                        .build(),
                () -> page(null, form));
    }

    @GET
    @Path("audit.{format: xlsx|csv}")
    @Guarded(Action.READ_AUDIT)
    public Response export(@RestPath String format, UriInfo address) {
        Form form = asked(address);
        AuditLines.Filter filter = filter(form);
        return form.submit(
                () -> {
                    List<AuditLine> found = lines.matching(filter, form.value("sort"))
                            .range(0, MOST_EXPORTED)
                            .list();
                    if (found.size() > MOST_EXPORTED) {
                        throw new Refusal(
                                "", "A file can hold at most 50,000 events. Narrow the search, such as by its dates");
                    }
                    Map<String, String> facts = new LinkedHashMap<>();
                    facts.put("Exported", "By " + viewer.name() + " on " + IrishTime.show(viewer.now()));
                    facts.put(
                            "Search",
                            form.query().isEmpty()
                                    ? "Every event"
                                    : Links.auditTrail().withQuery(form.query()).path());
                    Sheet events = new Sheet(
                            "Events",
                            "Companies' drafts are left out, and so are offers until their auction has been run.",
                            List.of(
                                    "Event",
                                    "When (Irish time)",
                                    "When (UTC)",
                                    "Who",
                                    "Kind of record",
                                    "Record",
                                    "Company",
                                    "Auction",
                                    "What",
                                    "Reason",
                                    "Position and hash in the chain"),
                            found.stream().map(AuditSearchResource::row).toList());
                    return format.equals("csv")
                            ? Download.of(Csv.of(events), Csv.TYPE, "Audit trail", format)
                            : Download.of(
                                    Spreadsheet.ofList(events, "Audit trail", Site.disclaimer(site.isDemo()), facts),
                                    Spreadsheet.TYPE,
                                    "Audit trail",
                                    "xlsx");
                },
                () -> page(null, form));
    }

    @GET
    @Path("audit/chain.jsonl")
    @Guarded(Action.READ_AUDIT)
    public Response chain() {
        return Download.of((StreamingOutput) chain::writeTo, "application/jsonl", "Audit chain", "jsonl");
    }

    private static List<Cell> row(AuditLine line) {
        return Stream.concat(
                        Stream.of(Cell.of(BigDecimal.valueOf(line.id()), 0), Cell.at(line.at())),
                        Stream.of(
                                        line.at().toString(),
                                        line.actorName(),
                                        line.recordType().label(),
                                        line.recordName(),
                                        requireNonNullElse(line.companyName(), ""),
                                        requireNonNullElse(line.auctionName(), ""),
                                        line.summary(),
                                        requireNonNullElse(line.reason(), ""),
                                        requireNonNullElse(line.link(), ""))
                                .map(Cell::of))
                .toList();
    }

    private static Form asked(UriInfo address) {
        Form all = Form.posted(address.getQueryParameters());
        return Form.of(Stream.of("search", "type", "auction", "from", "to", "sort")
                .collect(Collectors.toMap(name -> name, all::value)));
    }

    private AuditLines.Filter filter(Form form) {
        String search = requireNonNullElse(form.entry("search", "the search").optionalLine(), "");
        Entry type = form.entry("type", "the kind of record");
        RecordType kind = type.isEmpty() ? null : type.constant(TYPES);
        Entry auction = form.entry("auction", "the auction");
        String auctionId = auction.isEmpty() ? "" : auction.choice(auctionOptions());
        LocalDate from = form.entry("from", "the first day").optionalDate();
        LocalDate to = form.entry("to", "the last day").optionalDate();
        if (from != null && to != null && to.isBefore(from)) {
            form.reject("to", "The last day cannot be before the first");
        }

        return new AuditLines.Filter(
                search,
                kind,
                auctionId.isEmpty() ? null : Long.valueOf(auctionId),
                from == null ? null : from.atStartOfDay(IrishTime.ZONE).toInstant(),
                to == null ? null : to.plusDays(1).atStartOfDay(IrishTime.ZONE).toInstant());
    }

    private TemplateInstance page(@Nullable Paged<AuditLine> page, Form form) {
        return Templates.search(page, Option.of(TYPES, RecordType::label), auctionOptions(), AuditLines.ORDERS, form);
    }

    private List<Option> auctionOptions() {
        return Option.of(auctions.newestFirst(), Auction::id, Auction::name);
    }
}
