package dev.glasslab.bench;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fields of one class that a {@link Snapshot} has to do with: all but the static and the transient. */
final class Fields {
    private static final ClassValue<Fields> BY_CLASS = new ClassValue<>() {
        @Override
        protected Fields computeValue(Class<?> type) {
            return new Fields(type);
        }
    };

    /** Every field that leads to another object. */
    final Field[] references;

    /** Every field that can change. */
    final Field[] variables;

    private Fields(Class<?> type) {
        List<Field> all = new ArrayList<>();
        for (Class<?> each = type; each != Object.class && each != Record.class; each = each.getSuperclass()) {
            if (each.getModule().isNamed()) {
                throw new IllegalStateException("A snapshot cannot see into " + type.getName());
            }
            for (Field field : each.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && !Modifier.isTransient(field.getModifiers())) {
                    field.setAccessible(true);
                    all.add(field);
                }
            }
        }
        references =
                all.stream().filter(field -> !field.getType().isPrimitive()).toArray(Field[]::new);
        variables = all.stream()
                .filter(field -> !Modifier.isFinal(field.getModifiers()))
                .toArray(Field[]::new);
    }

    static Fields of(Class<?> type) {
        return BY_CLASS.get(type);
    }

    static @Nullable Object get(Field field, Object owner) {
        try {
            return field.get(owner);
        } catch (IllegalAccessException e) {
            throw new LinkageError(field.toString(), e);
        }
    }

    @Nullable
    Object[] read(Object owner) {
        @Nullable Object[] values = new Object[variables.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = get(variables[i], owner);
        }
        return values;
    }

    void write(Object owner, @Nullable Object[] values) {
        try {
            for (int i = 0; i < values.length; i++) {
                variables[i].set(owner, values[i]);
            }
        } catch (IllegalAccessException e) {
            throw new LinkageError(owner.getClass().getName(), e);
        }
    }
}
