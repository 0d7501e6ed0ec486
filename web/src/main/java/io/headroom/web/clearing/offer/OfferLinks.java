package io.headroom.web.clearing.offer;

import io.headroom.persistence.clearing.offer.OfferVersion;
import io.headroom.web.platform.page.Link;
import io.headroom.web.platform.page.Links;
import io.quarkus.qute.TemplateExtension;

/** The link to an offer's receipt. Templates write it as {@code version.path}. */
@TemplateExtension
public final class OfferLinks {
    private OfferLinks() {}

    public static Link path(OfferVersion version) {
        return Links.offerReceipt(version.applicationId(), version.number());
    }
}
