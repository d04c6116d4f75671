package dev.glasslab.store;

import dev.glasslab.input.BadInputException;
import dev.glasslab.input.SmallFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** The folder in which a server keeps what it stores. */
public final class DataFolder {
    private DataFolder() {}

    /** The same wherever the server is started from, so that a class is never lost to a change of directory. */
    public static Path usual() {
        String data = System.getenv("XDG_DATA_HOME");
        String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
        return (data == null || data.isEmpty() ? Path.of(home, ".local", "share") : Path.of(data)).resolve("glasslab");
    }

    /** Makes the folder if it is missing, for its owner's eyes alone. */
    static Path prepare(Path folder) {
        if (Files.isDirectory(folder)) {
            return folder.toAbsolutePath();
        }
        if (Files.exists(folder)) {
            throw new BadInputException(folder.toString(), 0, "--data needs a folder, and this is a file.");
        }
        try {
            Files.createDirectories(folder);
            if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
            }
            return folder.toAbsolutePath();
        } catch (IOException e) {
            throw SmallFiles.unusable(folder, e);
        }
    }
}
