package dev.glasslab.classroom.marks;

import dev.glasslab.input.BadInputException;
import dev.glasslab.input.Words;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.time.zone.ZoneOffsetTransition;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Times as a class reads them off its own clocks, which skip an hour in spring and repeat one in autumn. */
public record ClassTime(ZoneId zone) {
    private static final int FIRST_YEAR = 2000;
    private static final int LAST_YEAR = 2199;
    private static final DateTimeFormatter SPOKEN =
            DateTimeFormatter.ofPattern("EEE d MMM uuuu, HH:mm z", Locale.ENGLISH);
    private static final DateTimeFormatter TYPED = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm", Locale.ROOT);
    private static final DateTimeFormatter TABLE = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss xxx", Locale.ROOT);

    /** Of a time that comes twice, the first, so that nobody is shut out. */
    Instant opening(String typed) {
        return read("The opening time", typed, ZonedDateTime::withEarlierOffsetAtOverlap);
    }

    /** Of a time that comes twice, the second, so that nobody is late by surprise. */
    Instant due(String typed) {
        return read("The due time", typed, ZonedDateTime::withLaterOffsetAtOverlap);
    }

    /** As a form's field holds it, and empty for none. */
    public String typed(@Nullable Instant time) {
        return time == null ? "" : TYPED.format(time.atZone(zone));
    }

    public String spoken(Instant time) {
        return SPOKEN.format(time.atZone(zone));
    }

    String inTable(@Nullable Instant time) {
        return time == null ? "" : TABLE.format(time.atZone(zone));
    }

    private Instant read(String what, String typed, UnaryOperator<ZonedDateTime> atOverlap) {
        ZonedDateTime time;
        try {
            TemporalAccessor parsed = DateTimeFormatter.ISO_DATE_TIME.parseBest(
                    typed.strip().replace(' ', 'T'), ZonedDateTime::from, LocalDateTime::from);
            time = parsed instanceof LocalDateTime local
                    ? atOverlap.apply(existing(what, local))
                    : (ZonedDateTime) parsed;
        } catch (DateTimeException e) {
            throw new BadInputException(
                    what + ", " + Words.quoted(typed) + ", is not a date and a time such as 2027-03-01T09:00.");
        }
        if (time.getYear() < FIRST_YEAR || time.getYear() > LAST_YEAR) {
            throw new BadInputException(what + " must be in a year from " + FIRST_YEAR + " to " + LAST_YEAR + ".");
        }
        return time.toInstant().truncatedTo(ChronoUnit.MILLIS);
    }

    private ZonedDateTime existing(String what, LocalDateTime local) {
        ZoneOffsetTransition change = zone.getRules().getTransition(local);
        if (change != null && change.isGap()) {
            throw new BadInputException(Words.format(
                    "%s does not exist: on %s the clocks in %s go from %s straight to %s.",
                    what,
                    local.toLocalDate(),
                    zone,
                    change.getDateTimeBefore().toLocalTime(),
                    change.getDateTimeAfter().toLocalTime()));
        }
        return local.atZone(zone);
    }
}
