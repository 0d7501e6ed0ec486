package io.headroom.web.platform.proof;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.headroom.web.platform.text.Digest;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.context.ApplicationScoped;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Encrypts and decrypts the JSON of offers and runs with AES-256-GCM, under a key that the database never sees. A
 * sealed value consists of a format byte, the nonce and the cipher text.
 */
@Startup
@ApplicationScoped
public class Seal {
    private static final byte FORMAT = 1;
    private static final int NONCE_BYTES = 12;
    private static final int TAG_BITS = 128;
    /**
     * Text is padded to a multiple of this size. The size exceeds any receipt, so the length of a stored offer reveals
     * nothing about its pairs.
     */
    private static final int BLOCK_BYTES = 4096;

    private static final SecureRandom RANDOM = new SecureRandom();

    private final String secret;
    private final SecretKeySpec key;

    /** The keys of fingerprints, oldest first. Each earlier offer key has left one, which can decrypt nothing. */
    private final List<byte[]> fingerprintKeys;

    /** The secret is the key in hexadecimal, and then the fingerprint key of each key that it has replaced. */
    public Seal(@ConfigProperty(name = "headroom.offer-key") String secret) {
        if (!secret.matches("\\p{XDigit}{64}( \\p{XDigit}{64})*")) {
            throw new IllegalArgumentException("The offer key must be 64 hexadecimal digits");
        }
        this.secret = secret.toLowerCase(Locale.ROOT);
        List<byte[]> keys =
                Stream.of(secret.split(" ")).map(HexFormat.of()::parseHex).toList();
        key = new SecretKeySpec(keys.get(0), "AES");
        fingerprintKeys = Stream.concat(keys.stream().skip(1), Stream.of(mac(keys.get(0), "fingerprint")))
                .toList();
    }

    /** Makes the secret of a new key that can replace this one. */
    public String nextSecret() {
        return Stream.concat(Stream.of(random(key.getEncoded().length)), fingerprintKeys.stream())
                .map(HexFormat.of()::formatHex)
                .collect(Collectors.joining(" "));
    }

    public String keyDigest() {
        return Digest.of(secret);
    }

    /**
     * Encrypts JSON. The {@code place} names the row that will hold the value, so a value that is copied to another row
     * cannot be decrypted.
     */
    public byte[] close(String place, String json) {
        byte[] text = json.getBytes(UTF_8);
        byte[] padded = Arrays.copyOf(text, (text.length / BLOCK_BYTES + 1) * BLOCK_BYTES);
        Arrays.fill(padded, text.length, padded.length, (byte) ' ');
        byte[] nonce = random(NONCE_BYTES);
        byte[] hidden = apply(Cipher.ENCRYPT_MODE, place, nonce, padded);
        return ByteBuffer.allocate(1 + NONCE_BYTES + hidden.length)
                .put(FORMAT)
                .put(nonce)
                .put(hidden)
                .array();
    }

    public String open(String place, byte[] sealed) {
        byte[] nonce = Arrays.copyOfRange(sealed, 1, 1 + NONCE_BYTES);
        byte[] hidden = Arrays.copyOfRange(sealed, 1 + NONCE_BYTES, sealed.length);
        return new String(apply(Cipher.DECRYPT_MODE, place, nonce, hidden), UTF_8).stripTrailing();
    }

    /** Returns a keyed digest (HMAC), from which nobody without the key can guess the text. */
    public String fingerprint(String text) {
        String fingerprint = text;
        for (byte[] each : fingerprintKeys) {
            fingerprint = HexFormat.of().formatHex(mac(each, fingerprint));
        }
        return fingerprint;
    }

    /** Turns a fingerprint that was made under the key before this one into what this key gives for the same text. */
    public String carryOver(String fingerprint) {
        return HexFormat.of().formatHex(mac(fingerprintKeys.get(fingerprintKeys.size() - 1), fingerprint));
    }

    private static byte[] mac(byte[] key, String text) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(key, mac.getAlgorithm()));
            return mac.doFinal(text.getBytes(UTF_8));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private byte[] apply(int mode, String place, byte[] nonce, byte[] bytes) {
        try {
            Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
            cipher.init(mode, key, new GCMParameterSpec(TAG_BITS, nonce));
            cipher.updateAAD(place.getBytes(UTF_8));
            return cipher.doFinal(bytes);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(
                    "The offer key does not fit " + place
                            + ". Either it is not the key that sealed it, or the row was changed",
                    e);
        }
    }

    private static byte[] random(int count) {
        byte[] bytes = new byte[count];
        RANDOM.nextBytes(bytes);
        return bytes;
    }
}
