package io.headroom.persistence.platform.help;

import io.headroom.persistence.platform.store.Store;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

/** Finds and stores the text of the Help page. */
@ApplicationScoped
public class HelpTexts implements Store<HelpText> {
    public Optional<HelpText> latest() {
        return find("order by id desc").firstResultOptional();
    }
}
