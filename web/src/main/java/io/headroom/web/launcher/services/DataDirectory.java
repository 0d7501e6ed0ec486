package io.headroom.web.launcher.services;

import io.headroom.web.platform.text.RandomText;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The directory that holds one installation's data, secrets and logs. A file lock lets only one launcher use the
 * directory at a time.
 */
final class DataDirectory implements AutoCloseable {
    private static final String LOCK = "headroom.lock";

    /** The files and folders that the directory of a new installation may already contain. */
    private static final Set<String> PREPARED = Set.of(Settings.FILE, "secrets", "lost+found");

    private final Path root;
    private final @Nullable FileChannel lock;

    private DataDirectory(Path root, @Nullable FileChannel lock) {
        this.root = root;
        this.lock = lock;
    }

    static DataDirectory open(Path path) throws IOException {
        Path root = path.toAbsolutePath().normalize();
        if (Files.exists(root) && !Files.isDirectory(root)) {
            throw new LaunchFailure(root + " is a file. Give --data a directory.");
        }
        Files.createDirectories(root);
        try (Stream<Path> entries = Files.list(root)) {
            if (!Files.exists(root.resolve(LOCK))
                    && entries.anyMatch(entry -> !PREPARED.contains(String.valueOf(entry.getFileName())))) {
                throw new LaunchFailure(root + " holds other files. Give --data a new or empty directory.");
            }
        }
        FileChannel lock = FileChannel.open(root.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (lock.tryLock() == null) {
            lock.close();
            throw new LaunchFailure(
                    "Headroom is already running on " + root + ". Stop it, or give --data another directory.");
        }
        Files.setPosixFilePermissions(root, PosixFilePermissions.fromString("rwx------"));
        Files.createDirectories(root.resolve("logs"));
        return new DataDirectory(root, lock);
    }

    /** Opens the directory without taking its lock or changing anything. */
    static DataDirectory visit(Path path) {
        return new DataDirectory(path.toAbsolutePath().normalize(), null);
    }

    boolean isHeld() {
        return lock != null;
    }

    Path resolve(String name) {
        return root.resolve(name);
    }

    /**
     * Creates a marker file, whose presence is all that matters. The file has a line of text because some copying tools
     * skip empty files.
     */
    void mark(String name) throws IOException {
        Files.writeString(
                resolve(name), "Headroom needs this file.\n", StandardOpenOption.CREATE, StandardOpenOption.SYNC);
    }

    /** Returns the named secret, which is generated at random and stored on first use. */
    String secret(String name) throws IOException {
        Path file = root.resolve("secrets").resolve(name);
        if (!Files.exists(file)) {
            keep(name, RandomText.next());
        }
        return Files.readString(file).strip();
    }

    void keep(String name, String secret) throws IOException {
        Path file = Files.createDirectories(root.resolve("secrets")).resolve(name);
        Path unfinished = Files.writeString(
                file.resolveSibling(name + ".new"),
                secret,
                StandardOpenOption.CREATE,
                StandardOpenOption.TRUNCATE_EXISTING,
                StandardOpenOption.SYNC);
        Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Deletes a directory and its contents if it exists, such as a directory left by an interrupted start. */
    static void delete(Path directory) throws IOException {
        if (Files.exists(directory)) {
            try (Stream<Path> paths = Files.walk(directory)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        if (lock != null) {
            lock.close();
        }
    }

    @Override
    public String toString() {
        return root.toString();
    }
}
