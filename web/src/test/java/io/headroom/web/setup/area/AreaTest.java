package io.headroom.web.setup.area;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.testing.Market;
import io.headroom.web.testing.Screen;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The demo's areas are Ireland (2,900 to 3,600 MW), with Greater Dublin (up to 1,500) and Rest of Ireland (up to 2,600) inside it, and Northern Ireland. */
@QuarkusTest
class AreaTest extends Market {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Greater Dublin   | maximumMw | 999            | maximumMw | The maximum of Greater Dublin, 999.000 MW, is less than its minimum of 2,300.000 MW (C.2.2.2(c))",
                "Greater Dublin   | pasted    | N01            | nodes     | Greater Dublin has nodes outside Ireland: Lough Mouth (N01) (C.2.2.2(d))",
                "Northern Ireland | pasted    | heron point    | nodes     | cannot share nodes, but both have Heron Point (R01) (C.2.2.2(d))",
                "Rest of Ireland  | maximumMw | 2399           | maximumMw | maxima sum to 5,299.000 MW (Greater Dublin 2,900.000, Rest of Ireland 2,399.000), less than its minimum of 5,300.000 MW (C.2.2.2(e))",
                "Ireland          | within    | Level 2        | within    | Greater Dublin cannot fall within Ireland, which is not at Level 1 (C.2.2.2(d))",
                "Ireland          | pasted    | Atlantis, R01  | pasted    | No node has the number or name Atlantis"
            })
    void aRefusalShowsItsClauseAndWhatClashes(String area, String field, String typed, String at, String message) {
        Screen areas = operator.open(draftAuction() + "/areas")
                .fill("source", "T-4 2031/32")
                .press("Copy")
                .ok();
        Screen refused = areas.follow(area).fill(field, typed).press("Save");
        assertThat(refused.status()).isEqualTo(422);
        assertThat(refused.html().select("#" + at + "-error").text()).contains(message);
        assertThat(operator.open(areas.path()).html().select("table").text())
                .isEqualTo(areas.html().select("table").text());
    }

    @Test
    void nodesAreChosenBySearchByListAndAsTheRest() {
        String areas = draftAuction() + "/areas";
        Screen north = operator.open(areas + "/new")
                .fill("name", "North", "minimumMw", "0", "maximumMw", "10", "jurisdiction", "NI")
                .press("Choose all that match");
        assertThat(north.text()).contains("Nodes: 4 of");
        north.fill("search", "LINEN")
                .press("Clear all that match")
                .press("Save")
                .ok();
        operator.open(areas + "/new")
                .fill(
                        "name",
                        "Coast",
                        "within",
                        "Level 2",
                        "minimumMw",
                        "0",
                        "maximumMw",
                        "10",
                        "pasted",
                        "n01\nBasalt Bay")
                .press("Save")
                .ok();
        Screen saved = operator.open(areas + "/new")
                .fill("name", "Inland", "within", "Level 2", "minimumMw", "0", "maximumMw", "10")
                .press("Choose all that are left")
                .press("Save")
                .ok();
        assertThat(saved.text())
                .contains("North Level 1 3 ", "Coast Level 2, within North 2 ", "Inland Level 2, within North 1 ");
        assertThat(saved.follow("North").press("Remove").problems()).hasSize(2);
        Screen otherTab = saved.follow("Inland");
        assertThat(saved.follow("Inland").press("Remove").ok().text()).doesNotContain("Inland");
        Screen gone = otherTab.press("Save");
        assertThat(gone.problems()).singleElement().asString().contains("removed this area");
        assertThat(gone.press("Save").ok().text()).contains("Inland Level 2, within North 1 ");
    }

    @Test
    void aFileOfNodesLoadsWholeOrNotAtAll() {
        String header = "bus,psse_name,kv,jurisdiction,psse_area,lat,lon\n";
        Screen nodes = operator.open("/nodes/upload");
        assertThat(nodes.upload(
                                "Preview",
                                header
                                        + "9001,Upload A,110,IE,4,52.7,-8.6\n9002,Upload B,110,IE,4,-8.6,52.7\n9001,Upload C,,,,53,\n")
                        .rows("Faults"))
                .containsExactly(
                        "row 3, column F (lat)|The latitude must be from 48 to 62, not -8.6",
                        "row 3, column G (lon)|The longitude must be from -14 to 3, not 52.7",
                        "row 4, column G (lon)|Give both the latitude and the longitude, or neither",
                        "row 4, column A (bus)|Node 9001 is also in row 2");
        assertThat(nodes.upload("Preview", header + "9001,Upload A,110,IE,4,52.70,-8.6\n9002,Upload B,220,IE,4,,\n")
                        .press("Confirm")
                        .text())
                .contains("2 nodes were added");
        assertThat(nodes.upload(
                                "Preview",
                                header + "9001.0,Upload A,110,IE,4,52.7,-8.6\n\"9,002\",Upload B,275,IE,4,,\n")
                        .press("Confirm")
                        .text())
                .contains("1 node was changed.");
        assertThat(nodes.upload("Preview", "bus,name\n9001,Upload A").text()).contains("There is nothing to save");
        assertThat(operator.open("/nodes?search=upload")
                        .follow("Upload B 275 kV")
                        .press("Remove")
                        .ok()
                        .text())
                .contains("The node is removed");
        assertThat(operator.open("/nodes?search=heron")
                        .follow("Heron")
                        .press("Remove")
                        .problems())
                .singleElement()
                .asString()
                .contains("cannot be removed");
    }
}
