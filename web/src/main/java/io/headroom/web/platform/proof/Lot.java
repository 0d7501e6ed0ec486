package io.headroom.web.platform.proof;

import io.headroom.web.platform.text.Digest;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Makes the seed of the lot that breaks ties. Staff cannot choose it, because the secret is fixed before any offer is
 * made. Participants cannot, because the secret is not revealed until the results are approved.
 */
public final class Lot {
    private Lot() {}

    /** Returns what the Final pack publishes of the secret. */
    public static String commitment(String secret) {
        return Digest.of(secret);
    }

    /** Returns the SHA-256 of the secret and the sorted digests of the standing receipts, each followed by a line feed. */
    public static String seed(String secret, List<String> receipts) {
        return Digest.of(Stream.concat(Stream.of(secret), receipts.stream().sorted())
                .collect(Collectors.joining("\n", "", "\n")));
    }
}
