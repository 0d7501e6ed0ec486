package io.headroom.web.platform.page;

import io.quarkus.arc.Arc;
import io.quarkus.test.junit.QuarkusMock;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.enterprise.inject.Vetoed;

/** The tests run on the demo's market. This holds it, for one test, to a real installation's periods of notice. */
@Vetoed
public final class RealSite extends Site {
    private RealSite() {
        super(true, Arc.container().instance(CurrentVertxRequest.class).get());
    }

    public static void install() {
        QuarkusMock.installMockForType(new RealSite(), Site.class);
    }

    @Override
    public boolean needsNotice() {
        return true;
    }
}
