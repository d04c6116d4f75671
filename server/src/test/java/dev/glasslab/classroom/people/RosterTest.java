package dev.glasslab.classroom.people;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RosterTest {
    private static final String TABLE = "Name,Student ID,Team\nZoë Ohm,007,Red\nRené Volt,1042,Blue\n";

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "windows-1252,false"})
    void everyUsualEncodingAndSeparatorGivesTheSamePeople(String encoding, boolean marked) {
        for (String separator : List.of(",", ";", "\t", "|", ", ")) {
            String text =
                    (marked ? "\uFEFF" : "") + TABLE.replace(",", separator).replace("\n", "\r\n");
            assertThat(people(text.getBytes(Charset.forName(encoding)), List.of()))
                    .containsExactly("Zoë Ohm/007/Red", "René Volt/1042/Blue");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Zoë Ohm\nRené Volt",
                "\n\nZoë Ohm\n\n  René   Volt \n\n",
                "Ohm, Zoë\nVolt, René",
                "Ohm, Zoë\nRené Volt",
                "\"Ohm, Zoë\"\n\"Volt, René\"",
                "Name\nOhm, Zoë\nVolt, René",
                "Zoë,Ohm\nRené,Volt",
                "1. Zoë Ohm\n2. René Volt",
                "1,Zoë Ohm,zoe@school.example\n2,René Volt,rene@school.example",
                "Class 10b\n\nZoë Ohm\nRené Volt",
                "Electronics, spring term\n\nName\nZoë Ohm\nRené Volt",
                "Spring report\nMs Farad\n\nZoë Ohm\nRené Volt",
                "```csv\nName\n-----\nZoë Ohm\nRené Volt\n```",
                "Who,Class,E-mail\nZoë Ohm,10b,\nRené Volt,10b,",
                "Students\nName\nZoë Ohm\nRené Volt",
                "Name,,\nZoë Ohm,,\n,,\nRené Volt,,\nTotal: 2,,",
                "Students,,\n,,\nLast name,First name,E-mail\nOhm,Zoë,z@school.example\nVolt,René,",
                "Name;Vorname\nOhm;Zoë\nName;Vorname\nVolt;René",
                "Name,Surname\nZoë,Ohm\nRené,Volt",
                "Prénom\tNom\nZoë\tOhm\nRené\tVolt",
                "sep=;\nName;Notes\nZoë Ohm;a, b, c\nRené Volt;\"two\nlines\""
            })
    void namesAreFoundHoweverTheListIsLaidOut(String text) {
        assertThat(people(text)).containsExactly("Zoë Ohm//", "René Volt//");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "007;Ohm, Zoë\n1042;Volt, René",
                "Electronics 1\nZoë Ohm,007\nRené Volt,1042",
                "Student,ID,Section\n    Points Possible,,\n\"Ohm, Zoë\",007,A\n\"Volt, René\",1042,A",
                "No.,Full name,Student No.\n1,Zoë Ohm,=\"007\"\n2,René Volt,'1042",
                "Tanuló;Azonosító\nZoë Ohm;007\nRené Volt;1042"
            })
    void studentIdsAreKeptWithTheirZeros(String text) {
        assertThat(people(text)).containsExactly("Zoë Ohm/007/", "René Volt/1042/");
    }

    @Test
    void nicknamesAreNotTakenForIdsOrTitles() {
        assertThat(people("r2d2\n\nc3po\nbb8")).containsExactly("r2d2//", "c3po//", "bb8//");
        assertThat(people("Ohm, Volt, Amp")).containsExactly("Ohm//", "Volt//", "Amp//");
        assertThat(people("Max Farad, Jr.")).containsExactly("Max Farad, Jr.//");
    }

    @Test
    void teacherCanSayWhatTheColumnsHold() {
        assertThat(people("Ohm,Zoë,4".getBytes(UTF_8), List.of(Column.LAST, Column.FIRST, Column.TEAM)))
                .containsExactly("Zoë Ohm//4");
    }

    @Test
    void rowsKeepTheirLineNumbers() {
        assertThat(Roster.read("sep=,\nList\n\nName,Notes\nOhm,\"a\nb\"\n,lost\nVolt,".getBytes(UTF_8), List.of())
                        .lines())
                .map(line -> line.number() + " " + line.problem())
                .containsExactly("2 A title, and not a name.", "5 ", "7 There is no name in this row.", "8 ");
    }

    @Test
    void whatIsNoRosterIsRefusedWithItsCause() {
        assertThatThrownBy(() -> people("PK\3\4\24\0\6\0")).hasMessageContaining("Save As and CSV");
        assertThatThrownBy(() -> people("Name,ID\n\n")).hasMessageContaining("no names");
        assertThatThrownBy(() -> people("")).hasMessageContaining("no names");
        assertThatThrownBy(() -> people("Name,ID\nOhm,1\n\"Volt,2\nAmp,3"))
                .hasMessageStartingWith("Line 3 opens a quot");
        assertThatThrownBy(() -> people("Ohm\n".repeat(1001))).hasMessageContaining("at most 1000 rows");
    }

    private static List<String> people(String text) {
        return people(text.getBytes(UTF_8), List.of());
    }

    private static List<String> people(byte[] file, List<Column> columns) {
        return Roster.read(file, columns).lines().stream()
                .filter(line -> line.problem().isEmpty())
                .map(Roster.Line::entry)
                .map(entry -> entry.name() + "/" + entry.studentId() + "/" + entry.team())
                .toList();
    }
}
