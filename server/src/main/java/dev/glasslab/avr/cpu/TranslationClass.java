package dev.glasslab.avr.cpu;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** The class around a translation's method. It is hidden, so the JVM unloads it once nothing refers to it. */
final class TranslationClass {
    static final String SUPERCLASS = Type.getInternalName(Translation.class);

    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    final Bytecode execute;

    TranslationClass() {
        writer.visit(V17, ACC_FINAL, SUPERCLASS + "Code", null, SUPERCLASS, null);
        writeConstructor();
        execute = new Bytecode(writer.visitMethod(0, "execute", "(III)I", null, null));
    }

    private void writeConstructor() {
        String descriptor = Type.getMethodDescriptor(Type.VOID_TYPE, Type.getType(Translation.Parts.class));
        MethodVisitor method = writer.visitMethod(0, "<init>", descriptor, null, null);
        method.visitVarInsn(ALOAD, 0);
        method.visitVarInsn(ALOAD, 1);
        method.visitMethodInsn(INVOKESPECIAL, SUPERCLASS, "<init>", descriptor, false);
        method.visitInsn(RETURN);
        method.visitMaxs(0, 0);
    }

    Constructor<? extends Translation> load() {
        execute.method.visitMaxs(0, 0);
        try {
            return MethodHandles.lookup()
                    .defineHiddenClass(writer.toByteArray(), true)
                    .lookupClass()
                    .asSubclass(Translation.class)
                    .getDeclaredConstructor(Translation.Parts.class);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("A translation could not be loaded", e);
        }
    }
}
