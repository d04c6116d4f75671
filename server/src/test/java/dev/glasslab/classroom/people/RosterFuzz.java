package dev.glasslab.classroom.people;

import dev.glasslab.fuzz.Samples;
import dev.glasslab.fuzz.Target;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

public final class RosterFuzz implements Target {
    @Override
    public Stream<byte[]> seeds() {
        return Stream.of(
                        "Name,Student ID,Team\nSparky,=\"007\",Red\n\"Watt, Mega\",'12,Blue\nTotal: 2,,\n",
                        "sep=;\r\nKlasse 9b\r\nVorname;Nachname;Matrikelnummer;E-Mail\r\nVolta;Junior;1;v@example.org\r\n",
                        "1. Sparky\n2) Ohmlet\n- Watt, Mega\n",
                        "Sparky, Ohmlet, Volta",
                        "12\tSparky\tA\n13\tOhmlet\tA\n",
                        "氏名|班\nでんき|1\n")
                .map(Samples::joined);
    }

    @Override
    public void read(byte[] input) {
        int columns = Roster.read(input, List.of()).columns().size();
        Roster.read(input, Collections.nCopies(columns, Samples.choice(List.of(Column.values()), input)));
    }
}
