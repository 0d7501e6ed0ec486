package io.headroom.web.overview.simulation;

import io.headroom.web.testing.Database;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Reads the simulated market's records straight from the database, with none of the application's code. MW are whole kW. */
final class Ledger implements AutoCloseable {
    /** A register entry, with the qualification that won it. {@code settledOn} is null until it is settled. {@code award} is the id of its award's first entry. */
    record Entry(
            long id,
            String unit,
            long auction,
            long award,
            int pair,
            int year,
            boolean isNew,
            long awarded,
            long holds,
            BigDecimal price,
            LocalDate settledOn,
            String node,
            long initialExisting,
            long grossExisting,
            long grossNew,
            long answers,
            Instant held,
            String source) {}

    /** One plant in a set of answers. {@code hours} is its total run-hour limit, or zero if it has none. */
    record Plant(
            long unitId,
            long componentId,
            String name,
            String unitCode,
            String technology,
            boolean combustion,
            long existing,
            long total,
            int hours) {
        /** The factor of SmallMarket's curves at a size, with the run-hour factor that New Capacity takes. */
        BigDecimal factorAt(long kilowatts, int limit) {
            BigDecimal curve = new BigDecimal(
                    switch (technology) {
                        case "Wind" -> "0.1";
                        case "Demand Side Unit" -> "0.7";
                        default -> kilowatts <= 50_000 ? "0.9" : kilowatts <= 100_000 ? "0.88" : "0.86";
                    });
            boolean limited = combustion && total > existing && limit > 0 && limit <= 1500;
            return limited ? curve.multiply(new BigDecimal(limit <= 500 ? "0.14" : "0.43")) : curve;
        }
    }

    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private final Connection connection;

    Ledger() throws SQLException {
        connection = Database.login("postgres?currentSchema=small", "postgres").connect();
    }

    List<Entry> entries() {
        return rows(
                """
                select e.id, m.code, coalesce(a.auction_id, -p.auction_id), min(e.id) over (partition by a.id, p.id, e.pair), e.pair, e.start_year, e.capacity = 'NEW', t.mw * 1000,
                       case when s.fate in ('REDUCED', 'TERMINATED') then least(s.remaining, t.mw) else t.mw end * 1000, e.offer_price,
                       case when s.fate is not null then (s.at at time zone 'Europe/Dublin')::date end,
                       (select code from node where id = coalesce((select node_id from entry_move where entry_id = e.id order by id desc limit 1), e.node_id)),
                       (select sum(existing_mw) * 1000 from answer where answer_set_id = coalesce(x.answer_set_id, p.sizes_id) and technology_class is not null),
                       coalesce(x.gross_existing, f.gross_existing) * 1000, coalesce(x.gross_new, f.gross_total - f.gross_existing) * 1000, coalesce(x.answer_set_id, p.sizes_id),
                       coalesce(g.at, e.awarded_at), coalesce(a.id::text, 'past-' || p.id)
                from register_entry e join market_unit m on m.id = e.market_unit_id
                cross join lateral (select coalesce((select mw from entry_amendment where entry_id = e.id order by id desc limit 1), e.mw) as mw) t
                left join lateral (select * from entry_status where entry_id = e.id order by id desc limit 1) s on true
                left join application a on a.id = e.application_id left join decision d on d.id = a.approved_decision_id left join assessment x on x.id = d.assessment_id
                left join auction u on u.id = a.auction_id left join timetable_date g on g.timetable_id = u.timetable_id and g.milestone = 'GATE_CLOSURE'
                left join past_unit p on p.id = e.past_unit_id left join past_figure f on f.past_unit_id = p.id order by e.id""",
                row -> new Entry(
                        row.getLong(1),
                        row.getString(2),
                        row.getLong(3),
                        row.getLong(4),
                        row.getInt(5),
                        row.getInt(6),
                        row.getBoolean(7),
                        row.getLong(8),
                        row.getLong(9),
                        row.getBigDecimal(10),
                        row.getObject(11, LocalDate.class),
                        row.getString(12),
                        row.getLong(13),
                        row.getLong(14),
                        row.getLong(15),
                        row.getLong(16),
                        row.getTimestamp(17).toInstant(),
                        row.getString(18)));
    }

    /** Returns the units and generators in a set of answers, without the Demand Sites. */
    List<Plant> plants(long answerSet) {
        return rows(
                """
                select unit_id, coalesce(component_id, 0), name, unit_code, technology_class, combustion, existing_mw * 1000, total_mw * 1000,
                       coalesce((select hours from run_hour_limit l where l.answer_set_id = r.answer_set_id and answer_position = r.position and of_total), 0)
                from answer r where technology_class is not null and answer_set_id =\s""" + answerSet,
                row -> new Plant(
                        row.getLong(1),
                        row.getLong(2),
                        row.getString(3),
                        row.getString(4),
                        row.getString(5),
                        row.getBoolean(6),
                        row.getLong(7),
                        row.getLong(8),
                        row.getInt(9)));
    }

    List<Long> numbers(String sql) {
        return rows(sql, row -> row.getLong(1));
    }

    List<String> texts(String sql) {
        return rows(sql, row -> row.getString(1));
    }

    <T> List<T> rows(String sql, RowReader<T> reader) {
        try (PreparedStatement statement = connection.prepareStatement(sql);
                ResultSet found = statement.executeQuery()) {
            List<T> rows = new ArrayList<>();
            while (found.next()) {
                rows.add(reader.read(found));
            }
            return rows;
        } catch (SQLException e) {
            throw new IllegalStateException(sql, e);
        }
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
