package io.headroom.web.platform.text;

import java.security.SecureRandom;
import java.util.HexFormat;

/** Generates secure random text for secrets, salts and lot seeds. */
public final class RandomText {
    private static final SecureRandom RANDOM = new SecureRandom();

    private RandomText() {}

    /** 256 random bits, as 64 hexadecimal digits. */
    public static String next() {
        byte[] bytes = new byte[32];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }
}
