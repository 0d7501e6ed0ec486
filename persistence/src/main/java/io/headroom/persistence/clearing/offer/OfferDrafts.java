package io.headroom.persistence.clearing.offer;

import io.headroom.persistence.platform.store.Store;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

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
