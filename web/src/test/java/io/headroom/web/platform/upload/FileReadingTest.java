package io.headroom.web.platform.upload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import io.headroom.core.working.Refusal;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.spreadsheet.Grid;
import io.headroom.web.platform.spreadsheet.Tab;
import io.headroom.web.platform.text.Measure;
import io.headroom.web.testing.Documents;
import io.headroom.web.testing.Workbooks;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The one reader behind every upload, on a table with one column of each sort. */
class FileReadingTest {
    private static final Column NAME = Column.text("Name", "");
    private static final Column SIZE = Column.number("Size MW", "", "size");
    private static final Column PRICE = Column.number("Price", "", "price £", "price €/kW");
    private static final Column FACTOR = Column.number("Factor", "");
    private static final Column FIRM = Column.flag("Firm", "");
    private static final String HEADER = "Name|Size MW|Price|Factor|Firm\n";
    private static final String CLEAN = HEADER + "Fuinseóg|1500|46150.5|0.43|Yes\nLough|84.3|0|1|No\n";
    private static final List<String> MEANT = List.of("Fuinseóg 1500 46150.5 0.43 true", "Lough 84.3 0 1 false");

    static Stream<Arguments> forms() {
        String commas = CLEAN.replace('|', ',');
        String semicolons = CLEAN.replace('|', ';');
        return Stream.of(
                argumentSet("clean", text(commas)),
                argumentSet("a byte-order mark", text("\uFEFF" + commas)),
                argumentSet(
                        "UTF-16 with tabs", ("\uFEFF" + CLEAN.replace('|', '\t')).getBytes(StandardCharsets.UTF_16LE)),
                argumentSet("UTF-16, big-endian", commas.getBytes(StandardCharsets.UTF_16)),
                argumentSet("UTF-16 with no mark", commas.getBytes(StandardCharsets.UTF_16LE)),
                argumentSet(
                        "Windows-1252",
                        commas.replace("46150", "€46150")
                                .replace("\n", "\r\n")
                                .getBytes(Charset.forName("windows-1252"))),
                argumentSet("semicolons", text(semicolons)),
                argumentSet("a declared separator", text("sep=;\n" + semicolons)),
                argumentSet("decimal commas", text(semicolons.replace('.', ','))),
                argumentSet("quoted decimal commas", text(commas.replaceAll("(\\d+)\\.(\\d+)", "\"$1,$2\""))),
                argumentSet(
                        "commas in thousands",
                        text(commas.replace("1500", "\"1,500\"").replace("46150.5", "\"46,150.50\""))),
                argumentSet(
                        "points in thousands",
                        text(semicolons
                                .replace('.', ',')
                                .replace("1500", "1.500")
                                .replace("46150", "46.150"))),
                argumentSet(
                        "spaces in thousands",
                        text(commas.replace("1500", "1\u202f500").replace("46150", "46\u00a0150"))),
                argumentSet(
                        "units in cells",
                        text(commas.replace("1500", "1500 MW")
                                .replace("46150.5", "€ 46150.5/MW")
                                .replace("0.43", "43%"))),
                argumentSet(
                        "numbers kept as text",
                        text(commas.replace("1500", "'1500").replace("84.3", "=\"84.3\""))),
                argumentSet(
                        "case, spaces and order",
                        text(
                                " FIRM , factor,size (mw),price , name\nyes, 0.43,1500,46150.5, Fuinseóg \nNO,1,84.3,0,Lough")),
                argumentSet("Y and N", text(commas.replace("Yes", "Y").replace("No", "n"))),
                argumentSet(
                        "TRUE and an empty cell",
                        text(commas.replace("Yes", "TRUE").replace("No", ""))),
                argumentSet("blank rows", text("\n" + commas.replace("\n", "\n,,,,\n\n"))),
                argumentSet("a title", text("Our units\nPrepared by,Trading\n\n" + commas)),
                argumentSet(
                        "commas in a title", text("Units, draft 3\nTrading, 1 May\n" + semicolons.replace('.', ','))),
                argumentSet("an extra column", text(commas.replaceAll("(?m)^", "Remark,"))),
                argumentSet("a workbook", Workbooks.of(book -> Workbooks.sheet(book, "Units", CLEAN))),
                argumentSet(
                        "a workbook's text",
                        Workbooks.of(book -> Workbooks.sheet(
                                book, "Units", CLEAN.replace("1500", "1,500 ").replace("84.3", " 84.3")))),
                argumentSet(
                        "a carriage return as Excel saves it",
                        Workbooks.of(book -> Workbooks.sheet(book, "Units", CLEAN.replace("Lough", "Lough_x000D_")))),
                argumentSet("a workbook's formats", Workbooks.of(book -> {
                    Worksheet sheet = Workbooks.sheet(book, "Units", CLEAN);
                    sheet.style(1, 1).format("#,##0 \"MW\"").set();
                    sheet.style(1, 2).format("[$€-1809]#,##0").set();
                    sheet.style(1, 3).format("0%").set();
                    sheet.value(1, 4, true);
                    sheet.value(2, 1, new BigDecimal("84.299999999999997"));
                })),
                argumentSet("extra sheets", Workbooks.of(book -> {
                    Workbooks.sheet(book, "Cover", "Name|Alder Power");
                    Workbooks.sheet(book, "Units", "Our units\n\n" + CLEAN);
                    Workbooks.sheet(book, "Old", CLEAN.replace("1500", "9")).setVisibilityState(VisibilityState.HIDDEN);
                })),
                argumentSet("formulas with saved values", withSize("<c r='B2'><f>3*500</f><v>1500</v></c>")));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormGivesWhatACleanFileGives(byte[] file) {
        assertThat(read(file, Form.empty())).isEqualTo(MEANT);
    }

    static Stream<Arguments> refused() {
        return Stream.of(
                Arguments.of(
                        text(HEADER + "A|1,500|1|1|Y"),
                        "row 2, column B (Size MW): It could be read two ways: 1,500 may be 1500 or 1.5"),
                Arguments.of(text(HEADER + "A|1.500|1|1|Y"), "1.500 may be 1500 or 1.5"),
                Arguments.of(text(HEADER + "A|1,500|0,5|0.4|Y"), "could be read two ways"),
                Arguments.of(
                        text(HEADER + "A|1|£5|1|Y"), "row 2, column C (Price): It is in sterling, but must be in euro"),
                Arguments.of(text(HEADER.replace("Price", "Price £") + "A|1|5|1|Y"), "its figures must be in euro"),
                Arguments.of(text(HEADER + "A|900 kVA|1|1|Y"), "It must be a number, like 84.3, not \"900 kVA\""),
                Arguments.of(text(HEADER + "A|1|1|1|Maybe"), "\"Maybe\" is not one of: Yes, No"),
                Arguments.of(
                        text(HEADER.replace('|', ',') + "A,1,500,1,1,Y"),
                        "row 2: The row has more cells than the header"),
                Arguments.of(
                        text(HEADER.replace("Price", "Size") + "A|1|2|1|Y"),
                        "It could be column B (Size MW) or C (Size)"),
                Arguments.of(text(HEADER.replace('|', ',') + "A,1.125,\"2,5\",1,Y"), "1.125 may be 1125 or 1.125"),
                Arguments.of(text(HEADER.replace('|', ',') + "A,1,500,1,1,"), "more cells than the header"),
                Arguments.of(text(HEADER + "A|12.5|46.150|1|Y"), "write 46150 or 46.15"),
                Arguments.of(text(HEADER + "A|12,5|46,150|1|Y"), "more than two digits after its decimal comma"),
                Arguments.of(
                        text(HEADER.replace("Price", "Price (€/kW)") + "A|1|5|1|Y"),
                        "must be in whole euro or pounds per MW"),
                Arguments.of(
                        Workbooks.of(book -> Workbooks.sheet(book, "U", CLEAN)
                                .style(1, 1)
                                .format("0 \"MWh\"")
                                .set()),
                        "not \"1500 MWh\""),
                Arguments.of(
                        Workbooks.of(book -> Workbooks.sheet(book, "U", CLEAN.replace("|No", ""))
                                .range(1, 4, 2, 4)
                                .merge()),
                        "row 3, column E (Firm): It is merged"),
                Arguments.of(text(HEADER), "There are no rows under the header"),
                Arguments.of(
                        withSize("<c r='B2'><f>3*500</f></c>"),
                        "sheet Raw, row 2, column B (Size MW): It is a formula that has never been calculated"),
                Arguments.of(withSize("<c r='B2' t='e'><f>1/0</f><v>#DIV/0!</v></c>"), "It shows the error #DIV/0!"),
                Arguments.of(
                        Workbooks.of(book -> Workbooks.sheet(book, "U", CLEAN)
                                .style(1, 1)
                                .format("d-mmm")
                                .set()),
                        "It is a date or a time"),
                Arguments.of(
                        Workbooks.of(book -> Workbooks.sheet(book, "U", CLEAN)
                                .style(1, 2)
                                .format("[$£-809]#,##0")
                                .set()),
                        "It is in sterling"),
                Arguments.of(
                        Workbooks.of(
                                book -> Stream.of("2026", "2027").forEach(name -> Workbooks.sheet(book, name, CLEAN))),
                        "on the sheet 2026 or on 2027"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("refused")
    void whatIsUnclearIsNamedAndNeverGuessed(byte[] file, String message) {
        assertThat(read(file, Form.empty())).anyMatch(fault -> fault.contains(message));
    }

    static Stream<Arguments> unreadable() {
        return Stream.of(
                Arguments.of(text("\n,,\n"), "The file is empty"),
                Arguments.of(text(HEADER + "\"A|1"), "Row 2 has a misplaced quotation mark"),
                Arguments.of(HexFormat.of().parseHex("c3b32cf3"), "mixes UTF-8 with another encoding"),
                Arguments.of(Documents.PDF, "neither an .xlsx workbook nor CSV"),
                Arguments.of(HexFormat.of().parseHex("d0cf11e0a1b11ae1"), "an old .xls workbook, or has a password"),
                Arguments.of(Workbooks.zip(Map.of("content.xml", "<a/>")), "an OpenDocument file, such as .ods"),
                Arguments.of(new byte[(5 << 20) + 1], "larger than 5 MB"),
                Arguments.of(text("a,b\n".repeat(50_001)), "more than 50,000 rows"),
                Arguments.of(text("a,".repeat(201)), "more than 200 columns"),
                Arguments.of(Workbooks.raw(" ".repeat(50 << 20)), "unzips to more than 50 MB"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("unreadable")
    void whatIsNoTableOrIsTooLargeIsRefusedWhole(byte[] file, String message) {
        assertThatThrownBy(() -> read(file, Form.empty()))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }

    @Test
    void aPersonSettlesHeadingsWordsAndTheDecimalMark() {
        Form said = Form.empty()
                .set(Matching.headingField(SIZE), "Leistung")
                .set(Matching.constantField(FACTOR), "0.5")
                .set(Matching.choiceField(FIRM, "Ja"), Form.YES)
                .set(Matching.DECIMAL, "comma");

        assertThat(read(text("Name;Leistung;Price;Firm\nA;1,500;2.000;Ja"), said))
                .containsExactly("A 1.5 2000 0.5 true");
    }

    @Test
    void aChoiceThatOnlyLooksAlikeIsNotTaken() {
        Column classes = NAME.choosing(Option.of(List.of("DSU > 6 hrs", "BAT_11", "1.5 h")));

        assertThat(Stream.of("dsu>6HRS", "DSU ≤ 6 hrs", "bat 11", "BAT_1_1", "1.5h", "15 h")
                        .map(text -> classes.optionFor(text).orElse("none")))
                .containsExactly("DSU > 6 hrs", "none", "BAT_11", "none", "1.5 h", "none");
    }

    @Test
    void oneFaultInManyRowsIsOneLine() {
        assertThat(read(text(HEADER + "A|1|1|1|?\n".repeat(3) + "A|1|1|1|Y\nA|1|1|1|?"), Form.empty()))
                .containsExactly("rows 2 to 4, 6, column E (Firm): \"?\" is not one of: Yes, No");
    }

    /** The rows, or the faults if there are any. */
    private static List<String> read(byte[] file, Form choices) {
        FileReading reading = new FileReading(file, choices);
        List<String> rows = reading.table(List.of(NAME, SIZE, PRICE, FACTOR, FIRM)).stream()
                .map(row -> row.text(NAME) + " " + row.number(SIZE, Measure.MEGAWATTS) + " "
                        + row.number(PRICE, Measure.EURO) + " " + row.number(FACTOR, Measure.FACTOR) + " "
                        + row.flag(FIRM, false))
                .toList();
        return reading.fileFaults().isEmpty()
                ? rows
                : reading.fileFaults().list().stream()
                        .map(flaw -> flaw.place() + ": " + flaw.message())
                        .toList();
    }

    /** From Java 24, the JDK's own XML parser stops at 100,000 characters of entities. */
    @Test
    void aSheetWithManyEscapedCharactersIsRead() {
        String row = "<row r='1'><c t='inlineStr'><is><t>" + "&amp;".repeat(100) + "</t></is></c></row>";
        assertThat(Tab.read(Workbooks.raw(row.repeat(1_500).replace("<c ", "<c r='A1' ")))
                        .get(0)
                        .whole()
                        .lines())
                .hasSize(1_500);
    }

    private static byte[] withSize(String cell) {
        List<String> lines = CLEAN.lines().toList();
        StringBuilder rows = new StringBuilder();
        for (int row = 1; row <= lines.size(); row++) {
            rows.append("<row r='").append(row).append("'>");
            String[] cells = lines.get(row - 1).split("\\|", -1);
            for (int column = 0; column < cells.length; column++) {
                String at = Grid.letter(column) + row;
                rows.append(
                        at.equals("B2")
                                ? cell
                                : "<c r='%s' t='str'><f>X1</f><v>%s</v></c>".formatted(at, cells[column]));
            }
            rows.append("</row>");
        }
        return Workbooks.raw(rows.toString());
    }

    private static byte[] text(String text) {
        return text.getBytes(UTF_8);
    }
}
