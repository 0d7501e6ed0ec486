package io.headroom.web.platform.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.headroom.persistence.platform.audit.Audience;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.platform.text.Json;
import io.headroom.web.platform.time.IrishTime;
import java.security.MessageDigest;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoField;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One link of the audit trail's hash chain, as the database holds it and as the monitor's export gives it.
 *
 * @param salt null in a link from before links were salted, and in one whose event is withheld
 * @param event null if the event is withheld, because it is a company's own
 * @param eventDigest stands for a withheld event; null if its link is not salted
 */
record ChainLink(
        long position,
        String hash,
        @Nullable String salt,
        @Nullable Event event,
        @Nullable String eventDigest) {
    record Event(
            long id,
            String at,
            String actorSubject,
            String actorName,
            String action,
            String recordType,
            long recordId,
            String audience,
            String summary,
            @Nullable String reason) {
        static Event of(ResultSet row) throws SQLException {
            return new Event(
                    row.getLong("id"),
                    row.getObject("at", OffsetDateTime.class).toInstant().toString(),
                    row.getString("actor_subject"),
                    row.getString("actor_name"),
                    row.getString("action"),
                    row.getString("record_type"),
                    row.getLong("record_id"),
                    row.getString("audience"),
                    row.getString("summary"),
                    row.getString("reason"));
        }

        String describe() {
            return "Event " + id + " of " + IrishTime.show(Instant.parse(at));
        }

        /** Each field is written as its length in bytes, a colon and its text, or as "-" if it is null. */
        private String fields() {
            Instant time = Instant.parse(at);
            return Stream.of(
                            "" + id,
                            "" + (time.getEpochSecond() * 1_000_000 + time.get(ChronoField.MICRO_OF_SECOND)),
                            actorSubject,
                            actorName,
                            action,
                            recordType,
                            "" + recordId,
                            audience,
                            summary,
                            reason)
                    .map(field -> field == null ? "-" : field.getBytes(UTF_8).length + ":" + field)
                    .collect(Collectors.joining());
        }
    }

    /** Reads a row of {@code audit_link} joined to {@code audit_event}, with its salt as {@code link_salt}. */
    static ChainLink of(ResultSet row) throws SQLException {
        return new ChainLink(
                row.getLong("position"),
                HexFormat.of().formatHex(row.getBytes("hash")),
                row.getString("link_salt"),
                row.getObject("id") == null ? null : Event.of(row),
                null);
    }

    ChainLink withheld() {
        return new ChainLink(
                position,
                hash,
                null,
                null,
                salt == null ? null : Digest.of(salt + requireNonNull(event).fields()));
    }

    String line() {
        return Json.write(this) + "\n";
    }

    String head() {
        return position + ":" + hash;
    }

    boolean hasSalt() {
        return salt != null || eventDigest != null;
    }

    /** Works out this link's hash from the one before. A withheld event's link can fit only if its audience is its company. */
    String hashAfter(String last) {
        MessageDigest digest = Digest.start();
        digest.update(HexFormat.of().parseHex(last));

        if (event == null) {
            digest.update(HexFormat.of().parseHex(requireNonNull(eventDigest)));
            digest.update(Audience.COMPANY.name().getBytes(UTF_8));
        } else if (salt == null) {
            digest.update(event.fields().getBytes(UTF_8));
        } else {
            digest.update(Digest.start().digest((salt + event.fields()).getBytes(UTF_8)));
            digest.update(event.audience().getBytes(UTF_8));
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}
