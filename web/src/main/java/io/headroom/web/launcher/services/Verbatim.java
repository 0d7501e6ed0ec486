package io.headroom.web.launcher.services;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.config.SecretKeysHandler;
import java.util.HexFormat;

/** Carries a password to the application unaltered. Quarkus would read a {@code $} in it as the start of an expression. */
public final class Verbatim implements SecretKeysHandler {
    private static final String NAME = "verbatim";

    /** Returns an expression that Quarkus expands to exactly this text. */
    static String of(String text) {
        return "${" + NAME + "::" + HexFormat.of().formatHex(text.getBytes(UTF_8)) + "}";
    }

    @Override
    public String decode(String hex) {
        return new String(HexFormat.of().parseHex(hex), UTF_8);
    }

    @Override
    public String getName() {
        return NAME;
    }
}
