package io.headroom.web.launcher.backup;

import io.headroom.web.launcher.services.Schema;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads the tables, keys, indexes and sequences of the current schema from PostgreSQL's system catalogues, for backup
 * and restore.
 */
record Catalogue(Connection connection) {
    private static final String TABLES =
            " from pg_class t where relkind = 'r' and relnamespace = current_schema()::text::regnamespace and relname <> '"
                    + Schema.HISTORY + "'";
    private static final String COLUMNS =
            " from pg_attribute a left join pg_attrdef d on (adrelid, adnum) = (attrelid, attnum) where attrelid = t.oid and attnum > 0 and not attisdropped";
    private static final String CONSTRAINTS = " from pg_constraint where conrelid in (select oid" + TABLES + ")";
    private static final String ADD =
            "select format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid))"
                    + CONSTRAINTS;

    List<String> tables() throws SQLException {
        return list("select oid::regclass::text" + TABLES + " order by relname");
    }

    String columns(String table) throws SQLException {
        return list(
                        "select (select string_agg(quote_ident(attname), ', ' order by attnum)" + COLUMNS + ")" + TABLES
                                + " and oid = ?::regclass",
                        table)
                .get(0);
    }

    /**
     * The SQL that creates each table. This is enough for Keycloak's schema, which has only tables, keys and indexes.
     */
    List<String> tableDefinitions() throws SQLException {
        return list(
                "select format('create table %I (%s)', relname, (select string_agg(format('%I %s', attname, format_type(atttypid, atttypmod))"
                        + " || coalesce(' default ' || pg_get_expr(adbin, adrelid), '') || case when attnotnull then ' not null' else '' end, ', ' order by attnum)"
                        + COLUMNS + "))" + TABLES);
    }

    List<String> keyDefinitions() throws SQLException {
        return Stream.of(
                        list(ADD + " and contype in ('p', 'u', 'c')"),
                        list("select pg_get_indexdef(indexrelid) from pg_index where indrelid in (select oid" + TABLES
                                + ")" + " and indexrelid not in (select conindid" + CONSTRAINTS
                                + " and contype in ('p', 'u'))"),
                        foreignKeys())
                .flatMap(List::stream)
                .toList();
    }

    List<String> foreignKeys() throws SQLException {
        return list(ADD + " and contype = 'f'");
    }

    List<String> foreignKeyDrops() throws SQLException {
        return list("select format('alter table %s drop constraint %I', conrelid::regclass, conname)" + CONSTRAINTS
                + " and contype = 'f'");
    }

    Map<String, Long> sequences() throws SQLException {
        return list(
                        "select last_value || ' ' || quote_ident(sequencename) from pg_sequences where schemaname = current_schema() and last_value is not null")
                .stream()
                .map(line -> line.split(" ", 2))
                .collect(Collectors.toMap(parts -> parts[1], parts -> Long.valueOf(parts[0]), Math::max, TreeMap::new));
    }

    /** Runs a query and returns the first column of each row. */
    List<String> list(String query, String... values) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(query)) {
            for (int i = 0; i < values.length; i++) {
                statement.setString(i + 1, values[i]);
            }
            List<String> found = new ArrayList<>();
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    found.add(rows.getString(1));
                }
            }
            return found;
        }
    }

    void execute(List<String> statements) throws SQLException {
        try (Statement sql = connection.createStatement()) {
            for (String statement : statements) {
                sql.execute(statement);
            }
        }
    }
}
