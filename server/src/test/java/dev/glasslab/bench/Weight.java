package dev.glasslab.bench;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;

/** Adds up the heap that objects hold, through their transient fields too. The sizes are those of compressed pointers, rounded up. */
final class Weight {
    private static final int HEADER_BYTES = 16;
    private static final int ENTRY_BYTES = 40;

    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<Object> waiting = new ArrayDeque<>();

    private Weight() {}

    /** What one object holds that another does not. */
    static long bytesBeyond(Object holder, Object other) {
        Weight weight = new Weight();
        weight.unseenBytes(other);
        return weight.unseenBytes(holder);
    }

    private long unseenBytes(Object root) {
        long bytes = 0;
        for (reach(root); !waiting.isEmpty(); ) {
            bytes += HEADER_BYTES + (contentBytes(waiting.remove()) + 7) / 8 * 8;
        }
        return bytes;
    }

    private void reach(Object object) {
        if (object != null && seen.add(object)) {
            waiting.add(object);
        }
    }

    private long contentBytes(Object object) {
        if (object instanceof Map<?, ?> map) {
            return contentBytes(map.keySet()) + contentBytes(map.values());
        } else if (object instanceof Collection<?> collection) {
            collection.forEach(this::reach);
            return (long) ENTRY_BYTES * collection.size();
        } else if (object.getClass().isArray()) {
            if (object instanceof Object[] elements) {
                Arrays.stream(elements).forEach(this::reach);
            }
            return Array.getLength(object) * slotBytes(object.getClass().getComponentType());
        }
        long bytes = 0;
        for (Class<?> type = object.getClass(); type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    bytes += slotBytes(field.getType());
                    reach(
                            !field.getType().isPrimitive() && field.trySetAccessible()
                                    ? Fields.get(field, object)
                                    : null);
                }
            }
        }
        return bytes;
    }

    private static long slotBytes(Class<?> type) {
        return type == long.class || type == double.class ? 8 : type == byte.class || type == boolean.class ? 1 : 4;
    }
}
