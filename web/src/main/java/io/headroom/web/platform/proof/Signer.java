package io.headroom.web.platform.proof;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.persistence.platform.proof.SigningKeys;
import io.headroom.web.platform.text.Json;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.Optional;

/**
 * Signs documents with the installation's key, which is made when it is first needed. The private key is kept in the
 * database, encrypted with the offer key, so every instance and every backup has the same one.
 */
@ApplicationScoped
public class Signer {
    public static final String PLACE = "the signing key";

    private final SigningKeys keys;
    private final Seal seal;

    Signer(SigningKeys keys, Seal seal) {
        this.keys = keys;
        this.seal = seal;
    }

    public String publicKey() {
        return pair().publicKey();
    }

    /** Returns the document as JSON, with its signature added. */
    public ObjectNode sign(Signed kind, Object document) {
        ObjectNode json = (ObjectNode) Json.tree(document);
        byte[] key = Base64.getDecoder()
                .decode(seal.open(PLACE, pair().sealedPrivateKey().array()));

        try {
            Signature signature = Signature.getInstance(Signed.ALGORITHM);
            signature.initSign(KeyFactory.getInstance(Signed.ALGORITHM).generatePrivate(new PKCS8EncodedKeySpec(key)));
            signature.update(kind.message(json));
            return json.put(Signed.FIELD, Base64.getEncoder().encodeToString(signature.sign()));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private SigningKeys.Pair pair() {
        return QuarkusTransaction.joiningExisting().call(() -> {
            Optional<SigningKeys.Pair> stored = keys.find();
            if (stored.isPresent()) {
                return stored.get();
            }

            KeyPair made = KeyPairGenerator.getInstance(Signed.ALGORITHM).generateKeyPair();
            Base64.Encoder base64 = Base64.getEncoder();
            keys.offer(
                    base64.encodeToString(made.getPublic().getEncoded()),
                    seal.close(PLACE, base64.encodeToString(made.getPrivate().getEncoded())));
            return keys.find().orElseThrow();
        });
    }
}
