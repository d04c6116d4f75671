package dev.glasslab.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Makes zips as other programs do. */
public final class TestZips {
    private TestZips() {}

    /** Names and contents in turn. Contents that start with "-> " make a link. No flag says what the encoding is. */
    public static byte[] zip(String encoding, String... entries) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
            zip.setEncoding(encoding);
            zip.setUseLanguageEncodingFlag(false);
            for (int i = 0; i < entries.length; i += 2) {
                String name = entries[i];
                // The library would mend a backslash on the way in.
                ZipArchiveEntry entry = new ZipArchiveEntry(name) {
                    @Override
                    public String getName() {
                        return name;
                    }
                };
                if (entries[i + 1].startsWith("-> ")) {
                    entry.setUnixMode(UnixStat.LINK_FLAG | 0777);
                }
                zip.putArchiveEntry(entry);
                zip.write(entries[i + 1].replaceFirst("^-> ", "").getBytes(UTF_8));
                zip.closeArchiveEntry();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
