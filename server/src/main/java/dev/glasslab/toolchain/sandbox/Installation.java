package dev.glasslab.toolchain.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.glasslab.toolchain.Limits;
import dev.glasslab.toolchain.SandboxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where this machine keeps the AVR toolchain, as avr-gcc and the dynamic loader tell it.
 *
 * @param gccFolder the compiler's own libraries and headers
 * @param avrFolder avr-libc and binutils
 * @param programs all that a job may run
 * @param libraries the shared libraries of those programs, and their loader
 */
public record Installation(
        String gccVersion, Path gccFolder, Path avrFolder, List<Path> programs, Set<Path> libraries) {
    /** Debian's arduino-core-avr. Only sketches need it. */
    public static final Path ARDUINO = Path.of("/usr/share/arduino/hardware/arduino/avr");

    private static final String SURVEY = """
            "$1" -dumpversion && "$1" -print-libgcc-file-name && "$1" -print-file-name=libc.a || exit
            for name in cc1 cc1plus collect2 as ld; do set -- "$@" "$("$1" -print-prog-name=$name)"; done
            for program; do echo "program $program"; LD_TRACE_LOADED_OBJECTS=1 "$program" --version; done
            """;
    private static final Pattern LIBRARY = Pattern.compile("(/\\S+) \\(0x");

    /**
     * Surveys the machine, in one run of the shell.
     *
     * @throws SandboxException if a part is missing
     */
    public static Installation find() {
        Path shell = program("sh", "dash");
        List<String> command = new ArrayList<>(List.of(shell.toString(), "-c", SURVEY, "survey"));
        Stream.of(
                        program("avr-gcc", "gcc-avr"),
                        program("avr-ar", "binutils-avr"),
                        program("avr-addr2line", "binutils-avr"),
                        program("avr-objdump", "binutils-avr"),
                        program("avr-readelf", "binutils-avr"),
                        program("dd", "coreutils"),
                        program("setpriv", "util-linux"),
                        shell)
                .forEach(program -> command.add(program.toString()));
        Outcome survey = new Subprocess(command, Path.of("/"), Map.of()).run(new byte[0], Limits.BUILD_TIME);
        List<String> lines = new String(survey.output(), UTF_8).lines().toList();
        if (survey.ending() != Outcome.Ending.SUCCEEDED) {
            throw new SandboxException(
                    "avr-gcc does not run: " + survey.messages().strip() + "\n" + installing("--reinstall gcc-avr"));
        }
        Path libc = Path.of(lines.get(2));
        if (!libc.isAbsolute()) {
            throw missing("The AVR C library", "avr-libc");
        }
        List<Path> programs = new ArrayList<>();
        Set<Path> libraries = new TreeSet<>();
        for (String line : lines) {
            Matcher library = LIBRARY.matcher(line);
            if (line.startsWith("program ")) {
                programs.add(Path.of(line.substring("program ".length())).normalize());
            } else if (library.find()) {
                libraries.add(Path.of(library.group(1)));
            }
        }
        Path gccFolder = Path.of(lines.get(1)).resolve("..").normalize();
        return new Installation(lines.get(0), gccFolder, libc.resolve("../..").normalize(), programs, libraries);
    }

    public int gccMajorVersion() {
        return Integer.parseInt(gccVersion.replaceFirst("\\D.*", ""));
    }

    public Path linker() {
        return programs.stream()
                .filter(program -> program.toString().matches(".*[/-]ld"))
                .findFirst()
                .orElseThrow(() -> missing("avr-ld", "binutils-avr"));
    }

    /** The folders of the headers that every program can include. */
    public List<Path> includeFolders() {
        return List.of(gccFolder.resolve("include"), gccFolder.resolve("include-fixed"), avrFolder.resolve("include"));
    }

    /** A job's whole environment. The C locale keeps the tools' messages in the form that we read. */
    Map<String, String> environment() {
        return Map.of(
                "PATH",
                folders(programs.stream().filter(program -> !program.startsWith(gccFolder))),
                "LD_LIBRARY_PATH",
                folders(libraries.stream()),
                "LC_ALL",
                "C",
                "TMPDIR",
                ".");
    }

    /** The system's own copy comes first: one earlier on the PATH may be a wrapper, which a sandbox would break. */
    static Path program(String name, String debianPackage) {
        return Stream.of(("/usr/bin:/bin:" + System.getenv("PATH")).split(":"))
                .map(folder -> Path.of(folder, name))
                .filter(path -> path.isAbsolute() && Files.isExecutable(path))
                .findFirst()
                .orElseThrow(() -> missing(name, debianPackage));
    }

    private static SandboxException missing(String what, String debianPackage) {
        return new SandboxException(what + " is not installed. " + installing(debianPackage));
    }

    private static String installing(String arguments) {
        return "To fix this, run:\n  sudo apt-get install " + arguments;
    }

    private static String folders(Stream<Path> files) {
        return files.map(file -> String.valueOf(file.getParent())).distinct().collect(Collectors.joining(":"));
    }
}
