package io.headroom.persistence.qualification.evidence;

import io.headroom.persistence.platform.store.Store;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.registration.unit.MarketUnit;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.InputStream;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hibernate.Session;

/**
 * Finds and stores evidence, and the contents of its files. Contents are written as a stream and read in pieces, so a
 * whole file is never held in memory.
 */
@ApplicationScoped
public class EvidenceStore implements Store<Evidence> {
    public List<Evidence> of(Application application) {
        return list("applicationId = ?1 order by id", application.id());
    }

    /** Returns the evidence of these applications, by application id. */
    public Map<Long, List<Evidence>> of(List<Application> applications) {
        return list(
                        "applicationId in ?1 order by id",
                        applications.stream().map(Application::id).toList())
                .stream()
                .collect(Collectors.groupingBy(Evidence::applicationId));
    }

    /** Returns the evidence of what a unit has built, newest first. */
    public List<Evidence> ofDelivery(MarketUnit unit) {
        return list("marketUnitId = ?1 order by id desc", unit.id());
    }

    public void send(Application application) {
        update("sent = true where applicationId = ?1 and not sent", application.id());
    }

    /** Stores a file's contents, and returns the file's id. */
    public long keep(InputStream content, int bytes) {
        return getEntityManager().unwrap(Session.class).doReturningWork(connection -> {
            try (PreparedStatement insert =
                    connection.prepareStatement("insert into stored_file (content) values (?) returning id")) {
                insert.setBinaryStream(1, content, bytes);
                try (ResultSet id = insert.executeQuery()) {
                    id.next();
                    return id.getLong(1);
                }
            }
        });
    }

    public byte[] piece(long fileId, int from, int most) {
        return (byte[]) getEntityManager()
                .createNativeQuery("select substring(content, ?1, ?2) from stored_file where id = ?3", byte[].class)
                .setParameter(1, from + 1)
                .setParameter(2, most)
                .setParameter(3, fileId)
                .getSingleResult();
    }

    /**
     * Deletes the evidence and its file. The file is kept if other evidence still uses it, as when it was carried over
     * from another application.
     */
    public void remove(Evidence evidence) {
        delete(evidence);
        flush();
        getEntityManager()
                .createNativeQuery(
                        "delete from stored_file where id = ?1 and not exists (select from evidence where file_id = ?1)")
                .setParameter(1, evidence.file().fileId())
                .executeUpdate();
    }
}
