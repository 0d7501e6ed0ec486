package io.headroom.web.platform.export;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.testing.Documents;
import io.headroom.web.testing.Market;
import io.headroom.web.testing.Screen;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ExportTest extends Market {
    @Test
    void textThatLooksLikeAFormulaStaysTextAndComesBackAsItWas() {
        List<String> names = List.of("=1+1", "+1", "-2+3", "@SUM(A1)", "a;=B1");
        String code = uniqueName();
        names.forEach(name -> operator.open("/nodes/new")
                .fill("code", code + names.indexOf(name), "name", name)
                .press("Save")
                .ok());
        Screen list = operator.open("/nodes?search=" + code);

        String workbook = Documents.text(operator.download(link(list, "xlsx")));
        String csv = Documents.text(operator.download(link(list, "csv")));

        assertThat(workbook).contains(names).doesNotContain("FORMULA", "Heron Point");
        assertThat(csv).startsWith("\uFEFF").contains("'=1+1", "'+1", "'-2+3", "'@SUM(A1)", "a;'=B1");
        assertThat(operator.open("/nodes/upload").upload("Preview", csv).text())
                .contains("5 nodes will be left unchanged");
    }

    @Test
    void aCellIsNoLongerThanExcelCanOpen() {
        Sheet list = new Sheet("Events", "", List.of("What"), List.of(List.of(Sheet.Cell.of("x".repeat(40_000)))));

        assertThat(Documents.text(Spreadsheet.ofList(list, "", "", Map.of()))
                        .lines()
                        .filter(line -> line.startsWith("xx")))
                .singleElement()
                .asString()
                .hasSize(32_767)
                .endsWith("(too long for a cell)");
    }

    @Test
    void aListIsExportedWholeWithItsFiguresAsNumbers() {
        Screen queue = operator.open("/auctions/1/queue");
        List<String> lines =
                Documents.text(operator.download(link(queue, "csv"))).lines().toList();

        assertThat(lines.size() - 1)
                .isGreaterThan(queue.html().select("tbody tr").size());

        assertThat(lines)
                .filteredOn(line -> line.contains("GU_DEMO01"))
                .singleElement()
                .asString()
                .containsPattern(",\\d{3}\\.\\d{3},");
        assertThat(alder.fetch(link(queue, "csv")).statusCode()).isEqualTo(403);
    }

    private static String link(Screen list, String format) {
        return list.html()
                .select("main a[href*='export=" + format + "']")
                .first()
                .absUrl("href");
    }
}
