package io.headroom.web.launcher.backup;

import io.headroom.persistence.clearing.offer.OfferDraft;
import io.headroom.persistence.clearing.offer.OfferVersion;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.web.clearing.run.RunRecords;
import io.headroom.web.launcher.services.DatabaseLogin;
import io.headroom.web.launcher.services.LaunchFailure;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.proof.Seal;
import io.headroom.web.platform.proof.Signer;
import io.headroom.web.publication.pack.LotSecrets;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Stream;

/** Encrypts everything in the database again under a new offer key, in one transaction. No receipt, digest or signature changes. */
public final class Reseal {
    /** Gives the place that a row's value was sealed for, from the row's first two columns. */
    private interface Place {
        String of(long first, int second);
    }

    private record Sealed(String table, String column, String keys, Place place) {}

    private static final List<Sealed> SEALED = List.of(
            new Sealed("auction", "sealed_lot_secret", "id, 0", (auction, none) -> LotSecrets.place(auction)),
            new Sealed(
                    "auction_run",
                    "sealed_input",
                    "auction_id, number",
                    (auction, run) -> RunRecords.place("input", auction, run)),
            new Sealed(
                    "auction_run",
                    "sealed_result",
                    "auction_id, number",
                    (auction, run) -> RunRecords.place("result", auction, run)),
            new Sealed("offer_draft", "sealed_fields", "application_id, company_id", OfferDraft::place),
            new Sealed("offer_version", "sealed_receipt", "application_id, number", OfferVersion::reference),
            new Sealed("signing_key", "sealed_private_key", "0, 0", (none, neither) -> Signer.PLACE));
    private static final List<String> TABLES = Stream.concat(
                    SEALED.stream().map(Sealed::table), Stream.of("idempotency_key", "offer_key"))
            .distinct()
            .toList();
    private static final int ROWS_HELD = 20;

    private Reseal() {}

    /** Returns how many values were encrypted again. That is zero if the database already has the new key. */
    public static int run(DatabaseLogin owner, String applicationRole, Seal old, Seal next) throws SQLException {
        try (Connection connection = owner.connect()) {
            connection.setAutoCommit(false);
            Catalogue database = new Catalogue(connection);
            if (!database.list(
                            "select 1 from pg_stat_activity where datname = current_database() and usename = ?",
                            applicationRole)
                    .isEmpty()) {
                throw new LaunchFailure(
                        "An instance of Headroom is using the database, and nothing was changed. Stop every instance first.");
            }
            // The triggers refuse any change to these rows. Turning them off also locks the tables.
            database.execute(TABLES.stream()
                    .map(table -> "alter table " + table + " disable trigger user")
                    .toList());
            List<String> held = database.list("select digest from offer_key");
            if (held.contains(next.keyDigest())) {
                return 0;
            }
            if (!held.contains(old.keyDigest())) {
                throw new LaunchFailure("secrets/offer-key is not the key of this database, and nothing was changed.");
            }
            requireEveryColumn(database);
            int values = 0;
            for (Sealed each : SEALED) {
                values += rewrite(connection, each.table(), each.column(), each.keys(), row -> {
                    String place = each.place().of(row.getLong(1), row.getInt(2));
                    return next.close(place, old.open(place, row.getBytes(3)));
                });
            }
            rewrite(connection, "idempotency_key", "fingerprint", "0, 0", row -> next.carryOver(row.getString(3)));
            database.list("update offer_key set digest = ? returning 1", next.keyDigest());
            database.execute(TABLES.stream()
                    .map(table -> "alter table " + table + " enable trigger user")
                    .toList());
            database.list(
                    """
                    insert into audit_event (at, actor_subject, actor_name, action, record_type, record_id, audience, summary)
                    values (now(), '', 'Whoever runs the server', 'ROTATE_KEY', ?, 0, 'STAFF', ?) returning 1""",
                    RecordType.OFFER_KEY.name(),
                    "Replaced the offer key, and encrypted " + Formats.of(values, "value") + " again");
            connection.commit();
            return values;
        }
    }

    private static void requireEveryColumn(Catalogue database) throws SQLException {
        if (!database.list("""
                        select table_name || '.' || column_name from information_schema.columns
                        where table_schema = current_schema() and column_name like 'sealed%' order by table_name, column_name""")
                .equals(SEALED.stream()
                        .map(each -> each.table() + "." + each.column())
                        .toList())) {
            throw new LaunchFailure(
                    "The database has other encrypted columns than this release knows, and nothing was changed.");
        }
    }

    private interface NewValue {
        Object of(ResultSet row) throws SQLException;
    }

    private static int rewrite(Connection connection, String table, String column, String keys, NewValue value)
            throws SQLException {
        try (Statement select = connection.createStatement();
                PreparedStatement update = connection.prepareStatement(
                        "update " + table + " set " + column + " = ? where ctid = ?::tid")) {
            select.setFetchSize(ROWS_HELD);
            int count = 0;
            try (ResultSet rows = select.executeQuery(
                    "select " + keys + ", " + column + ", ctid from " + table + " where " + column + " is not null")) {
                while (rows.next()) {
                    update.setObject(1, value.of(rows));
                    update.setString(2, rows.getString(4));
                    count += update.executeUpdate();
                }
            }
            return count;
        }
    }
}
