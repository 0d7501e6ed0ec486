package io.headroom.web.launcher.backup;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Describes the contents of a backup, and is stored in the backup as manifest.json.
 *
 * @param logins Keycloak's database; null if the installation uses an external Keycloak
 */
record Manifest(
        int format,
        boolean demonstration,
        Map<String, String> secrets,
        String schemaVersion,
        Contents market,
        @Nullable Contents logins) {
    static final int FORMAT = 1;
    static final String NAME = "manifest.json";

    /**
     * The contents of one database.
     *
     * @param tables the SQL that creates the tables; empty if Headroom's own migrations create them
     * @param keys the SQL that creates the keys and indexes of those tables
     */
    record Contents(List<String> tables, List<String> keys, List<Copied> rows, Map<String, Long> sequences) {}

    /**
     * One copied table. The table and column names are quoted for SQL, and {@code entry} names the zip entry that holds
     * the rows in PostgreSQL's COPY text format.
     */
    record Copied(String table, String columns, String entry, long count) {}
}
