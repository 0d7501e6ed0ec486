package io.headroom.web.platform.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.web.platform.proof.Signed;
import io.headroom.web.platform.proof.Signer;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.platform.text.Json;
import io.headroom.web.platform.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import javax.sql.DataSource;

/**
 * Writes the whole hash chain for the monitor, as one JSON object a line. An event that the monitor may not read is
 * withheld, and only its link is given. The last line has the head and a digest of the other lines, signed.
 */
@ApplicationScoped
public class AuditExport {
    private static final String NEXT = """
            select l.*, e.*, l.salt as link_salt, exists (select from audit_line v where v.id = e.id) as shown
            from audit_link l join audit_event e on e.id = l.event_id where position > ? order by position limit 2000""";

    private final DataSource database;
    private final Signer signer;
    private final MarketClock clock;

    AuditExport(DataSource database, Signer signer, MarketClock clock) {
        this.database = database;
        this.signer = signer;
        this.clock = clock;
    }

    public void writeTo(OutputStream out) throws IOException {
        long position = 0;
        String head = "0:";
        MessageDigest lines = Digest.start();
        for (List<ChainLink> links = after(0); !links.isEmpty(); links = after(position)) {
            byte[] batch = links.stream()
                    .map(ChainLink::line)
                    .collect(Collectors.joining())
                    .getBytes(UTF_8);
            out.write(batch);
            lines.update(batch);
            position = links.get(links.size() - 1).position();
            head = links.get(links.size() - 1).head();
        }

        ObjectNode closing = Json.object()
                .put("head", head)
                .put("linesSha256", HexFormat.of().formatHex(lines.digest()))
                .put("exportedAt", clock.now().toString())
                .put("publicKey", signer.publicKey());
        out.write((Json.write(signer.sign(Signed.AUDIT_TRAIL, closing)) + "\n").getBytes(UTF_8));
    }

    /** Reads in batches, so that a slow download holds no connection. */
    private List<ChainLink> after(long position) throws IOException {
        try (Connection connection = database.getConnection();
                PreparedStatement sql = connection.prepareStatement(NEXT)) {
            sql.setLong(1, position);
            try (ResultSet rows = sql.executeQuery()) {
                List<ChainLink> links = new ArrayList<>();
                while (rows.next()) {
                    links.add(
                            rows.getBoolean("shown")
                                    ? ChainLink.of(rows)
                                    : ChainLink.of(rows).withheld());
                }
                return links;
            }
        } catch (SQLException e) {
            throw new IOException(e);
        }
    }
}
