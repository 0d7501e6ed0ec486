package io.headroom.web.clearing.run;

import io.headroom.persistence.clearing.run.Run;
import io.headroom.web.platform.page.Link;
import io.headroom.web.platform.page.Links;
import io.quarkus.qute.TemplateExtension;

/** Builds the link to a run's page. Templates write the link as {@code run.path}. */
@TemplateExtension
public final class RunLinks {
    private RunLinks() {}

    public static Link path(Run run) {
        return Links.run(run.auctionId(), run.number());
    }
}
