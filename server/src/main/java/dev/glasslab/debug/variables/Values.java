package dev.glasslab.debug.variables;

import dev.glasslab.avr.Firmware;
import dev.glasslab.debug.variables.Type.Member;
import dev.glasslab.debug.variables.Type.Scalar;
import dev.glasslab.input.Words;
import java.util.List;
import java.util.function.IntFunction;

/** Writes values as a C programmer would. The AVR keeps the low byte first. */
final class Values {
    private static final int LONGEST_SUMMARY = 48;
    private static final int DEEPEST_SUMMARY = 3;

    private final Memories memories;
    private final List<Variable> variables;
    private final IntFunction<String> functionAt;

    Values(Memories memories, List<Variable> variables, IntFunction<String> functionAt) {
        this.memories = memories;
        this.variables = variables;
        this.functionAt = functionAt;
    }

    /** The value of something that lies at an address plus the member's offset. */
    String of(Member member, int address) {
        return of(member, address, 0);
    }

    /** An integer in hexadecimal, and a byte also in binary, since its bits are often pins. Empty for other types. */
    String inBits(Member member, int address) {
        if (member.type().shape() != Scalar.UNSIGNED && member.type().shape() != Scalar.SIGNED) {
            return "";
        }
        int bits = width(member);
        long value = read(member, address);
        String hex = "0x" + padded(Long.toHexString(value), (bits + 3) / 4);
        return bits > Byte.SIZE ? hex : hex + " 0b" + padded(Long.toBinaryString(value), bits);
    }

    String constant(Type type, long value) {
        int bits = Math.min(Long.SIZE, Math.max(1, Byte.SIZE * type.bytes()));
        return scalar(type.shape(), value & -1L >>> (Long.SIZE - bits), bits);
    }

    private String of(Member member, int address, int depth) {
        Type.Shape shape = member.type().shape();
        int start = address + member.offsetBits() / Byte.SIZE;
        if (shape instanceof Type.Array array) {
            Type element = array.element();
            return isCharacter(element.shape())
                    ? string(start, array.length())
                    : summary(
                            array.length(),
                            depth,
                            index -> of(new Member("", element, 0, 0), start + index * element.bytes(), depth + 1));
        }
        if (shape instanceof Type.Struct struct) {
            List<Member> members = struct.members();
            return summary(members.size(), depth, index -> of(members.get(index), start, depth + 1));
        }
        return scalar(shape, read(member, address), width(member));
    }

    private static String summary(int count, int depth, IntFunction<String> item) {
        StringBuilder text = new StringBuilder("{");
        for (int index = 0; index < count; index++) {
            text.append(index == 0 ? "" : ", ");
            if (depth == DEEPEST_SUMMARY || text.length() > LONGEST_SUMMARY) {
                return text + "…}";
            }
            text.append(item.apply(index));
        }
        return text + "}";
    }

    private String scalar(Type.Shape shape, long value, int bits) {
        long signed = value << (Long.SIZE - bits) >> (Long.SIZE - bits);
        if (shape instanceof Type.Enumeration enumeration) {
            long number = enumeration.signed() ? signed : value;
            return enumeration.names().getOrDefault(number, Long.toString(number));
        }
        if (!(shape instanceof Scalar scalar)) {
            return Long.toString(value);
        }
        return switch (scalar) {
            case SIGNED -> Long.toString(signed);
            case UNSIGNED -> Long.toUnsignedString(value);
            case SIGNED_CHARACTER -> character(signed);
            case UNSIGNED_CHARACTER -> character(value);
            case BOOLEAN -> value > 1 ? Long.toString(value) : Boolean.toString(value == 1);
            case FLOAT ->
                bits == Double.SIZE
                        ? Double.toString(Double.longBitsToDouble(value))
                        : Float.toString(Float.intBitsToFloat((int) value));
            case DATA_POINTER -> pointer(value, Firmware.DATA_BASE + (int) value);
            case FLASH_POINTER -> pointer(value, (int) value);
            case FUNCTION_POINTER -> value == 0 ? "NULL" : functionAt.apply(2 * (int) value);
        };
    }

    private String pointer(long value, int target) {
        if (value == 0) {
            return "NULL";
        }
        String address = Words.format("0x%04x", value);
        return variables.stream()
                .filter(variable -> variable.contains(target))
                .findFirst()
                .map(variable -> address + " → " + part(variable, target - variable.address()))
                .orElse(address);
    }

    private static String part(Variable variable, int offset) {
        return variable.type().shape() instanceof Type.Array array
                ? variable.name() + "[" + offset / array.element().bytes() + "]"
                : variable.name() + (offset == 0 ? "" : " + " + offset);
    }

    private static String character(long value) {
        return value >= ' ' && value <= '~' ? value + " '" + (char) value + "'" : Long.toString(value);
    }

    /** Arrays of char often hold numbers, so text is shown only if that is all there is before the zeros. */
    private String string(int address, int length) {
        StringBuilder text = new StringBuilder();
        for (int index = 0; index < length && text.length() < LONGEST_SUMMARY; index++) {
            int code = memories.read(address + index);
            if (code == 0 && index > 0) {
                return "\"" + text + "\"";
            }
            if ((code < ' ' || code > '~') && code != '\n' && code != '\r') {
                return summary(length, 0, each -> Integer.toString(memories.read(address + each)));
            }
            text.append(code == '\n' ? "\\n" : code == '\r' ? "\\r" : Character.toString(code));
        }
        return "\"" + text + (text.length() < length ? "\"…" : "\"");
    }

    private long read(Member member, int address) {
        long value = 0;
        for (int bit = 0; bit < width(member); bit++) {
            int at = member.offsetBits() + bit;
            value |= (long) (memories.read(address + (at >> 3)) >> (at & 7) & 1) << bit;
        }
        return value;
    }

    private static int width(Member member) {
        int bits = member.bits() > 0 ? member.bits() : Byte.SIZE * member.type().bytes();
        return Math.max(1, Math.min(bits, Long.SIZE));
    }

    private static boolean isCharacter(Type.Shape shape) {
        return shape == Scalar.SIGNED_CHARACTER || shape == Scalar.UNSIGNED_CHARACTER;
    }

    private static String padded(String digits, int length) {
        return "0".repeat(Math.max(0, length - digits.length())) + digits;
    }
}
