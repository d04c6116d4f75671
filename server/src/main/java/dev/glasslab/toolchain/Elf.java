package dev.glasslab.toolchain;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.glasslab.avr.Chip;
import dev.glasslab.avr.Firmware;
import dev.glasslab.input.BadInputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads a linked 32-bit ELF file for an AVR. Nothing in it is trusted. Offsets carry the specification's names. */
final class Elf {
    private static final byte[] MAGIC = {0x7F, 'E', 'L', 'F'};
    private static final int ET_EXEC = 2;
    private static final int EM_AVR = 83;
    private static final int PT_LOAD = 1;
    private static final int SHT_SYMTAB = 2;
    private static final int SHF_EXECINSTR = 4;
    private static final int STT_OBJECT = 1;
    private static final int STT_FUNC = 2;
    private static final int SYMBOL_BYTES = 16;
    private static final int MOST_HEADERS = 256;
    private static final int MOST_SYMBOLS = 20_000;
    private static final int LONGEST_NAME = 255;
    private static final Pattern VARIANT = Pattern.compile("(?<=\\d)(a|p|pa|v)$");

    private record Section(int name, int type, int flags, int offset, int size, int link) {}

    private final String file;
    private final ByteBuffer bytes;
    private final Chip chip;
    private final Image image;

    private Elf(SourceFile file, Chip chip) {
        this.file = file.name();
        this.bytes = ByteBuffer.wrap(file.bytes()).order(ByteOrder.LITTLE_ENDIAN);
        this.chip = chip;
        this.image = new Image(file.name(), chip);
    }

    static boolean isElf(byte[] bytes) {
        return Arrays.equals(Arrays.copyOf(bytes, MAGIC.length), MAGIC);
    }

    /** @param erasedVariables EEPROM variables to leave erased, where the compiler gave them zeros */
    static Image read(SourceFile file, Chip chip, Set<String> erasedVariables) {
        Elf elf = new Elf(file, chip);
        try {
            elf.checkHeader();
            List<Section> sections = elf.sections();
            elf.checkChip(sections);
            elf.loadSegments();
            elf.loadSymbols(sections, erasedVariables);
        } catch (IndexOutOfBoundsException e) {
            throw elf.refusal("The ELF file is cut short or damaged. Build or copy it again.");
        }
        return elf.image;
    }

    private void checkHeader() {
        if (!isElf(bytes.array())) {
            throw refusal("This is not an ELF file.");
        }
        if (half(18) != EM_AVR) { // e_machine
            throw refusal("This ELF file is for another kind of processor. Build it with avr-gcc.");
        }
        if (half(16) != ET_EXEC) { // e_type
            throw refusal("This is an object file. Link it into a program first.");
        }
    }

    private List<Section> sections() {
        List<Section> sections = new ArrayList<>();
        for (int at : headers(word(32), half(46), half(48))) { // e_shoff, e_shentsize, e_shnum
            sections.add(
                    new Section(word(at), word(at + 4), word(at + 8), word(at + 16), word(at + 20), word(at + 24)));
        }
        return sections;
    }

    /** avr-libc's start-up code names its chip in a note. Without one, the header still tells the instruction set. */
    private void checkChip(List<Section> sections) {
        for (Section section : sections) {
            Section names = sections.get(half(50)); // e_shstrndx
            if (string(names.offset() + section.name()).equals(".note.gnu.avr.deviceinfo")) {
                String device = string(section.offset() + 48 + word(section.offset() + 44));
                if (!model(device).equals(model(chip.name()))) {
                    throw wrongChip("the " + device.replaceAll("\\W", ""));
                }
                return;
            }
        }
        int architecture = word(36) & 0x7F; // e_flags
        Set<Integer> expected =
                chip.name().startsWith("attiny") ? Set.of(2, 25) : Set.of(chip.flashBytes() > 8192 ? 5 : 4);
        if (!expected.contains(architecture)) {
            throw wrongChip("a chip of the family avr" + architecture);
        }
    }

    /** The ATmega48, 48A, 48P and 48PA run the same code. */
    private static String model(String device) {
        return VARIANT.matcher(device).replaceFirst("");
    }

    private void loadSegments() {
        image.reserve(Memory.RAM.start(chip), 0);
        for (int at : headers(word(28), half(42), half(44))) { // e_phoff, e_phentsize, e_phnum
            if (word(at) != PT_LOAD) {
                continue;
            }
            int offset = word(at + 4);
            long runAddress = unsigned(at + 8);
            long loadAddress = unsigned(at + 12);
            int fileBytes = word(at + 16);
            long memoryBytes = unsigned(at + 20);
            Objects.checkFromIndexSize(offset, fileBytes, bytes.limit());
            // The first values of .data load into flash, and the start-up code copies them to RAM.
            image.write(loadAddress, Arrays.copyOfRange(bytes.array(), offset, offset + fileBytes));
            if (Memory.at(runAddress) == Memory.RAM && memoryBytes > 0) {
                image.reserve(runAddress, memoryBytes);
            }
        }
    }

    private void loadSymbols(List<Section> sections, Set<String> erasedVariables) {
        Section table = sections.stream()
                .filter(section -> section.type() == SHT_SYMTAB)
                .findFirst()
                .orElse(null);
        if (table == null) {
            return;
        }
        int names = sections.get(table.link()).offset();
        for (int index = 0; index < Math.min(table.size() / SYMBOL_BYTES, MOST_SYMBOLS); index++) {
            int at = table.offset() + index * SYMBOL_BYTES;
            String name = string(names + word(at));
            long address = unsigned(at + 4);
            int size = word(at + 8);
            int type = bytes.get(at + 12) & 0xF;
            int section = half(at + 14);
            boolean inCode = section < sections.size() && (sections.get(section).flags() & SHF_EXECINSTR) != 0;
            if (inCode && (type == 0 || type == STT_FUNC) && isOwnName(name) && address < chip.flashBytes()) {
                image.name(new Firmware.Symbol(name, (int) address, Math.max(0, Math.min(size, chip.flashBytes()))));
            } else if (type == STT_OBJECT
                    && Memory.at(address) == Memory.EEPROM
                    && erasedVariables.contains(name.replaceFirst("\\.\\d+$", ""))) { // A static local is name.123.
                image.erase(address, Math.max(0, Math.min(size, chip.eepromBytes())));
            }
        }
    }

    /** Later assemblers keep their internal labels, which start with a dot or hold a control character. */
    private static boolean isOwnName(String name) {
        return !name.isEmpty() && !name.startsWith(".") && name.chars().noneMatch(Character::isISOControl);
    }

    private int[] headers(int offset, int entryBytes, int count) {
        int[] offsets = new int[Objects.checkIndex(count, MOST_HEADERS)];
        Arrays.setAll(offsets, index -> offset + index * entryBytes);
        return offsets;
    }

    private String string(int at) {
        int length = 0;
        while (length < LONGEST_NAME && bytes.get(at + length) != 0) {
            length++;
        }
        return new String(bytes.array(), at, length, UTF_8);
    }

    private int half(int at) {
        return Short.toUnsignedInt(bytes.getShort(at));
    }

    private int word(int at) {
        return bytes.getInt(at);
    }

    private long unsigned(int at) {
        return Integer.toUnsignedLong(word(at));
    }

    private BadInputException wrongChip(String builtFor) {
        return refusal("This was built for " + builtFor + ", and the board has an " + chip.title()
                + ". Build it with -mmcu=" + chip.name() + ".");
    }

    private BadInputException refusal(String reason) {
        return new BadInputException(file, 0, reason);
    }
}
