package io.headroom.web.clearing.offer;

import io.headroom.persistence.clearing.offer.OfferVersion;
import io.headroom.web.platform.page.Link;
import io.headroom.web.platform.page.Links;
import io.quarkus.qute.TemplateExtension;

/** Builds the link to the receipt for a version of an offer. Templates write the link as {@code version.path}. */
@TemplateExtension
public final class OfferLinks {
    private OfferLinks() {}

    public static Link path(OfferVersion version) {
        return Links.offerReceipt(version.applicationId(), version.number());
    }
}
