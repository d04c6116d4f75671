package dev.glasslab.classroom.marks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.ZoneId;
import org.junit.jupiter.api.Test;

class ClassTimeTest {
    private static final ClassTime BERLIN = new ClassTime(ZoneId.of("Europe/Berlin"));

    @Test
    void timeIsReadWithTheOffsetOfItsOwnSeason() {
        assertThat(BERLIN.due("2027-01-15T09:00")).isEqualTo("2027-01-15T08:00:00Z");
        assertThat(BERLIN.due(" 2027-07-15 09:00 ")).isEqualTo("2027-07-15T07:00:00Z");
        assertThat(BERLIN.spoken(BERLIN.due("2027-07-15T09:00"))).isEqualTo("Thu 15 Jul 2027, 09:00 CEST");
    }

    @Test
    void timeThatTheClocksSkipIsRefused() {
        assertThatThrownBy(() -> BERLIN.due("2027-03-28T02:30")).hasMessageContaining("from 02:00 straight to 03:00");
        assertThatThrownBy(() -> new ClassTime(ZoneId.of("Australia/Lord_Howe")).opening("2027-10-03T02:15"))
                .hasMessageContaining("to 02:30");
        assertThat(BERLIN.due("2027-03-28T03:00")).isEqualTo("2027-03-28T01:00:00Z");
    }

    @Test
    void timeThatComesTwiceIsReadInTheLearnersFavour() {
        assertThat(BERLIN.opening("2027-10-31T02:30")).isEqualTo("2027-10-31T00:30:00Z");
        assertThat(BERLIN.due("2027-10-31T02:30")).isEqualTo("2027-10-31T01:30:00Z");
        assertThat(BERLIN.due("2027-10-31T02:30+02:00")).isEqualTo("2027-10-31T00:30:00Z");
    }

    @Test
    void impossibleDatesAndSlipsInTheYearAreRefused() {
        assertThatThrownBy(() -> BERLIN.due("2027-02-30T09:00")).hasMessageContaining("not a date");
        assertThatThrownBy(() -> BERLIN.due("0027-02-03T09:00")).hasMessageContaining("year");
    }
}
