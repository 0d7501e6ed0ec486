package io.headroom.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A server of its own, from the programs of Debian's postgresql package. */
final class SystemPostgres implements AutoCloseable {
    private final int port = Demo.freePort();
    private final Path directory = Path.of(System.getProperty("java.io.tmpdir"), "headroom-postgres-" + port);
    private final Path programs;

    SystemPostgres() throws IOException {
        try (Stream<Path> versions = Files.list(Path.of("/usr/lib/postgresql"))) {
            programs = versions.max(Comparator.naturalOrder()).orElseThrow().resolve("bin");
        }
        run(
                "initdb",
                "--encoding=UTF8",
                "--locale=C.UTF-8",
                "--username=postgres",
                "--auth-local=trust",
                "--auth-host=scram-sha-256",
                directory);
        run(
                "pg_ctl",
                "start",
                "--pgdata",
                directory,
                "--log",
                directory.resolve("log"),
                "-o",
                "-h 127.0.0.1 -p " + port + " -k " + directory);
    }

    /** Makes a database and its two roles, as docs/operations.md says to. */
    Map<String, String> settings(String name) {
        Stream.of(
                        "create role %s login password 'one'",
                        "create role %s_app login password 'two'", "create database %1$s owner %1$s encoding 'UTF8'")
                .forEach(sql -> run("psql", "-h", directory, "-p", port, "-U", "postgres", "-c", sql.formatted(name)));
        return Map.of(
                "HEADROOM_DATABASE_URL",
                "jdbc:postgresql://127.0.0.1:" + port + "/" + name,
                "HEADROOM_DATABASE_OWNER",
                name,
                "HEADROOM_DATABASE_OWNER_PASSWORD",
                "one",
                "HEADROOM_DATABASE_USERNAME",
                name + "_app",
                "HEADROOM_DATABASE_PASSWORD",
                "two");
    }

    @Override
    public void close() {
        run("pg_ctl", "stop", "--pgdata", directory);
        Demo.run("rm", "-rf", directory);
    }

    /** PostgreSQL will not run as root. */
    private void run(String program, Object... arguments) {
        List<Object> command = new ArrayList<>(
                System.getProperty("user.name").equals("root")
                        ? List.of("runuser", "-u", "postgres", "--")
                        : List.of());
        command.add(programs.resolve(program));
        command.addAll(List.of(arguments));
        assertThat(Demo.run(command.toArray())).startsWith("0: ");
    }
}
