package dev.glasslab.input;

import static dev.glasslab.input.TestZips.zip;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileSetTest {
    private static final FileSet.Limit LIMIT = new FileSet.Limit(10, 1 << 20);

    @TempDir
    Path folder;

    @Test
    void aZipFromWindowsHasBackslashesAndTheCodePageOfDos() {
        byte[] zip = zip("IBM437", "a\\", "", "a\\größe.svg", "x", "a\\Thumbs.db", "", "desktop.ini", "");
        assertThat(FileSet.unzip(zip, LIMIT).paths()).containsExactly("a/größe.svg");
    }

    @Test
    void aZipFromMacOsHasLitterAndAccentsApartFromTheirLetters() {
        byte[] zip =
                zip("UTF-8", "./a/cafe\u0301.svg", "x", "a/.DS_Store", "", "__MACOSX/a/._x", "", "a/.gitignore", "");
        assertThat(FileSet.unzip(zip, LIMIT).paths()).containsExactly("a/.gitignore", "a/café.svg");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ../b      | x          | leaves its folder
            a\\..\\..\\b | x       | leaves its folder
            /b        | x          | leaves its folder
            C:\\b     | x          | leaves its folder
            b         | -> ../c    | link leaves its folder
            b         | -> /c      | link leaves its folder
            c         | y          | two files of this name
            C         | y          | cannot tell this name from c
            c/d       | y          | of a file and of a folder
            1/2/3/4/5/6/7/8/9 | y  | 8 levels
            """)
    void anEntryThatCannotBeKeptSafelyIsRefused(String name, String contents, String cause) {
        assertThatThrownBy(() -> FileSet.unzip(zip("UTF-8", "c", "x", name, contents), LIMIT))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aLinkThatStaysInsideIsACopy() throws IOException {
        assertThat(FileSet.unzip(zip("UTF-8", "a/h", "x", "b/h", "-> ../a/h"), LIMIT)
                        .bytes("b/h", 9))
                .asString(UTF_8)
                .isEqualTo("x");
        Files.createSymbolicLink(folder.resolve("link"), Files.writeString(folder.resolve("file"), "x"));
        assertThat(FileSet.read(folder, LIMIT).bytes("link", 9)).asString(UTF_8).isEqualTo("x");
    }

    @Test
    void aLinkOnDiskMayNeitherLeaveNorLoop() throws IOException {
        Path inner = Files.createDirectory(folder.resolve("inner"));
        Path link = Files.createSymbolicLink(inner.resolve("link"), Files.writeString(folder.resolve("outside"), "x"));
        assertThatThrownBy(() -> FileSet.read(inner, LIMIT)).hasMessageStartingWith(link + ": This link leaves");
        Files.createSymbolicLink(inner.resolve("back"), folder);
        assertThatThrownBy(() -> FileSet.read(folder, LIMIT)).hasMessageContaining("leads back");
    }

    @Test
    void limitsHoldOnWhatAZipUnpacksTo() {
        byte[] bomb = zip("UTF-8", "a", "0".repeat(2 << 20));
        assertThat(bomb.length).isLessThan(4000);
        assertThatThrownBy(() -> FileSet.unzip(bomb, LIMIT)).hasMessageContaining("limit of 1 MiB");
        String[] many = IntStream.range(0, 11)
                .boxed()
                .flatMap(i -> Stream.of("f" + i, ""))
                .toArray(String[]::new);
        assertThatThrownBy(() -> FileSet.unzip(zip("UTF-8", many), LIMIT)).hasMessageContaining("limit of 10");
    }

    @Test
    void aZipThatIsCutShortOrHasAnyByteChangedIsRefusedOrHasItsContents() {
        byte[] good =
                FileSet.of(Map.of("a", "some text".getBytes(UTF_8)), LIMIT).zip("top");
        assertThatThrownBy(() -> FileSet.unzip(Arrays.copyOf(good, good.length - 30), LIMIT))
                .hasMessageContaining("cut short");
        int refused = 0;
        for (int at = 0; at < good.length; at++) {
            byte[] bad = good.clone();
            bad[at] ^= (byte) 0x95;
            try {
                FileSet.unzip(bad, LIMIT)
                        .copies()
                        .values()
                        .forEach(bytes -> assertThat(bytes).asString(UTF_8).isEqualTo("some text"));
            } catch (BadInputException e) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(20);
    }
}
