package dev.glasslab.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Reads a folder on disk into memory. */
final class FolderReader {
    private final Path root;
    private final FileSet.Builder files;
    private int foldersLeft;

    private FolderReader(Path root, FileSet.Builder files) {
        this.root = root;
        this.files = files;
        foldersLeft = files.limit.files();
    }

    static FileSet read(Path folder, FileSet.Builder files) {
        try {
            Path root = folder.toRealPath();
            if (!Files.isDirectory(root)) {
                throw new BadInputException(folder.toString(), 0, "This is a file, not a folder.");
            }
            new FolderReader(root, files).addAll(root, "");
            return files.build();
        } catch (IOException e) {
            throw SmallFiles.unusable(folder, e);
        } catch (BadInputException e) {
            throw e.file().equals(folder.toString()) ? e : e.within(folder.toString());
        }
    }

    private void addAll(Path folder, String prefix) throws IOException {
        if (foldersLeft-- == 0) {
            throw new BadInputException("There are more folders than the limit of " + files.limit.files() + ".");
        }
        List<Path> entries;
        try (Stream<Path> listing = Files.list(folder)) {
            entries = listing.sorted().toList();
        }
        for (Path entry : entries) {
            String name = SmallFiles.name(entry);
            try {
                if (!FileSet.isLitter(name)) {
                    add(entry.toRealPath(), folder, prefix + name);
                }
            } catch (IOException e) {
                throw SmallFiles.unusable(Path.of(prefix + name), e);
            }
        }
    }

    private void add(Path real, Path parent, String path) throws IOException {
        if (!real.startsWith(root)) {
            throw new BadInputException(path, 0, "This link leaves its folder. Put a copy in its place.");
        } else if (parent.startsWith(real)) {
            throw new BadInputException(path, 0, "This link leads back to a folder that it is in.");
        } else if (Files.isDirectory(real)) {
            if (FileSet.Builder.admits(path)) {
                addAll(real, path + "/");
            }
        } else if (Files.isRegularFile(real)) {
            try (InputStream in = Files.newInputStream(real)) {
                files.add(path, in.readNBytes(files.bytesLeft() + 1));
            }
        } else {
            throw new BadInputException(path, 0, "This is a pipe or a device, not a file.");
        }
    }
}
