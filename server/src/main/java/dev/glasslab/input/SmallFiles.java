package dev.glasslab.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;

/** Reads files that a user names, up to a limit, and says in plain words why one cannot be read. */
public final class SmallFiles {
    private SmallFiles() {}

    public static byte[] read(Path file, int mostBytes) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file.toString(), 0, "This is a folder, not a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(mostBytes + 1);
            if (bytes.length > mostBytes) {
                throw tooLarge(file.toString(), mostBytes);
            }
            return bytes;
        } catch (IOException e) {
            throw unusable(file, e);
        }
    }

    public static void write(Path file, byte[] bytes) {
        try {
            Files.write(file, bytes);
        } catch (IOException e) {
            throw unusable(file, e);
        }
    }

    /** Before long work, so that its result is not lost. A file that is there is left as it is. */
    public static void checkWritable(Path file) {
        try {
            Files.write(file, new byte[0], StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw unusable(file, e);
        }
    }

    /** A folder's entries in order of name, less the hidden ones that editors and file managers leave. */
    public static List<Path> list(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !name(entry).startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw unusable(folder, e);
        }
    }

    public static String name(Path path) {
        Path name = path.toAbsolutePath().normalize().getFileName();
        return name == null ? "" : name.toString();
    }

    static BadInputException tooLarge(String file, int mostBytes) {
        return new BadInputException(file, 0, "The file is larger than the limit of " + mostBytes / 1024 + " KiB.");
    }

    public static BadInputException unusable(Path file, IOException cause) {
        String reason = cause instanceof NoSuchFileException
                ? "There is no such file or folder."
                : cause instanceof AccessDeniedException
                        ? "Permission is denied."
                        : "The system cannot use it (" + cause.getMessage() + ").";
        return new BadInputException(file.toString(), 0, reason);
    }
}
