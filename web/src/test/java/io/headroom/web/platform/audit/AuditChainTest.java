package io.headroom.web.platform.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.web.launcher.demo.DemoLogin;
import io.headroom.web.platform.text.Json;
import io.headroom.web.testing.Bidding;
import io.headroom.web.testing.Database;
import io.headroom.web.testing.User;
import io.headroom.web.testing.Verify;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class AuditChainTest extends Bidding {
    private static final String FIFTH = "(select event_id from audit_link where position = 5)";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "update audit_event set summary = ''",
                "delete from audit_event",
                "truncate audit_event cascade",
                "insert into audit_link select * from audit_link",
                "delete from audit_link",
                "alter table audit_event disable trigger all",
                "set session_replication_role = replica",
                "insert into audit_unlinked select * from audit_unlinked",
                "select link_events(digest_events(array_agg(id))) from audit_event"
            })
    void theApplicationsRoleCanOnlyAdd(String change) throws SQLException {
        try (Connection connection = Database.login("postgres", Database.ROLE).connect();
                Statement sql = connection.createStatement()) {
            assertThat(catchThrowableOfType(SQLException.class, () -> sql.execute(change))
                            .getSQLState())
                    .isEqualTo("42501");
        }
    }

    @Test
    void evenTheOwnerMustFirstTurnTheTriggersOff() throws SQLException {
        try (Connection connection = connect();
                Statement sql = connection.createStatement()) {
            assertThatThrownBy(() -> sql.execute("delete from audit_event"))
                    .hasMessageContaining("never changed or removed");
        }
    }

    @Test
    void eventsThatCommitTogetherMakeOneChainThroughThePublishedHeads() throws SQLException {
        IntStream.range(0, 12).parallel().forEach(i -> alder.open("/nodes"));
        String published = alder.get("/api/v1/auctions/1/results").at("/heading/auditHead");

        AuditChain chain = after("select 1", List.of(published));

        assertThat(chain.faults()).isEmpty();
        assertThat(chain.confirmed()).isGreaterThanOrEqualTo(2);
        assertThat(query("select count(*) from audit_event")).containsExactly("" + chain.events());
        assertThat(alder.open("/auctions/1/results").text()).contains(published);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "update audit_event set reason = '' where id = FIFTH | or the hash before it, was changed",
                "update audit_event set at = at + '1 microsecond' where id = FIFTH | or the hash before it, was changed",
                "delete from audit_event where id = FIFTH | at position 5, was removed",
                "delete from audit_event where id = FIFTH; delete from audit_link where position = 5 | from position 5 to 5 was removed",
                "insert into audit_event (at, actor_subject, actor_name, action, record_type, record_id, audience, summary) values (now(), '', '', '', '', 0, 'ALL', '') | is not in the chain",
                "delete from audit_event where id > FIFTH; delete from audit_link where position > 5 | does not pass through the head in the results of T-4",
                "update audit_event set summary = '' where id = FIFTH; delete from audit_link; select link_events(digest_events(array_agg(id))) from audit_event | does not pass through the head in the results"
            })
    void whatTheDatabasesOwnerAltersIsFound(String change, String fault) throws SQLException {
        assertThat(after(change.replace("FIFTH", FIFTH), List.of()).faults())
                .isNotEmpty()
                .allMatch(found -> found.contains(fault.replace(" of T-4", "")));
    }

    @Test
    void staffWhoReadOffersAreOnRecord() {
        User monitor = new User(site, DemoLogin.MONITOR);
        String last = query("select max(id) from audit_event").get(0);

        monitor.open("/auctions/1/runs/1").ok();
        monitor.download("/auctions/1/runs/1/bundle.json");
        regulator.open("/auctions/1/runs/1/what-if").ok();

        assertThat(query("select actor_name || ': ' || summary from audit_event where id > " + last + " order by id"))
                .containsExactly(
                        "Demo Monitor: Read the offers of run 1, on its page",
                        "Demo Monitor: Read the offers of run 1, in its bundle",
                        "Demo Regulator: Read the offers of run 1, for a what-if");
    }

    @Test
    void askingForOffersBeforeGateClosureIsOnRecord() {
        String last = query("select max(id) from audit_event").get(0);

        assertThat(operator.fetch("/auctions/2/runs/1/bundle.json").statusCode())
                .isEqualTo(409);

        assertThat(query("select summary || ': ' || reason from audit_event where id > " + last))
                .singleElement()
                .asString()
                .startsWith("Was denied GET /auctions/2/runs/1/bundle.json")
                .contains("sealed until gate closure");
    }

    /** The change is never committed. */
    private static AuditChain after(String change, List<String> heads) throws SQLException {
        try (Connection connection = connect();
                Statement sql = connection.createStatement()) {
            connection.setAutoCommit(false);
            sql.execute("set session_replication_role = replica; " + change);
            return AuditChain.verify(connection, heads);
        }
    }

    @Test
    void theMonitorChecksTheExportWithNoDatabase() {
        List<String> lines = new String(new User(site, DemoLogin.MONITOR).download("/audit/chain.jsonl"), UTF_8)
                .lines()
                .toList();
        JsonNode results = json(alder, "/api/v1/auctions/1/results");
        int shown = IntStream.range(1, lines.size())
                .filter(i -> lines.get(i).contains("Released the provisional results"))
                .findFirst()
                .orElseThrow();
        ChainLink link = Json.read(lines.get(shown), ChainLink.class);

        assertThat(lines)
                .anyMatch(line -> line.contains("eventDigest"))
                .noneMatch(line -> line.contains("\"COMPANY\",\"summary") && !line.contains("\"OFFER\""));
        assertThat(Verify.exits(0, "--audit", export(lines), "--results", results))
                .contains("is whole", "1 known head");
        assertThat(new String(regulator.download("/audit.csv?search=Released+provisional"), UTF_8))
                .contains(link.head());

        assertThat(altered(lines, copy -> copy.set(shown, copy.get(shown).replace("Released", "Withheld"))))
                .contains("or the hash before it, was changed");
        assertThat(altered(lines, copy -> copy.remove(shown))).contains("was removed");
        assertThat(altered(lines, copy -> copy.remove(copy.size() - 2))).contains("cut short");
        assertThat(altered(lines, copy -> copy.remove(copy.size() - 1))).contains("cut short");
        // Staff's events cannot be passed off as a company's, in either form of link.
        assertThat(altered(lines, copy -> copy.set(shown, Json.write(link.withheld()))))
                .contains("The withheld event at position " + link.position());
        assertThat(altered(
                        lines,
                        copy -> copy.set(
                                shown, Json.write(new ChainLink(link.position(), link.hash(), null, null, null)))))
                .contains("The withheld event");
        // Nor can a line hide among the others, or the links be given out as the older kind that cannot be checked.
        assertThat(altered(lines, copy -> copy.add(lines.get(shown)))).contains("added after the export's last line");
        assertThat(altered(
                        lines,
                        copy -> IntStream.rangeClosed(0, shown).forEach(i -> {
                            ChainLink was = Json.read(copy.get(i), ChainLink.class);
                            copy.set(i, Json.write(new ChainLink(was.position(), was.hash(), null, null, null)));
                        })))
                .contains("The export's signature does not fit its lines");
        assertThat(Verify.exits(
                        1,
                        "--audit",
                        export(lines),
                        "--results",
                        results.<ObjectNode>deepCopy().put("format", 7)))
                .contains("results' signature does not fit");

        assertThat(Verify.exits(2, export(lines))).contains("Give it after --audit");
        assertThat(Verify.exits(2, "--audit", export(List.of()))).contains("is empty");
        assertThat(Verify.exits(2, "--audit", export(lines), "--head", "12")).contains("A head is a position");
        assertThat(Verify.exits(2, "--audit", results)).contains("Line 1 is not a line of an exported audit trail");
    }

    private static String altered(List<String> lines, Consumer<List<String>> change) {
        List<String> copy = new ArrayList<>(lines);
        change.accept(copy);
        return Verify.exits(1, "--audit", export(copy));
    }

    private static Path export(List<String> lines) {
        return Verify.saved(String.join("\r\n", lines));
    }
}
