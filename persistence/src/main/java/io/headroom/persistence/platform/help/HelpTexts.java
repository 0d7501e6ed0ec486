package io.headroom.persistence.platform.help;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import io.headroom.persistence.platform.store.Store;

/** Finds and stores the text of the Help page. */
@ApplicationScoped
public class HelpTexts implements Store<HelpText> {
    public Optional<HelpText> latest() {
        return find("order by id desc").firstResultOptional();
    }
}
