package io.headroom.web.platform.export;

import static java.util.Objects.requireNonNullElse;

import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.time.IrishTime;
import io.headroom.web.platform.time.MarketClock;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/**
 * Turns one table of a page into a workbook or CSV download, when the address has the parameters {@code export} and
 * {@code list}. The rows are read from the rendered page, so the file has the same filters and holds nothing that the
 * user may not see.
 */
class ListExport {
    private static final String UNSEEN = ".govuk-visually-hidden, form, input, summary, .hr-act";
    private static final String DETAIL = ".hr-line.hr-quiet";

    private final Site site;
    private final MarketClock clock;

    ListExport(Site site, MarketClock clock) {
        this.site = site;
        this.clock = clock;
    }

    /** Replaces the page with the file. The priority makes this filter run after the filter that renders the page. */
    @ServerResponseFilter(priority = 1)
    void export(ContainerRequestContext request, ContainerResponseContext response) {
        MultivaluedMap<String, String> query = request.getUriInfo().getQueryParameters();
        String format = requireNonNullElse(query.getFirst("export"), "");
        if (!format.matches("xlsx|csv")
                || !request.getMethod().equals("GET")
                || response.getStatus() != 200
                || !(response.getEntity() instanceof String html)) {
            return;
        }
        Element page = Jsoup.parse(html);
        page.select("[role=group]:has(table)").stream()
                .filter(table -> table.attr("aria-label").equals(query.getFirst("list")))
                .findFirst()
                .ifPresent(table -> {
                    String title = Stream.of(
                                    page.select("main > .govuk-caption-l").text(),
                                    page.select("h1").text(),
                                    table.attr("aria-label"))
                            .filter(part -> !part.isEmpty())
                            .distinct()
                            .collect(Collectors.joining(", "));
                    Sheet sheet = sheet(table);
                    Response file = format.equals("csv")
                            ? Download.of(Csv.of(sheet), Csv.TYPE, title, format)
                            : Download.of(
                                    Spreadsheet.ofList(
                                            sheet,
                                            title,
                                            Site.disclaimer(site.isDemo()),
                                            Map.of("As it stood on", IrishTime.show(clock.now()) + ", Irish time")),
                                    Spreadsheet.TYPE,
                                    title,
                                    format);
                    response.setEntity(file.getEntity(), null, file.getMediaType());
                    response.getHeaders().putSingle("Content-Disposition", file.getHeaderString("Content-Disposition"));
                });
    }

    /**
     * Converts an HTML table to a sheet. A cell's second line of detail and a price's currency each get a column of
     * their own.
     */
    private static Sheet sheet(Element table) {
        table.select(UNSEEN).remove();
        List<Element> rows = table.select("tbody > tr");
        List<String> headings = new ArrayList<>();
        List<List<Sheet.Cell>> columns = new ArrayList<>();
        BiConsumer<String, Stream<Sheet.Cell>> add = (heading, cells) -> {
            List<Sheet.Cell> column = cells.toList();
            if (column.stream().anyMatch(cell -> !cell.text().isEmpty())) {
                headings.add(heading);
                columns.add(column);
            }
        };
        for (Element head : table.select("thead th:not(:matches(^Next$))")) {
            int at = head.elementSiblingIndex();
            List<Element> cells = rows.stream()
                    .map(row -> at < row.childrenSize() ? row.child(at) : new Element("td"))
                    .toList();
            List<String> details = cells.stream()
                    .map(cell -> String.join("; ", cell.select(DETAIL).remove().eachText()))
                    .toList();
            cells.forEach(cell -> cell.select(".hr-line").before(" "));
            cells.forEach(cell -> cell.select(".govuk-tag + .govuk-tag").before("; "));
            List<String> texts = cells.stream()
                    .map(cell -> cell.select(".govuk-tag").isEmpty()
                            ? cell.text()
                            : cell.text().replace(" ;", ";"))
                    .toList();
            boolean numeric = head.hasClass("govuk-table__header--numeric");
            add.accept(
                    head.text(),
                    texts.stream()
                            .map(text -> numeric
                                    ? Sheet.Cell.ofShown(
                                            text.equals("–") ? "" : text.replaceFirst("^([-+]?)[€£]", "$1"))
                                    : Sheet.Cell.ofShownTime(text)));
            add.accept(
                    head.text() + ": currency",
                    texts.stream()
                            .map(text -> Sheet.Cell.of(
                                    numeric && text.matches("[-+]?[€£].*")
                                            ? (text.contains("€") ? "EUR" : "GBP")
                                            : "")));
            add.accept(head.text() + ": detail", details.stream().map(Sheet.Cell::of));
        }
        return new Sheet(
                table.attr("aria-label"),
                "",
                headings,
                IntStream.range(0, rows.size())
                        .mapToObj(row ->
                                columns.stream().map(column -> column.get(row)).toList())
                        .toList());
    }
}
