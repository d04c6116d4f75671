package dev.glasslab.input;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Input that the lab refuses, with the place and a cause that its author can act on. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String file;
    private final int line;
    private final String reason;

    /** The file is empty where the input is no file, and the line is 0 where no one line is at fault. */
    public BadInputException(String file, int line, String reason) {
        super(file.isEmpty() ? reason : file + (line > 0 ? ":" + line : "") + ": " + reason);
        this.file = file;
        this.line = line;
        this.reason = reason;
    }

    public BadInputException(String reason) {
        this("", 0, reason);
    }

    public String file() {
        return file;
    }

    public int line() {
        return line;
    }

    public String reason() {
        return reason;
    }

    /** This mistake, and then the others that were found with it. */
    public List<BadInputException> all() {
        return Stream.concat(
                        Stream.of(this),
                        Arrays.stream(getSuppressed())
                                .filter(BadInputException.class::isInstance)
                                .map(BadInputException.class::cast))
                .toList();
    }

    /** The same mistakes, as seen from outside the folder or zip that they are in. */
    public BadInputException within(String folder) {
        String prefix = folder.isEmpty() || folder.endsWith("/") ? folder : folder + "/";
        return together(all(), name -> name.isEmpty() ? folder : prefix + name);
    }

    static BadInputException together(List<BadInputException> mistakes, UnaryOperator<String> place) {
        List<BadInputException> copies = mistakes.stream()
                .map(mistake -> new BadInputException(place.apply(mistake.file), mistake.line, mistake.reason))
                .toList();
        copies.stream().skip(1).forEach(copies.get(0)::addSuppressed);
        return copies.get(0);
    }
}
