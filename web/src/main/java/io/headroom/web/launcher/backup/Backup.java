package io.headroom.web.launcher.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.headroom.web.launcher.services.DatabaseLogin;
import io.headroom.web.launcher.services.LaunchFailure;
import io.headroom.web.launcher.services.Schema;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.platform.text.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;

/**
 * Writes an installation's databases and secrets to one zip file. Each database is read in a single snapshot, so the
 * server can keep running.
 */
public final class Backup {
    private Backup() {}

    /**
     * Writes the backup and returns the number of rows copied from the market database. The file appears complete or
     * not at all, and only its owner can read it.
     */
    public static long write(
            Path file,
            @Nullable String passphrase,
            boolean demo,
            Map<String, String> secrets,
            DatabaseLogin market,
            Optional<DatabaseLogin> logins)
            throws IOException, SQLException {
        Path unfinished =
                Files.createTempFile(requireNonNull(file.toAbsolutePath().getParent()), ".backup", ".part");
        try {
            Manifest manifest;
            try (BackupFile.Writer zip = new BackupFile.Writer(unfinished, passphrase);
                    Connection first = snapshot(market)) {
                requireKey(new Catalogue(first), requireNonNullElse(secrets.get("offer-key"), ""));
                String version = new Catalogue(first)
                        .list("select max(version::int) from " + Schema.HISTORY + " where success")
                        .get(0);
                Manifest.Contents rows = copy(first, "market", false, zip);
                // A login is created before its account, so reading the logins second ensures that every account has
                // its login.
                try (Connection second = logins.isPresent() ? snapshot(logins.get()) : null) {
                    manifest = new Manifest(
                            Manifest.FORMAT,
                            demo,
                            secrets,
                            version,
                            rows,
                            second == null ? null : copy(second, "logins", true, zip));
                }
                try (OutputStream entry = zip.entry(Manifest.NAME)) {
                    entry.write(Json.write(manifest).getBytes(UTF_8));
                }
            }
            try (FileChannel written = FileChannel.open(unfinished, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(unfinished, file);
            return manifest.market().rows().stream()
                    .mapToLong(Manifest.Copied::count)
                    .sum();
        } finally {
            Files.deleteIfExists(unfinished);
        }
    }

    private static void requireKey(Catalogue market, String key) throws SQLException {
        if (key.isEmpty()
                || (market.tables().contains("offer_key")
                        && !market.list(
                                        "select 1 from offer_key where digest <> ?",
                                        Digest.of(key.toLowerCase(Locale.ROOT)))
                                .isEmpty())) {
            throw new LaunchFailure(
                    "secrets/offer-key is missing, or is not the key of this database, and no backup was made. Put it back from an earlier backup.");
        }
    }

    private static Connection snapshot(DatabaseLogin login) throws SQLException {
        Connection connection = login.connect();
        if (new Catalogue(connection).tables().isEmpty()) {
            connection.close();
            throw new LaunchFailure(
                    "The database of " + login
                            + " is empty, and no backup was made. If the server has settings in its environment, give this command the same.");
        }
        connection.setAutoCommit(false);
        connection.setReadOnly(true);
        connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
        return connection;
    }

    private static Manifest.Contents copy(Connection connection, String folder, boolean defined, BackupFile.Writer zip)
            throws IOException, SQLException {
        Catalogue catalogue = new Catalogue(connection);
        List<Manifest.Copied> copied = new ArrayList<>();
        for (String table : catalogue.tables()) {
            String entry = folder + "/" + table.replace("\"", "") + ".tsv";
            String columns = catalogue.columns(table);
            try (OutputStream rows = zip.entry(entry)) {
                copied.add(new Manifest.Copied(
                        table,
                        columns,
                        entry,
                        connection
                                .unwrap(PGConnection.class)
                                .getCopyAPI()
                                .copyOut("copy " + table + " (" + columns + ") to stdout", rows)));
            }
        }
        return new Manifest.Contents(
                defined ? catalogue.tableDefinitions() : List.of(),
                defined ? catalogue.keyDefinitions() : List.of(),
                copied,
                catalogue.sequences());
    }
}
