package dev.glasslab.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Reads zips as any system makes them, and writes them. Nothing is unpacked to disk, and no stated size is believed. */
final class Zips {
    /** macOS adds an entry for each file, and every folder has one. */
    private static final int ENTRIES_PER_FILE = 4;

    private static final int LONGEST_LINK = 1024;
    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private Zips() {}

    static FileSet read(byte[] bytes, FileSet.Builder files) {
        if (bytes.length > files.limit.zipBytes()) {
            throw new BadInputException("The zip is larger than the limit of " + files.limit.size() + ".");
        }
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .setCharset(ISO_8859_1)
                .get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            if (entries.size() > ENTRIES_PER_FILE * files.limit.files()) {
                throw new BadInputException("The zip has more files than the limit of " + files.limit.files() + ".");
            }
            Map<String, ZipArchiveEntry> byPath = new HashMap<>();
            entries.forEach(entry -> byPath.put(path(entry), entry));
            for (ZipArchiveEntry entry : entries) {
                String path = path(entry);
                if (!path.isEmpty()
                        && FileSet.Builder.admits(path.replaceFirst("(?<=.)/$", ""))
                        && !path.endsWith("/")) {
                    ZipArchiveEntry source = entry.isUnixSymlink() ? target(zip, entry, byPath) : entry;
                    files.add(path, contents(zip, source, files.bytesLeft()));
                }
            }
            return files.build();
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException("This is not a zip, or it is damaged or cut short.");
        }
    }

    static byte[] write(String topFolder, Map<String, byte[]> files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(topFolder + "/" + file.getKey());
                entry.setTimeLocal(NO_TIME);
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Unless they say otherwise, names are in the code page of DOS. macOS and Linux write UTF-8 without saying so. */
    private static String path(ZipArchiveEntry entry) {
        String name = entry.getName();
        if (entry.getNameSource() == ZipArchiveEntry.NameSource.NAME) {
            String utf8 = new String(entry.getRawName(), UTF_8);
            name = utf8.indexOf('\uFFFD') < 0 ? utf8 : new String(entry.getRawName(), Charset.forName("IBM437"));
        }
        return name.replace('\\', '/').replaceAll("(?<=^|/)\\./", "").replaceAll("/+", "/");
    }

    private static byte[] contents(ZipFile zip, ZipArchiveEntry entry, int mostBytes) throws IOException {
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw new BadInputException("The zip has a password. Make it again without one.");
        }
        // 9 is Deflate64, which Windows uses for large zips.
        if (!List.of(ZipEntry.STORED, ZipEntry.DEFLATED, 9).contains(entry.getMethod())) {
            throw new BadInputException(
                    path(entry), 0, "This is compressed in an unusual way. Make the zip again with Deflate.");
        }
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] bytes = in.readNBytes(mostBytes + 1);
            CRC32 check = new CRC32();
            check.update(bytes);
            if (bytes.length <= mostBytes && check.getValue() != entry.getCrc()) {
                throw new BadInputException(path(entry), 0, "The zip is damaged here. Make or fetch it again.");
            }
            return bytes;
        }
    }

    private static ZipArchiveEntry target(ZipFile zip, ZipArchiveEntry link, Map<String, ZipArchiveEntry> byPath)
            throws IOException {
        String relative = new String(contents(zip, link, LONGEST_LINK), UTF_8);
        Deque<String> names = new ArrayDeque<>(List.of(path(link).split("/")));
        names.removeLast();
        boolean inside = !relative.startsWith("/");
        for (String name : relative.split("/", -1)) {
            if (name.equals("..")) {
                inside &= names.pollLast() != null;
            } else if (!name.equals(".")) {
                names.addLast(name);
            }
        }
        ZipArchiveEntry target = byPath.get(String.join("/", names));
        if (!inside || target == null || target.isUnixSymlink() || target.isDirectory()) {
            throw new BadInputException(
                    path(link), 0, "This link leaves its folder, or leads to no file. Put a copy in its place.");
        }
        return target;
    }
}
