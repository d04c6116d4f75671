package dev.glasslab.store;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.sqlobject.customizer.BindMethods;
import org.jdbi.v3.sqlobject.statement.SqlBatch;
import org.jdbi.v3.sqlobject.statement.SqlQuery;
import org.jdbi.v3.sqlobject.statement.SqlUpdate;
import org.jspecify.annotations.Nullable;

public interface RaceRows {
    /**
     * A timed race.
     *
     * @param title the lesson's, which may leave the course later
     * @param settled whether its entries are stored, and final
     */
    record Race(
            String id,
            String classId,
            String lessonId,
            String title,
            String ranking,
            Instant startsAt,
            Instant endsAt,
            boolean settled) {}

    /**
     * The submission that counts for a team.
     *
     * @param millis from the start of the race to its arrival
     * @param figure what it is ranked by, the less the better; null unless it passed
     */
    record Entry(
            String teamId,
            double score,
            long millis,
            @Nullable Double figure) {}

    @SqlUpdate("""
            INSERT INTO races (id, class_id, lesson_id, title, ranking, starts_at, ends_at, settled)
            VALUES (:id, :classId, :lessonId, :title, :ranking, :startsAt, :endsAt, :settled)""")
    void add(@BindMethods Race race);

    @SqlQuery("SELECT * FROM races WHERE class_id = :classId AND id = :id")
    Optional<Race> find(String classId, String id);

    @SqlQuery("SELECT * FROM races WHERE class_id = :classId ORDER BY starts_at DESC, ends_at DESC LIMIT :most")
    List<Race> latest(String classId, int most);

    @SqlUpdate("UPDATE races SET ends_at = :now WHERE id = :id AND ends_at > :now")
    void end(String id, Instant now);

    @SqlQuery("SELECT * FROM races WHERE NOT settled AND ends_at < :time")
    List<Race> unsettledBefore(Instant time);

    /** Whether it was not settled before. */
    @SqlUpdate("UPDATE races SET settled = TRUE WHERE id = :id AND NOT settled")
    boolean settle(String id);

    @SqlBatch("""
            INSERT INTO race_entries (race_id, team_id, score, millis, figure)
            VALUES (:raceId, :teamId, :score, :millis, :figure)""")
    void addEntries(String raceId, @BindMethods List<Entry> entries);

    @SqlQuery("SELECT * FROM race_entries WHERE race_id = :raceId")
    List<Entry> entries(String raceId);

    /** Also those whose members have since gone to other teams. */
    @SqlQuery("SELECT * FROM teams WHERE class_id = :classId")
    List<Team> teams(String classId);
}
