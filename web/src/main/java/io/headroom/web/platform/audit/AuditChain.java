package io.headroom.web.platform.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.core.working.Refusal;
import io.headroom.web.platform.proof.Signed;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.platform.text.Json;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Checks the audit trail for tampering, in the database or in the monitor's export. Each event's hash covers the hash
 * before it, and the check recalculates every hash in Java, without trusting any database function. A head that was kept
 * elsewhere reveals a chain that was rebuilt from some point on, or cut short.
 */
public final class AuditChain {
    private final Map<String, String> sought = new LinkedHashMap<>();
    private final List<String> faults = new ArrayList<>();
    private ChainLink last = new ChainLink(0, "", null, null, null);
    private boolean salted;
    private int confirmed;
    private long uncheckedTo;
    private @Nullable String signedWith;

    private AuditChain(List<String> givenHeads) {
        givenHeads.forEach(given -> sought.put(given.toLowerCase(Locale.ROOT), "the head that you gave"));
    }

    /** Checks the whole chain, and looks in it for the given heads and those published with auction results. */
    public static AuditChain verify(Connection connection, List<String> givenHeads) throws SQLException {
        AuditChain chain = new AuditChain(givenHeads);
        connection.setAutoCommit(false);

        try (Statement sql = connection.createStatement()) {
            sql.setFetchSize(1_000);
            try (ResultSet results =
                    sql.executeQuery("select published from auction_run where published is not null")) {
                while (results.next()) {
                    JsonNode heading = Json.parse(results.getString(1)).path("heading");
                    if (heading.has("auditHead")) {
                        chain.sought.put(
                                heading.path("auditHead").asText(),
                                "the head in the results of "
                                        + heading.path("auction").asText());
                    }
                }
            }

            // A database that has not yet been migrated has no column for the salt.
            try (ResultSet rows = sql.executeQuery(
                    "select *, to_jsonb(l) ->> 'salt' as link_salt from audit_link l full join audit_event e on e.id = l.event_id order by position, id")) {
                while (rows.next()) {
                    chain.add(rows);
                }
            }
        }
        return chain.ended();
    }

    /** Checks the lines of an {@link AuditExport}. {@code key} is the public key, if the reader has it from elsewhere. */
    public static AuditChain verify(Iterator<String> lines, List<String> givenHeads, @Nullable String key) {
        AuditChain chain = new AuditChain(givenHeads);
        MessageDigest read = Digest.start();
        JsonNode closing = null;

        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next().replaceFirst("^\uFEFF", "");
            try {
                if (line.isBlank()) {
                    continue;
                }
                JsonNode json = Json.parse(line);
                if (closing != null) {
                    chain.faults.add("Line " + number + " was added after the export's last line");
                } else if (json.has("linesSha256")) {
                    closing = json;
                } else {
                    ChainLink link = Json.read(line, ChainLink.class);
                    read.update(link.line().getBytes(UTF_8));
                    chain.add(link);
                }
            } catch (RuntimeException malformed) {
                throw new Refusal(
                        "",
                        "Line " + number
                                + " is not a line of an exported audit trail. Download the file again from the Audit trail page, and do not edit it");
            }
        }
        if (closing == null && chain.events() == 0) {
            throw new Refusal("", "The file is empty");
        }

        chain.checkSignature(
                requireNonNullElse(closing, Json.object()), HexFormat.of().formatHex(read.digest()), key);
        return chain.ended();
    }

    /** Returns the key that an export says it was signed with, or null for a database. */
    public @Nullable String signedWith() {
        return signedWith;
    }

    public long events() {
        return last.position();
    }

    /** Returns the position and the hash of the last event, as "12:9f86…". */
    public String head() {
        return last.head();
    }

    /** Returns how many of the heads published in results or given by the caller were found in the chain. */
    public int confirmed() {
        return confirmed;
    }

    /**
     * Returns the position of the last withheld event from before links were salted, or zero if there is none. Only
     * the database can check such a link, so no later head vouches for the events up to it.
     */
    public long uncheckedTo() {
        return uncheckedTo;
    }

    public List<String> faults() {
        return List.copyOf(faults);
    }

    private void checkSignature(JsonNode closing, String linesRead, @Nullable String key) {
        signedWith = closing.path("publicKey").asText();

        if (!closing.path("head").asText().equals(head())) {
            faults.add("The export does not end at the head that its last line gives, so it was cut short or added to");
        } else if (!Signed.AUDIT_TRAIL.fits(closing, signedWith)
                || !closing.path("linesSha256").asText().equals(linesRead)) {
            faults.add("The export's signature does not fit its lines");
        } else if (key != null && !key.equals(signedWith)) {
            faults.add("The export was not signed with the key that you gave, or that of the results");
        }
    }

    private void add(ResultSet row) throws SQLException {
        if (row.getBytes("hash") == null) {
            faults.add(ChainLink.Event.of(row).describe() + " is not in the chain");
        } else if (row.getObject("id") == null) {
            faults.add(
                    "Event " + row.getLong("event_id") + ", at position " + row.getLong("position") + ", was removed");
            pass(ChainLink.of(row));
        } else {
            add(ChainLink.of(row));
        }
    }

    private void add(ChainLink link) {
        ChainLink.Event event = link.event();
        if (link.position() != last.position() + 1) {
            faults.add("What stood from position " + (last.position() + 1) + " to " + (link.position() - 1)
                    + " was removed");
        } else if (event == null && !link.hasSalt() && !salted) {
            uncheckedTo = link.position();
        } else if ((salted && !link.hasSalt()) || !link.hashAfter(last.hash()).equals(link.hash())) {
            faults.add((event == null ? "The withheld event at position " + link.position() : event.describe())
                    + ", or the hash before it, was changed");
        }
        pass(link);
    }

    private void pass(ChainLink link) {
        last = link;
        salted |= link.hasSalt();
        confirmed += sought.remove(link.head()) == null ? 0 : 1;
    }

    private AuditChain ended() {
        sought.forEach((missing, source) -> faults.add("The chain does not pass through " + source + ", " + missing));
        return this;
    }
}
