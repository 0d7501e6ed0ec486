package io.headroom.web.launcher.backup;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a backup holds, as its manifest.json.
 *
 * @param logins null where Keycloak was an existing one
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
     * One database.
     *
     * @param tables what makes its tables, where no migration of Headroom's does
     * @param keys what makes their keys and indexes
     */
    record Contents(List<String> tables, List<String> keys, List<Copied> rows, Map<String, Long> sequences) {}

    /** The names are quoted for SQL. The entry holds PostgreSQL's COPY text. */
    record Copied(String table, String columns, String entry, long count) {}
}
