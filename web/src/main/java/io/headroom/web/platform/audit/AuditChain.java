package io.headroom.web.platform.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.platform.text.Json;
import io.headroom.web.platform.time.IrishTime;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The result of checking the audit trail for tampering. Each event's hash covers the hash before it, and the check
 * recalculates every hash in Java, without trusting any database function.
 *
 * @param head the position and the hash of the last event, as "12:9f86…"
 * @param confirmed how many of the heads published in results or given by the caller were found in the chain
 */
public record AuditChain(long events, String head, int confirmed, List<String> faults) {
    private static final List<String> TEXTS = List.of(
            "actor_subject", "actor_name", "action", "record_type", "record_id", "audience", "summary", "reason");

    /**
     * Checks the whole chain, and looks in it for the given heads and those published with auction results. A head that
     * was kept elsewhere reveals a chain that was rebuilt from some point on, or cut short.
     */
    public static AuditChain verify(Connection connection, List<String> givenHeads) throws SQLException {
        connection.setAutoCommit(false);

        try (Statement sql = connection.createStatement()) {
            sql.setFetchSize(1_000);
            Map<String, String> sought = new LinkedHashMap<>();
            givenHeads.forEach(given -> sought.put(given.toLowerCase(Locale.ROOT), "the head that you gave"));
            try (ResultSet results =
                    sql.executeQuery("select published from auction_run where published is not null")) {
                while (results.next()) {
                    JsonNode heading = Json.parse(results.getString(1)).path("heading");
                    if (heading.has("auditHead")) {
                        sought.put(
                                heading.path("auditHead").asText(),
                                "the head in the results of "
                                        + heading.path("auction").asText());
                    }
                }
            }
            try (ResultSet rows = sql.executeQuery(
                    "select * from audit_link l full join audit_event e on e.id = l.event_id order by position, id")) {
                return walk(rows, sought);
            }
        }
    }

    private static AuditChain walk(ResultSet rows, Map<String, String> sought) throws SQLException {
        List<String> faults = new ArrayList<>();
        int heads = sought.size();
        byte[] last = {};
        long position = 0;
        String head = "0:";
        while (rows.next()) {
            byte[] hash = rows.getBytes("hash");
            if (hash == null) {
                faults.add(describe(rows) + " is not in the chain");
                continue;
            }
            long expected = position + 1;
            position = rows.getLong("position");
            if (position != expected) {
                faults.add("What stood from position " + expected + " to " + (position - 1) + " was removed");
            } else if (rows.getObject("id") == null) {
                faults.add("Event " + rows.getLong("event_id") + ", at position " + position + ", was removed");
            } else if (!Arrays.equals(hash, hash(last, rows))) {
                faults.add(describe(rows) + ", or the hash before it, was changed");
            }
            last = hash;
            head = position + ":" + HexFormat.of().formatHex(hash);
            sought.remove(head);
        }
        sought.forEach((missing, source) -> faults.add("The chain does not pass through " + source + ", " + missing));
        return new AuditChain(position, head, heads - sought.size(), faults);
    }

    /**
     * Hashes the previous hash followed by the event's fields. Each field is written as its length in bytes, a colon
     * and its text, or as "-" if it is null.
     */
    private static byte[] hash(byte[] last, ResultSet event) throws SQLException {
        Instant at = event.getObject("at", OffsetDateTime.class).toInstant();
        List<@Nullable String> fields = new ArrayList<>(List.of(
                event.getString("id"), "" + (at.getEpochSecond() * 1_000_000 + at.get(ChronoField.MICRO_OF_SECOND))));
        for (String column : TEXTS) {
            fields.add(event.getString(column));
        }
        MessageDigest digest = Digest.start();
        digest.update(last);
        fields.forEach(field ->
                digest.update((field == null ? "-" : field.getBytes(UTF_8).length + ":" + field).getBytes(UTF_8)));
        return digest.digest();
    }

    private static String describe(ResultSet event) throws SQLException {
        return "Event " + event.getLong("id") + " of "
                + IrishTime.show(event.getObject("at", OffsetDateTime.class).toInstant());
    }
}
