package io.headroom.web.platform.proof;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.web.platform.text.Json;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;

/**
 * The kinds of JSON document that Headroom signs with Ed25519. The field {@code signature} covers the kind's name, a line
 * feed, and the rest of the document in canonical form. So a signature made for one kind never fits another. Never rename
 * a constant.
 */
public enum Signed {
    RECEIPT,
    RECEIPT_LIST,
    RESULTS,
    BUNDLE,
    AUDIT_TRAIL;

    public static final String FIELD = "signature";
    static final String ALGORITHM = "Ed25519";

    /** Checks a document's signature against a public key, which is X.509 in Base64. Malformed input does not fit. */
    public boolean fits(JsonNode document, String publicKey) {
        try {
            Signature check = Signature.getInstance(ALGORITHM);
            check.initVerify(KeyFactory.getInstance(ALGORITHM)
                    .generatePublic(new X509EncodedKeySpec(Base64.getDecoder().decode(publicKey))));
            check.update(message(document));
            return check.verify(Base64.getDecoder().decode(document.path(FIELD).asText()));
        } catch (GeneralSecurityException | IllegalArgumentException malformed) {
            return false;
        }
    }

    byte[] message(JsonNode document) {
        ObjectNode rest = Json.object();
        document.forEachEntry(rest::set);
        rest.remove(FIELD);
        return (name() + "\n" + Json.canonical(rest)).getBytes(UTF_8);
    }
}
