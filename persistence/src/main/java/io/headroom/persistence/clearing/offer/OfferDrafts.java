package io.headroom.persistence.clearing.offer;
import java.util.List;
import jakarta.enterprise.context.ApplicationScoped;
import io.headroom.persistence.platform.store.Store;

/** Finds and stores the drafts of offers. */
@ApplicationScoped
public class OfferDrafts implements Store<OfferDraft> {
    public List<OfferDraft> of(List<Long> applicationIds) {
        return list("applicationId in ?1", applicationIds);
    }

    public void discard(long applicationId, long companyId) {
        delete("applicationId = ?1 and companyId = ?2", applicationId, companyId);
    }
}
