package dev.glasslab.debug.variables;

import java.util.List;
import java.util.Map;

/** A C type: what it is called, how many bytes it takes, and what they mean. */
record Type(String name, int bytes, Shape shape) {
    static final Type VOID = new Type("void", 0, new Struct(List.of()));
    private static final Type BYTE = new Type("byte", 1, Scalar.UNSIGNED);

    sealed interface Shape {}

    enum Scalar implements Shape {
        SIGNED,
        UNSIGNED,
        SIGNED_CHARACTER,
        UNSIGNED_CHARACTER,
        BOOLEAN,
        FLOAT,
        DATA_POINTER,
        /** Into flash, or with three bytes into flash or RAM. */
        FLASH_POINTER,
        /** It counts words, as the program counter does. */
        FUNCTION_POINTER
    }

    record Enumeration(Map<Long, String> names, boolean signed) implements Shape {}

    record Array(Type element, int length) implements Shape {}

    /** Also a union or a class. */
    record Struct(List<Member> members) implements Shape {}

    /** @param bits the width of a bit field, or 0 */
    record Member(String name, Type type, int offsetBits, int bits) {}

    /** For what has a size and no known type. */
    static Type bytes(int count) {
        return count == 1 ? BYTE : BYTE.times(count);
    }

    Type named(String other) {
        return new Type(other, bytes, shape);
    }

    Type times(int length) {
        int dimensions = shape instanceof Array && name.contains("[") ? name.indexOf('[') : name.length();
        String whole = name.substring(0, dimensions) + "[" + length + "]" + name.substring(dimensions);
        return new Type(whole, (int) Math.min(Character.MAX_VALUE, (long) length * bytes), new Array(this, length));
    }
}
