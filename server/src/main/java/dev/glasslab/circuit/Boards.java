package dev.glasslab.circuit;

import dev.glasslab.avr.Chip;
import dev.glasslab.avr.Clocking;
import dev.glasslab.input.BadInputException;
import dev.glasslab.input.Bundled;
import dev.glasslab.input.FileSet;
import dev.glasslab.input.Quantity;
import dev.glasslab.input.SmallFiles;
import dev.glasslab.input.Words;
import dev.glasslab.input.Yaml;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Where boards come from: the built-in ones, a file, or a chip alone. */
public final class Boards {
    public static final double LOWEST_VCC_VOLTS = 1.8;
    public static final double HIGHEST_VCC_VOLTS = 5.5;
    public static final double SLOWEST_CLOCK_HZ = 1e3;
    public static final double FASTEST_CLOCK_HZ = 32e6;
    static final double USUAL_PULL_UP_OHMS = 35e3;
    private static final Path BUILT_IN = Bundled.path("lessons/boards");

    private Boards() {}

    public static List<String> names() {
        return SmallFiles.list(BUILT_IN).stream().map(Boards::nameOf).toList();
    }

    public static Optional<Board> builtIn(String name) {
        return names().contains(name) ? Optional.of(read(BUILT_IN.resolve(name + ".yaml"))) : Optional.empty();
    }

    public static Board read(Path file) {
        return BoardReader.read(
                nameOf(file),
                Yaml.read(file),
                beside -> SmallFiles.read(file.resolveSibling(beside), ArtworkReader.MOST_BYTES));
    }

    /** The board file of that name in a folder that is in memory. */
    public static Board read(String file, FileSet folder) {
        return BoardReader.read(
                nameOf(file),
                Yaml.parse(file, folder.bytes(file, Yaml.MOST_BYTES)),
                beside -> folder.bytes(beside, ArtworkReader.MOST_BYTES));
    }

    /** The built-in board of that name, or else the board file at that path from a folder. */
    public static Board find(String nameOrFile, Path folder) {
        return builtIn(nameOrFile).orElseGet(() -> {
            Path file = folder.resolve(nameOrFile);
            if (!Files.exists(file) && !nameOrFile.matches(".*[./].*")) {
                throw new BadInputException("There is no built-in board or board file " + Words.quoted(nameOrFile)
                        + ". " + Words.suggestion(nameOrFile, names()));
            }
            return read(file);
        });
    }

    /** A chip at 5 V with nothing on its pins and CKDIV8 off. */
    public static Board bare(Chip chip, long clockHz) {
        return new Board(
                chip.name(),
                "A bare " + chip.title() + " at " + Quantity.HERTZ.format((double) clockHz) + ".",
                chip,
                new Clocking(clockHz, false, false),
                5,
                USUAL_PULL_UP_OHMS,
                new NodeTable(chip).nodes(),
                List.of(),
                List.of(),
                null);
    }

    private static String nameOf(Path file) {
        return nameOf(SmallFiles.name(file));
    }

    private static String nameOf(String file) {
        return file.replaceFirst("(?i)\\.ya?ml$", "");
    }
}
