package io.headroom.web.clearing.offer;

import io.headroom.core.auction.CapacityPair;
import io.headroom.core.quantity.Currency;
import io.headroom.persistence.clearing.offer.OfferVersion;
import io.headroom.persistence.clearing.offer.OfferVersions;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.proof.Seal;
import io.headroom.web.platform.proof.Signed;
import io.headroom.web.platform.proof.Signer;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.platform.text.Json;
import io.headroom.web.platform.text.RandomText;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;

/**
 * Encrypts and stores the receipts of offers, and decrypts them again. The caller must already have checked who is
 * asking.
 */
@ApplicationScoped
class Receipts {
    private final OfferVersions versions;
    private final Seal seal;
    private final Signer signer;

    Receipts(OfferVersions versions, Seal seal, Signer signer) {
        this.versions = versions;
        this.seal = seal;
        this.signer = signer;
    }

    /**
     * Stops the application from starting with the wrong offer key. Otherwise new offers would be stored beside older
     * offers that no run could decrypt.
     */
    @Transactional
    void refuseAnotherKey(@Observes StartupEvent start) {
        versions.find("order by id desc").firstResultOptional().ifPresent(this::text);
        if (!versions.claimKey(seal.keyDigest())) {
            throw new IllegalStateException("The offer key is not the one that this database was first used with");
        }
    }

    /** Stores the next version of a unit's offer. A version with no pairs is a withdrawal. */
    OfferVersion issue(
            Actor actor,
            Application application,
            int number,
            Currency currency,
            Instant now,
            List<CapacityPair> pairs) {
        String reference = OfferVersion.reference(application.id(), number);
        String text = Json.canonical(signer.sign(
                Signed.RECEIPT,
                new Receipt(
                        reference,
                        now.toString(),
                        actor.name(),
                        application.marketUnit().company().name(),
                        application.marketUnit().code(),
                        application.auction().name(),
                        currency,
                        pairs.stream().map(Receipt.Line::of).toList(),
                        RandomText.next(),
                        application.auction().id(),
                        null)));
        OfferVersion version = new OfferVersion(
                application, number, pairs.isEmpty(), now, seal.close(reference, text), Digest.of(text));
        versions.persist(version);
        return version;
    }

    /** Returns a receipt as the exact text whose SHA-256 is the version's digest. */
    String text(OfferVersion version) {
        return seal.open(version.reference(), version.sealedReceipt());
    }

    Receipt open(OfferVersion version) {
        return Json.read(text(version), Receipt.class);
    }
}
