package dev.glasslab.debug.variables;

import dev.glasslab.debug.variables.Type.Member;
import dev.glasslab.debug.variables.Type.Scalar;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns DWARF's entries into types. An uploaded file may have types that contain themselves; those come out as void. */
final class Types {
    private static final int DEEPEST = 40;
    private static final int MOST_MEMBERS = 512;
    private static final int POINTER_BYTES = 2;
    // DW_ATE_*
    private static final long BOOLEAN = 2;
    private static final long FLOAT = 4;
    private static final long SIGNED = 5;
    private static final long SIGNED_CHARACTER = 6;

    private final Map<Entry, Type> known = new HashMap<>();
    private int depth;

    /** The type that an entry has. */
    Type of(Entry owner) {
        return owner.reference("type").map(this::read).orElse(Type.VOID);
    }

    private Type read(Entry entry) {
        Type type = known.get(entry);
        if (type != null || depth == DEEPEST) {
            return type == null ? Type.VOID : type;
        }
        known.put(entry, Type.VOID);
        depth++;
        type = make(entry);
        depth--;
        known.put(entry, type);
        return type;
    }

    private Type make(Entry entry) {
        return switch (entry.tag) {
            case "base_type" -> new Type(name(entry), bytes(entry), scalar(entry));
            case "typedef" -> of(entry).named(name(entry));
            case "const_type", "volatile_type", "restrict_type" -> qualified(entry);
            case "pointer_type", "reference_type", "rvalue_reference_type" -> pointer(entry);
            case "enumeration_type" -> enumeration(entry);
            case "array_type" -> array(entry);
            case "structure_type", "class_type", "union_type" -> new Type(name(entry), bytes(entry), struct(entry));
            default -> Type.VOID;
        };
    }

    private static Scalar scalar(Entry entry) {
        long encoding = entry.number("encoding").orElse(0);
        if (encoding == BOOLEAN || encoding == FLOAT) {
            return encoding == BOOLEAN ? Scalar.BOOLEAN : Scalar.FLOAT;
        }
        boolean signed = encoding == SIGNED || encoding == SIGNED_CHARACTER;
        // int8_t and uint8_t are characters to C, and numbers to people.
        if (entry.text("name").equals("char")) {
            return signed ? Scalar.SIGNED_CHARACTER : Scalar.UNSIGNED_CHARACTER;
        }
        return signed ? Scalar.SIGNED : Scalar.UNSIGNED;
    }

    private Type qualified(Entry entry) {
        Type type = of(entry);
        String word = entry.tag.replace("_type", "");
        if (type.name().endsWith("*")) {
            return type.named(type.name() + " " + word);
        }
        // GCC qualifies both an array and its elements.
        return type.name().contains(word + " ") ? type : type.named(word + " " + type.name());
    }

    /** Only the name of what it points to is read, since a struct may well point to its own kind. */
    private Type pointer(Entry entry) {
        int bytes = entry.has("byte_size") ? bytes(entry) : POINTER_BYTES;
        Entry target = entry;
        StringBuilder before = new StringBuilder();
        String after = "";
        for (int step = 0; step < DEEPEST && target != null && !isNamed(target); step++) {
            switch (target.tag) {
                case "const_type", "volatile_type" -> before.append(target.tag.replace("_type", " "));
                case "array_type" -> after = "[]" + after;
                default -> after = (target.tag.startsWith("pointer") ? "*" : "&") + after;
            }
            target = target.reference("type").orElse(null);
        }
        if (target != null && target.tag.equals("subroutine_type")) {
            return new Type(
                    "function " + after, bytes, after.length() == 1 ? Scalar.FUNCTION_POINTER : Scalar.DATA_POINTER);
        }
        boolean intoFlash = entry.number("address_class").orElse(0) != 0 || bytes > POINTER_BYTES;
        return new Type(
                before + (target == null ? "void" : name(target)) + " " + after,
                bytes,
                intoFlash ? Scalar.FLASH_POINTER : Scalar.DATA_POINTER);
    }

    private static boolean isNamed(Entry entry) {
        return !entry.tag.matches("(const|volatile|array|pointer|reference|rvalue_reference)_type");
    }

    private static Type enumeration(Entry entry) {
        Map<Long, String> names = new HashMap<>();
        for (Entry value : entry.children("enumerator")) {
            value.number("const_value").ifPresent(number -> names.putIfAbsent(number, value.text("name")));
        }
        boolean signed = names.keySet().stream().anyMatch(number -> number < 0);
        return new Type(name(entry), bytes(entry), new Type.Enumeration(names, signed));
    }

    private Type array(Entry entry) {
        Type type = of(entry);
        List<Entry> dimensions = entry.children("subrange_type");
        for (int index = Math.min(dimensions.size(), DEEPEST) - 1; index >= 0; index--) {
            Entry dimension = dimensions.get(index);
            long length = dimension
                    .number("count")
                    .orElse(dimension.number("upper_bound").orElse(-1) + 1);
            type = type.times((int) Math.max(0, Math.min(length, Character.MAX_VALUE)));
        }
        return type;
    }

    /** The members of a base class, or of a struct or union with no name, are listed as the struct's own. */
    private Type.Struct struct(Entry entry) {
        List<Member> members = new ArrayList<>();
        for (Entry child : entry.children) {
            if (!child.tag.matches("member|inheritance") || child.has("declaration") || child.has("artificial")) {
                continue;
            }
            Type type = of(child);
            int offsetBits = offsetBits(child, type);
            if (child.has("name")) {
                members.add(new Member(child.text("name"), type, offsetBits, small(child, "bit_size")));
            } else if (type.shape() instanceof Type.Struct inner) {
                inner.members()
                        .forEach(member -> members.add(new Member(
                                member.name(), member.type(), offsetBits + member.offsetBits(), member.bits())));
            }
        }
        return new Type.Struct(members.stream().limit(MOST_MEMBERS).toList());
    }

    /** DWARF 2 counts a bit field's offset from the top of its storage unit, and it is negative if the field spills over. */
    private static int offsetBits(Entry member, Type type) {
        int bytes = member.operand("data_member_location", "plus_uconst")
                .filter(digits -> digits.matches("\\d+"))
                .map(Integer::parseInt)
                .orElse(small(member, "data_member_location"));
        if (!member.has("bit_offset")) {
            return Byte.SIZE * bytes + small(member, "data_bit_offset");
        }
        int unit = member.has("byte_size") ? bytes(member) : type.bytes();
        return Byte.SIZE * (bytes + unit) - (int) member.number("bit_offset").orElse(0) - small(member, "bit_size");
    }

    private static String name(Entry entry) {
        String kind = switch (entry.tag) {
            case "structure_type" -> "struct ";
            case "union_type" -> "union ";
            case "enumeration_type" -> "enum ";
            default -> "";
        };
        String name = entry.text("name")
                .replace("_Bool", "bool")
                .replaceFirst("^(short|long|long long) unsigned int$", "unsigned $1")
                .replaceFirst("^(short|long|long long) int$", "$1");
        return (kind + name).strip();
    }

    private static int bytes(Entry entry) {
        return small(entry, "byte_size");
    }

    private static int small(Entry entry, String attribute) {
        return (int) Math.max(0, Math.min(entry.number(attribute).orElse(0), Character.MAX_VALUE));
    }
}
