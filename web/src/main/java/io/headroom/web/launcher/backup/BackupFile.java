package io.headroom.web.launcher.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.headroom.web.launcher.services.LaunchFailure;
import io.headroom.web.platform.text.RandomText;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.text.Normalizer;
import java.util.HexFormat;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import net.lingala.zip4j.ZipFile;
import net.lingala.zip4j.exception.ZipException;
import net.lingala.zip4j.io.outputstream.ZipOutputStream;
import net.lingala.zip4j.model.FileHeader;
import net.lingala.zip4j.model.ZipParameters;
import net.lingala.zip4j.model.enums.EncryptionMethod;
import org.jspecify.annotations.Nullable;

/**
 * The zip file that holds a backup. With a passphrase, each entry is encrypted with AES-256. Zip's own derivation of a key is
 * quick to guess at, so the passphrase is first stretched, with a salt that is the one entry in the clear.
 */
final class BackupFile {
    private static final String SALT = "passphrase-salt";
    private static final int ITERATIONS = 600_000;
    private static final int KEY_BITS = 256;

    private BackupFile() {}

    static final class Writer implements AutoCloseable {
        private final ZipOutputStream zip;
        private final boolean encrypted;

        Writer(Path file, @Nullable String passphrase) throws IOException {
            String salt = RandomText.next();
            encrypted = passphrase != null;
            zip = new ZipOutputStream(
                    new BufferedOutputStream(Files.newOutputStream(file)),
                    passphrase == null ? null : stretched(passphrase, salt));
            if (encrypted) {
                try (OutputStream entry = entry(SALT, false)) {
                    entry.write(salt.getBytes(UTF_8));
                }
            }
        }

        /** Starts an entry, which ends when its stream is closed. */
        OutputStream entry(String name) throws IOException {
            return entry(name, encrypted);
        }

        private OutputStream entry(String name, boolean hidden) throws IOException {
            ZipParameters entry = new ZipParameters();
            entry.setFileNameInZip(name);
            entry.setEncryptFiles(hidden);
            entry.setEncryptionMethod(hidden ? EncryptionMethod.AES : EncryptionMethod.NONE);
            zip.putNextEntry(entry);
            return new BufferedOutputStream(zip) {
                @Override
                public void close() throws IOException {
                    flush();
                    zip.closeEntry();
                }
            };
        }

        @Override
        public void close() throws IOException {
            zip.close();
        }
    }

    /** Opens the file and reads all of it, which checks every entry. */
    static ZipFile open(Path file, @Nullable String passphrase) throws IOException {
        ZipFile zip = new ZipFile(file.toFile());
        boolean salted = zip.getFileHeader(SALT) != null;
        if (salted && passphrase == null) {
            throw new LaunchFailure(file + " is encrypted. Give its passphrase with --passphrase-file.");
        }
        if (salted && passphrase != null) {
            try (InputStream salt = read(zip, SALT)) {
                zip.setPassword(stretched(passphrase, new String(salt.readAllBytes(), UTF_8)));
            }
        }
        for (FileHeader entry : zip.getFileHeaders()) {
            try (InputStream in = zip.getInputStream(entry)) {
                in.transferTo(OutputStream.nullOutputStream());
            } catch (ZipException unread) {
                if (salted && unread.getType() == ZipException.Type.WRONG_PASSWORD) {
                    throw new LaunchFailure("That is not the passphrase of " + file + ", and nothing was changed.");
                }
                throw unread;
            }
        }
        return zip;
    }

    static InputStream read(ZipFile zip, String name) throws IOException {
        FileHeader entry = zip.getFileHeader(name);
        if (entry == null) {
            throw new ZipException("it has no " + name);
        }
        return zip.getInputStream(entry);
    }

    private static char[] stretched(String passphrase, String salt) {
        try {
            return HexFormat.of()
                    .formatHex(SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                            .generateSecret(new PBEKeySpec(
                                    Normalizer.normalize(passphrase, Normalizer.Form.NFC)
                                            .toCharArray(),
                                    salt.getBytes(UTF_8),
                                    ITERATIONS,
                                    KEY_BITS))
                            .getEncoded())
                    .toCharArray();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
