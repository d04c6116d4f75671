package dev.glasslab.classroom.marks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A folder in a zip that is being written. Whatever names it is given, they unpack inside it, and apart, on any system. */
final class ZipFolder {
    private static final int LONGEST_NAME_BYTES = 120;
    private static final Pattern UNSAFE = Pattern.compile("[\\p{C}\\p{Zl}\\p{Zp}/\\\\:*?\"<>|]");
    private static final Pattern WINDOWS_DEVICE =
            Pattern.compile("(?i)(con|prn|aux|nul|com[0-9¹²³]|lpt[0-9¹²³]|conin\\$|conout\\$) *(\\..*)?");
    private static final Pattern EXTENSION = Pattern.compile("(?s)(.+?)(\\.\\w{1,8})?");

    private final ZipOutputStream zip;
    private final String path;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, ZipFolder> folders = new HashMap<>();

    ZipFolder(ZipOutputStream zip) {
        this(zip, "");
    }

    private ZipFolder(ZipOutputStream zip, String path) {
        this.zip = zip;
        this.path = path;
    }

    /** From the top of the zip, with a slash at its end. */
    String path() {
        return path;
    }

    /** The same one each time for the same name. */
    ZipFolder folder(String name) {
        return folders.computeIfAbsent(name, this::newFolder);
    }

    /** Another each time, since two teams may have one name. */
    ZipFolder newFolder(String name) {
        return new ZipFolder(zip, path + free(name) + "/");
    }

    void file(String name, byte[] bytes) {
        try {
            zip.putNextEntry(new ZipEntry(path + free(name)));
            zip.write(bytes);
            zip.closeEntry();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Slashes in the path stand for folders. */
    void fileAt(String relativePath, byte[] bytes) {
        int slash = relativePath.indexOf('/');
        if (slash < 0) {
            file(relativePath, bytes);
        } else {
            folder(relativePath.substring(0, slash)).fileAt(relativePath.substring(slash + 1), bytes);
        }
    }

    private String free(String typed) {
        String safe = UNSAFE.matcher(Normalizer.normalize(typed, Normalizer.Form.NFC))
                .replaceAll("_")
                .replaceAll("^[. ]+|[. ]+$", "");
        Matcher parts =
                EXTENSION.matcher(safe.isEmpty() || WINDOWS_DEVICE.matcher(safe).matches() ? "_" + safe : safe);
        var unused = parts.matches();
        String stem = parts.group(1);
        String extension = Objects.toString(parts.group(2), "");
        while (stem.getBytes(UTF_8).length > LONGEST_NAME_BYTES) {
            stem = stem.substring(0, stem.offsetByCodePoints(stem.length(), -1)).replaceAll("[. ]+$", "");
        }
        String name = stem + extension;
        for (int count = 2; !taken.add(name.toLowerCase(Locale.ROOT)); count++) {
            name = stem + " (" + count + ")" + extension;
        }
        return name;
    }
}
