package dev.glasslab.avr.cpu;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.BALOAD;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.SIPUSH;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.VarInsnNode;

/** Writes a translation's method, in the order in which the JVM's operand stack takes things. */
final class Bytecode {
    /** The method's variables, in the order of their slots. The first three after THIS are its parameters. */
    enum Local {
        THIS,
        PC,
        LEFT,
        /** Its carry bit is stale: that lives in CARRY. */
        SREG,
        CARRY,
        D,
        R,
        RESULT;

        @SuppressWarnings("EnumOrdinal")
        int slot() {
            return ordinal();
        }
    }

    /** The fields of {@link Translation} that the method uses. */
    enum Part {
        REGISTERS(int[].class),
        DATA(byte[].class),
        CREDIT(short[].class),
        CPU(Cpu.class),
        PROGRAM(Program.class);

        private final Class<?> type;

        Part(Class<?> type) {
            this.type = type;
        }
    }

    private static final int REGISTERS_SLOT = Local.values().length;
    private static final int DATA_SLOT = REGISTERS_SLOT + 1;
    private static final Map<String, InsnList> FORMULAS = readFormulas();

    final MethodVisitor method;

    Bytecode(MethodVisitor method) {
        this.method = method;
    }

    private static Map<String, InsnList> readFormulas() {
        try (InputStream in = requireNonNull(Alu.class.getResourceAsStream("Alu.class"))) {
            ClassNode alu = new ClassNode();
            new ClassReader(in).accept(alu, ClassReader.SKIP_DEBUG);
            return alu.methods.stream().collect(Collectors.toMap(node -> node.name, node -> node.instructions));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Pastes a formula of {@link Alu}. Calls would use up the JVM's allowance for inlining, and warm up slowly. */
    Bytecode formula(String name, Local... arguments) {
        InsnList formula = requireNonNull(FORMULAS.get(name), name);
        for (AbstractInsnNode node = formula.getFirst(); node.getOpcode() != IRETURN; node = node.getNext()) {
            if (node instanceof VarInsnNode parameter) {
                load(arguments[parameter.var]);
            } else {
                node.accept(method);
            }
        }
        return this;
    }

    Bytecode op(int opcode) {
        method.visitInsn(opcode);
        return this;
    }

    /** Combines the top of the stack with a number. */
    Bytecode op(int opcode, int number) {
        return number(number).op(opcode);
    }

    Bytecode number(int value) {
        if (value >= -1 && value <= 5) {
            method.visitInsn(ICONST_0 + value);
        } else if (value == (short) value) {
            method.visitIntInsn(value == (byte) value ? BIPUSH : SIPUSH, value);
        } else {
            method.visitLdcInsn(value);
        }
        return this;
    }

    Bytecode load(Local... locals) {
        for (Local local : locals) {
            method.visitVarInsn(local == Local.THIS ? ALOAD : ILOAD, local.slot());
        }
        return this;
    }

    Bytecode store(Local local) {
        method.visitVarInsn(ISTORE, local.slot());
        return this;
    }

    Bytecode spend(int cycles) {
        method.visitIincInsn(Local.LEFT.slot(), -cycles);
        return this;
    }

    /** Puts the two arrays in variables and reads the end of each, after which the JVM checks no fixed index again. */
    Bytecode prologue(int dataBytes) {
        field(Part.REGISTERS).method.visitVarInsn(ASTORE, REGISTERS_SLOT);
        field(Part.DATA).method.visitVarInsn(ASTORE, DATA_SLOT);
        return register(0)
                .op(POP)
                .register(Cpu.REGISTERS - 1)
                .op(POP)
                .part(Part.DATA)
                .op(BALOAD, dataBytes - 1)
                .op(POP);
    }

    Bytecode part(Part part) {
        switch (part) {
            case REGISTERS -> method.visitVarInsn(ALOAD, REGISTERS_SLOT);
            case DATA -> method.visitVarInsn(ALOAD, DATA_SLOT);
            default -> field(part);
        }
        return this;
    }

    private Bytecode field(Part part) {
        load(Local.THIS)
                .method
                .visitFieldInsn(
                        GETFIELD,
                        TranslationClass.SUPERCLASS,
                        part.name().toLowerCase(Locale.ROOT),
                        Type.getDescriptor(part.type));
        return this;
    }

    Bytecode cpuField(String name) {
        part(Part.CPU).method.visitFieldInsn(GETFIELD, Type.getInternalName(Cpu.class), name, "I");
        return this;
    }

    Bytecode call(Class<?> owner, String name) {
        Method target = Arrays.stream(owner.getDeclaredMethods())
                .filter(candidate -> candidate.getName().equals(name))
                .findFirst()
                .orElseThrow();
        method.visitMethodInsn(
                INVOKEVIRTUAL, Type.getInternalName(owner), name, Type.getMethodDescriptor(target), false);
        return this;
    }

    Bytecode register(int number) {
        return part(Part.REGISTERS).op(IALOAD, number);
    }

    Bytecode pair(int low) {
        return register(low).register(low + 1).op(ISHL, 8).op(IOR);
    }

    /** From the low byte of a variable. */
    Bytecode setRegister(int number, Local value) {
        return part(Part.REGISTERS).number(number).load(value).op(IAND, 0xff).op(IASTORE);
    }

    Bytecode setPair(int low, Local value) {
        setRegister(low, value).part(Part.REGISTERS).number(low + 1);
        return load(value).op(ISHR, 8).op(IAND, 0xff).op(IASTORE);
    }

    Bytecode jumpIf(int opcode, Label target) {
        method.visitJumpInsn(opcode, target);
        return this;
    }

    void jump(Label target) {
        method.visitJumpInsn(GOTO, target);
    }

    Bytecode mark(Label label) {
        method.visitLabel(label);
        return this;
    }
}
