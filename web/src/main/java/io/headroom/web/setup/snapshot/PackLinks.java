package io.headroom.web.setup.snapshot;

import io.headroom.persistence.setup.snapshot.Pack;
import io.headroom.web.platform.page.Link;
import io.headroom.web.platform.page.Links;
import io.quarkus.qute.TemplateExtension;

/** The link to a published pack. Templates write it as {@code pack.path}. */
@TemplateExtension
public final class PackLinks {
    private PackLinks() {}

    public static Link path(Pack pack) {
        return Links.pack(pack.auctionId(), pack.kind().slug(), pack.number());
    }
}
