package io.headroom.web.launcher.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.headroom.web.launcher.services.DatabaseLogin;
import io.headroom.web.launcher.services.Schema;
import io.headroom.web.platform.audit.AuditChain;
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
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

        Map<String, String> secrets =
                Map.of("offer-key", ConfigProvider.getConfig().getValue("headroom.offer-key", String.class));
        assertThatThrownBy(() ->
                        Backup.write(file, true, Map.of("offer-key", "ab".repeat(32)), market, Optional.of(logins)))
                .hasMessageContaining("not the key of this database");
        assertThatThrownBy(() -> Backup.write(file, true, secrets, market, Optional.of(loginsCopy)))
                .hasMessageContaining("is empty");
        Backup.write(file, true, secrets, market, Optional.of(logins));
        try (Restore backup = Restore.open(file)) {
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
        assertThatThrownBy(() -> Restore.open(file)).hasMessageContaining("is damaged");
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
