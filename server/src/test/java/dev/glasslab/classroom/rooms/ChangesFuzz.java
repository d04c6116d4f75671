package dev.glasslab.classroom.rooms;

import static org.assertj.core.api.Assertions.assertThat;

import dev.glasslab.fuzz.Samples;
import dev.glasslab.fuzz.Target;
import dev.glasslab.http.Json;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The steps of an edit, with their change sets, from the page's JSON to the database's and back. */
public final class ChangesFuzz implements Target {
    private static final Content BEFORE =
            new Content(List.of(new Content.File("f0", "main.c", "one\ntwo 🔌\n")), Map.of());

    private record Edit(List<Op> ops) {}

    @Override
    public Stream<byte[]> seeds() {
        return """
                {"op":"change","file":"f0","changes":[4,[3,"2",""],[1],3]}
                {"op":"create","file":"f1","name":"a.h","text":"x"},{"op":"delete","file":"f0"}
                {"op":"rename","file":"f0","name":"b.c"},{"op":"answer","name":"q","value":"5 V"}
                """.lines().map(ops -> Samples.joined("{\"ops\":[" + ops + "]}"));
    }

    @Override
    public void read(byte[] input) {
        List<Op> ops = Json.read(input, Edit.class).ops();
        ops.forEach(Op::reliesOn);
        Content after = BEFORE.after(ops).checked();
        assertThat(Packing.unpack(Packing.pack(after), Content.class)).isEqualTo(after);
        assertThat(BEFORE.after(
                        Packing.unpack(Packing.pack(new Edit(ops)), Edit.class).ops()))
                .isEqualTo(after);
    }
}
