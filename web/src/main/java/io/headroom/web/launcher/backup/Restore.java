package io.headroom.web.launcher.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.headroom.core.working.Refusal;
import io.headroom.web.launcher.services.DatabaseLogin;
import io.headroom.web.launcher.services.Installation;
import io.headroom.web.launcher.services.LaunchFailure;
import io.headroom.web.launcher.services.Schema;
import io.headroom.web.platform.text.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import net.lingala.zip4j.ZipFile;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;

/**
 * Loads a backup into empty databases, at the schema version that the backup was taken with. The next start of Headroom
 * migrates the schema.
 */
public final class Restore implements AutoCloseable {
    private final ZipFile zip;
    private final Manifest manifest;

    private Restore(ZipFile zip, Manifest manifest) {
        this.zip = zip;
        this.manifest = manifest;
    }

    /** Opens a backup and checks the whole file first, so that a damaged file is refused before anything changes. */
    public static Restore open(Path file, @Nullable String passphrase) {
        if (!Files.isRegularFile(file)) {
            throw new LaunchFailure("There is no file " + file + ".");
        }
        try {
            ZipFile zip = BackupFile.open(file, passphrase);
            String text = new String(BackupFile.read(zip, Manifest.NAME).readAllBytes(), UTF_8);
            if (Json.parse(text).path("format").asInt() != Manifest.FORMAT) {
                throw new LaunchFailure(file + " was made by a later release. Restore it with that one.");
            }
            return new Restore(zip, Json.read(text, Manifest.class));
        } catch (IOException | Refusal | UncheckedIOException unreadable) {
            throw new LaunchFailure(file + " is not a backup of Headroom, or is damaged: " + unreadable.getMessage());
        }
    }

    public boolean isDemo() {
        return manifest.demonstration();
    }

    public boolean hasLogins() {
        return manifest.logins() != null;
    }

    public Map<String, String> secrets() {
        return Installation.SECRETS.stream()
                .filter(manifest.secrets()::containsKey)
                .collect(Collectors.toMap(
                        name -> name, name -> requireNonNull(manifest.secrets().get(name))));
    }

    /**
     * Loads the backup. The market's rows are loaded last and in one transaction, so a failed restore leaves no rows in
     * an external PostgreSQL.
     */
    public void into(DatabaseLogin market, Optional<DatabaseLogin> logins) throws IOException, SQLException {
        try (Connection connection = market.connect()) {
            Catalogue catalogue = new Catalogue(connection);
            for (String table : catalogue.tables()) {
                if (!catalogue.list("select 1 from " + table + " limit 1").isEmpty()) {
                    throw new LaunchFailure("The database of " + market
                            + " holds data, and nothing in it was changed. Restore into an empty one.");
                }
            }
            Schema.migrate(market, manifest.schemaVersion());
            if (logins.isPresent() && manifest.logins() != null) {
                try (Connection other = logins.get().connect()) {
                    load(other, manifest.logins());
                }
            }
            load(connection, manifest.market());
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private void load(Connection connection, Manifest.Contents contents) throws IOException, SQLException {
        connection.setAutoCommit(false);
        Catalogue catalogue = new Catalogue(connection);
        catalogue.execute(contents.tables());
        List<String> tables = catalogue.tables();
        if (!Set.copyOf(tables)
                .equals(contents.rows().stream().map(Manifest.Copied::table).collect(Collectors.toSet()))) {
            throw new LaunchFailure("The database has other tables than the backup. Restore into an empty one.");
        }
        // Foreign keys are dropped during the load because tables refer to each other. Triggers are disabled because
        // one of them would chain the audit trail a second time.
        List<String> foreignKeys = catalogue.foreignKeys();
        catalogue.execute(catalogue.foreignKeyDrops());
        catalogue.execute(tables.stream()
                .map(table -> "alter table " + table + " disable trigger user")
                .toList());
        for (Manifest.Copied rows : contents.rows()) {
            try (InputStream in = BackupFile.read(zip, rows.entry())) {
                if (connection
                                .unwrap(PGConnection.class)
                                .getCopyAPI()
                                .copyIn("copy " + rows.table() + " (" + rows.columns() + ") from stdin", in)
                        != rows.count()) {
                    throw new LaunchFailure("The backup is damaged: " + rows.entry() + " lacks rows.");
                }
            }
        }
        catalogue.execute(tables.stream()
                .map(table -> "alter table " + table + " enable trigger user")
                .toList());
        catalogue.execute(foreignKeys);
        catalogue.execute(contents.keys());
        for (Map.Entry<String, Long> sequence : contents.sequences().entrySet()) {
            catalogue.list(
                    "select setval(?::regclass, ?::bigint)",
                    sequence.getKey(),
                    sequence.getValue().toString());
        }
        catalogue.execute(tables.stream().map(table -> "analyze " + table).toList());
        connection.commit();
    }
}
