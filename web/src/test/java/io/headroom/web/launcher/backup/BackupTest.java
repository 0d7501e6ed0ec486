package io.headroom.web.launcher.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.headroom.persistence.clearing.offer.OfferVersion;
import io.headroom.web.launcher.demo.DemoLogin;
import io.headroom.web.launcher.services.DatabaseLogin;
import io.headroom.web.launcher.services.Schema;
import io.headroom.web.platform.audit.AuditChain;
import io.headroom.web.platform.proof.Seal;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.testing.Bidding;
import io.headroom.web.testing.Database;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.lingala.zip4j.ZipFile;
import net.lingala.zip4j.model.FileHeader;
import org.eclipse.microprofile.config.ConfigProvider;
import org.junit.jupiter.api.Test;

@QuarkusTest
class BackupTest extends Bidding {
    private static final String LOGINS = """
            create table "User" (id varchar(36) primary key, name text not null default 'x' unique, photo bytea);
            create table credential (owner varchar(36) references "User", secret text);
            create index by_owner on credential (owner);
            insert into "User" values ('1', e'tab\\tline\\nÉ\\\\', '\\x00ff'); insert into credential values ('1', null)""";

    @Test
    void everyRowComesBackAndNothingIsOverwritten() throws IOException, SQLException {
        Path file = Files.createTempDirectory(Path.of("target"), "backup").resolve("backup.zip");
        DatabaseLogin market = Database.login("postgres", "postgres");
        DatabaseLogin logins = database("logins", LOGINS);
        DatabaseLogin marketCopy = database("market_copy", "");
        DatabaseLogin loginsCopy = database("logins_copy", "");
        List<String> before = contents(market);

        Map<String, String> secrets = Map.of("offer-key", offerKey());
        assertThatThrownBy(() -> Backup.write(
                        file, null, true, Map.of("offer-key", "ab".repeat(32)), market, Optional.of(logins)))
                .hasMessageContaining("not the key of this database");
        assertThatThrownBy(() -> Backup.write(file, null, true, secrets, market, Optional.of(loginsCopy)))
                .hasMessageContaining("is empty");
        Backup.write(file, null, true, secrets, market, Optional.of(logins));
        try (Restore backup = Restore.open(file, null)) {
            backup.into(marketCopy, Optional.of(loginsCopy));
            assertThat(backup.secrets()).isEqualTo(secrets);
            assertThatThrownBy(() -> backup.into(marketCopy, Optional.empty())).hasMessageContaining("holds data");
        }

        assertThat(contents(marketCopy)).hasSizeGreaterThan(100).isEqualTo(before);
        assertThat(contents(loginsCopy)).isEqualTo(contents(logins));
        try (Connection connection = marketCopy.connect();
                Statement sql = connection.createStatement()) {
            sql.execute(
                    "insert into audit_event (at, actor_subject, actor_name, action, record_type, record_id, audience, summary) values (now(), '', '', '', '', 0, 'ALL', '')");
            assertThatThrownBy(() -> sql.execute("delete from offer_version")).isInstanceOf(SQLException.class);
            assertThat(AuditChain.verify(connection, List.of()).faults()).isEmpty();
        }
        assertThat(java.nio.file.attribute.PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
        byte[] damaged = Files.readAllBytes(file);
        damaged[damaged.length / 2] ^= 1;
        Files.write(file, damaged);
        assertThatThrownBy(() -> Restore.open(file, null)).hasMessageContaining("is damaged");
    }

    @Test
    void anEncryptedBackupShowsNoSecretAndOpensOnlyWithItsPassphrase() throws IOException, SQLException {
        Path file = Files.createTempDirectory(Path.of("target"), "backup").resolve("backup.zip");
        DatabaseLogin market = Database.login("postgres", "postgres");
        Backup.write(file, "trí fhocal shimplí", true, Map.of("offer-key", offerKey()), market, Optional.empty());

        try (ZipFile zip = new ZipFile(file.toFile())) {
            assertThat(zip.getFileHeaders())
                    .filteredOn(entry -> !entry.isEncrypted())
                    .map(FileHeader::getFileName)
                    .containsExactly("passphrase-salt");
        }
        assertThatThrownBy(() -> Restore.open(file, null)).hasMessageContaining("is encrypted");
        assertThatThrownBy(() -> Restore.open(file, "another passphrase")).hasMessageContaining("not the passphrase");
        DatabaseLogin copy = database("encrypted_copy", "");
        try (Restore backup = Restore.open(file, "trí fhocal shimplí")) {
            backup.into(copy, Optional.empty());
        }
        assertThat(contents(copy)).isEqualTo(contents(market));

        aNewOfferKeyOpensAllThatTheOldOneDid(copy);
    }

    /** It works on a restored copy, since the application goes on using the original. */
    private static void aNewOfferKeyOpensAllThatTheOldOneDid(DatabaseLogin copy) throws SQLException {
        Seal old = new Seal(offerKey());
        Seal next = new Seal(old.nextSecret());
        Seal last = new Seal(next.nextSecret());
        try (Connection connection = copy.connect()) {
            Catalogue database = new Catalogue(connection);
            database.list(
                    "insert into idempotency_key (subject, key, fingerprint, used_at) values (?, 'kept', ?, now()) returning 1",
                    DemoLogin.PARTICIPANT.subject(),
                    old.fingerprint("request"));
            assertThatThrownBy(() -> Reseal.run(copy, "postgres", old, next))
                    .hasMessageContaining("Stop every instance");
            assertThatThrownBy(() -> Reseal.run(copy, Database.ROLE, next, last))
                    .hasMessageContaining("not the key of this database");

            assertThat(Reseal.run(copy, Database.ROLE, old, next)).isGreaterThan(300);
            assertThat(Reseal.run(copy, Database.ROLE, old, next))
                    .as("again, after an interruption")
                    .isZero();
            Reseal.run(copy, Database.ROLE, next, last);

            String[] offer = database.list(
                            "select concat_ws(' ', application_id, number, encode(sealed_receipt, 'hex'), digest) from offer_version")
                    .get(0)
                    .split(" ", -1);
            String place = OfferVersion.reference(Long.parseLong(offer[0]), Integer.parseInt(offer[1]));
            byte[] sealed = HexFormat.of().parseHex(offer[2]);
            assertThat(Digest.of(last.open(place, sealed))).isEqualTo(offer[3]);
            assertThatThrownBy(() -> old.open(place, sealed)).hasMessageContaining("does not fit");
            assertThat(database.list("select fingerprint from idempotency_key where key = 'kept'"))
                    .containsExactly(last.fingerprint("request"))
                    .doesNotContain(old.fingerprint("request"));
            assertThat(database.list("select digest from offer_key")).containsExactly(last.keyDigest());
            assertThat(database.list("select 1 from audit_event where record_type = 'OFFER_KEY'"))
                    .hasSize(2);
            assertThat(AuditChain.verify(connection, List.of()).faults()).isEmpty();
            assertThatThrownBy(() -> database.execute(List.of("delete from offer_version")))
                    .isInstanceOf(SQLException.class);
        }
    }

    private static String offerKey() {
        return ConfigProvider.getConfig().getValue("headroom.offer-key", String.class);
    }

    @Test
    void aTrailFromBeforeTheChainIsChainedByTheMigration() throws SQLException {
        DatabaseLogin old = database("old", "");
        Schema.migrate(old, "7");
        try (Connection connection = old.connect();
                Statement sql = connection.createStatement()) {
            sql.execute(
                    "insert into audit_event (at, actor_subject, actor_name, action, record_type, record_id, audience, summary) select now(), '', 'É', '', '', n, 'ALL', '' from generate_series(1, 3) n");
            Schema.migrate(old, Schema.LATEST);

            assertThat(AuditChain.verify(connection, List.of()))
                    .matches(chain -> chain.events() == 3 && chain.faults().isEmpty());
        }
    }

    private static DatabaseLogin database(String name, String setUp) throws SQLException {
        execute("create database " + name);
        DatabaseLogin login = Database.login(name, "postgres");
        try (Connection connection = login.connect();
                Statement sql = connection.createStatement()) {
            sql.execute(setUp);
        }
        return login;
    }

    /** A digest of each table's rows, and every column, index and constraint by name. The outbox moves by itself. */
    private static List<String> contents(DatabaseLogin login) throws SQLException {
        try (Connection connection = login.connect()) {
            Catalogue catalogue = new Catalogue(connection);
            List<String> lines = new ArrayList<>(catalogue.list("""
                    select indexdef from pg_indexes where schemaname = 'public'
                    union all select conname from pg_constraint where connamespace = 'public'::regnamespace
                    union all select concat_ws(' ', table_name, column_name, data_type, character_maximum_length, is_nullable, column_default) from information_schema.columns where table_schema = 'public'
                    order by 1"""));
            for (String table : catalogue.list(
                    "select quote_ident(tablename) from pg_tables where schemaname = 'public' and tablename !~ 'flyway|outbox' order by 1")) {
                lines.add(table
                        + catalogue.list(
                                "select md5(string_agg(md5(t::text), '' order by md5(t::text))) from " + table + " t"));
            }
            return lines;
        }
    }
}
