package dev.glasslab.classroom.marks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class ZipFolderTest {
    @Test
    void namesThatWindowsOrACaseBlindDiskWouldMisreadAreChanged() throws IOException {
        assertThat(entries(List.of("main.c", "MAIN.c", "aux.h", "..", "a:b.", "Zoë")))
                .containsExactly("main.c", "MAIN (2).c", "_aux.h", "_", "a_b", "Zoë");
    }

    @Property(tries = 200, seed = "5")
    void anyNamesStayInsideTheFolderAndApart(@ForAll @Size(max = 6) List<String> names) throws IOException {
        List<String> twice = Stream.concat(names.stream(), names.stream()).toList();

        assertThat(entries(twice)).hasSameSizeAs(twice).doesNotHaveDuplicates().allSatisfy(name -> {
            assertThat(name)
                    .isNotBlank()
                    .doesNotContain("/", "\\", ":", "\0")
                    .doesNotStartWith(".")
                    .doesNotEndWith(".");
            assertThat(name.getBytes(UTF_8).length).isLessThan(255);
        });
    }

    private static List<String> entries(List<String> names) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            ZipFolder folder = new ZipFolder(zip);
            names.forEach(name -> folder.file(name, new byte[0]));
        }
        List<String> found = new ArrayList<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                found.add(entry.getName());
            }
        }
        return found;
    }
}
