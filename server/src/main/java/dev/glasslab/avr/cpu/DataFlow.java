package dev.glasslab.avr.cpu;

import static dev.glasslab.avr.cpu.Bytecode.Local.CARRY;
import static dev.glasslab.avr.cpu.Bytecode.Local.D;
import static dev.glasslab.avr.cpu.Bytecode.Local.R;
import static dev.glasslab.avr.cpu.Bytecode.Local.RESULT;
import static dev.glasslab.avr.cpu.Bytecode.Local.SREG;
import static org.objectweb.asm.Opcodes.BALOAD;
import static org.objectweb.asm.Opcodes.BASTORE;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.SWAP;

import dev.glasslab.avr.cpu.Bytecode.Part;
import dev.glasslab.avr.cpu.Formula.Destination;
import java.util.function.IntConsumer;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;

/** Translates the instructions that compute and move data. */
final class DataFlow {
    private final Bytecode code;
    private final Cpu cpu;

    DataFlow(Bytecode code, Cpu cpu) {
        this.code = code;
        this.cpu = cpu;
    }

    /**
     * @param neededFlags the others are not computed
     * @param refuse where to go, with nothing changed, if the address is not plain RAM
     */
    void translate(Instruction in, int neededFlags, Label refuse) {
        Formula formula = Formula.of(in.op());
        if (formula != null) {
            compute(in, formula, neededFlags & in.op().flags);
            return;
        }
        int d = in.d();
        switch (in.op()) {
            case NOP -> {}
            case MOV -> copy(d, in.r());
            case MOVW -> {
                copy(d, in.r());
                copy(d + 1, in.r() + 1);
            }
            case LDI -> code.part(Part.REGISTERS).number(d).number(in.k()).op(IASTORE);
            case BSET, BCLR -> setFlag(1 << in.r(), in.op() == Op.BSET);
            case BST -> bitOperands(in).formula("bst", D, R, SREG).store(SREG);
            case BLD -> bitOperands(in).formula("bld", D, R, SREG).store(RESULT).setRegister(d, RESULT);
            case LDS, IN -> loadDirect(in.k()).store(RESULT).setRegister(d, RESULT);
            case STS, OUT -> code.part(Part.DATA).number(in.k()).register(d).op(BASTORE);
            case LDD, STD -> throughPointer(in, in.k(), 0, refuse);
            case LD_INC, ST_INC -> throughPointer(in, 0, 1, refuse);
            case LD_DEC, ST_DEC -> throughPointer(in, -1, -1, refuse);
            case LPM, LPM_INC -> loadFromFlash(d, in.op() == Op.LPM_INC);
            case PUSH -> push(1, refuse, i -> code.register(d));
            case POP -> pop(1, refuse).store(RESULT).setRegister(d, RESULT);
            default -> throw new IllegalArgumentException(in.op() + " has no inline translation");
        }
    }

    private void compute(Instruction in, Formula formula, int flags) {
        Destination destination = formula.destination();
        (destination == Destination.PAIR ? code.pair(in.d()) : code.register(in.d())).store(D);
        switch (formula.second()) {
            case REGISTER -> code.register(in.r());
            case CONSTANT -> code.number(in.k());
            case ONE -> code.number(1);
            case ZERO -> code.number(0);
        }
        code.store(R).formula(formula.result(), D, R, CARRY).store(RESULT);
        if ((flags & Alu.C) != 0) {
            code.load(RESULT).op(ISHR, formula.resultBits()).op(IAND, 1).store(CARRY);
        }
        int others = flags & ~Alu.C;
        if (others != 0 && formula.flags() != null) {
            code.formula(formula.flags(), RESULT, D, R, SREG).op(IAND, others);
            code.load(SREG).op(IAND, ~others).op(IOR).store(SREG);
        }
        switch (destination) {
            case REGISTER -> code.setRegister(in.d(), RESULT);
            case PAIR -> code.setPair(in.d(), RESULT);
            case R1_R0 -> code.setPair(0, RESULT);
            case NONE -> {}
        }
    }

    private void copy(int to, int from) {
        code.part(Part.REGISTERS).number(to).register(from).op(IASTORE);
    }

    private void setFlag(int flag, boolean set) {
        if (flag == Alu.C) {
            code.number(set ? 1 : 0).store(CARRY);
        } else {
            code.load(SREG).op(set ? IOR : IAND, set ? flag : ~flag).store(SREG);
        }
    }

    private Bytecode bitOperands(Instruction in) {
        return code.register(in.d()).store(D).number(in.r()).store(R);
    }

    private Bytecode loadDirect(int address) {
        return switch (address) {
            case Cpu.SREG -> code.load(SREG).op(IAND, ~Alu.C).load(CARRY).op(IOR);
            case Cpu.SPL -> code.cpuField("sp");
            case Cpu.SPH -> code.cpuField("sp").op(ISHR, 8);
            default -> code.part(Part.DATA).op(BALOAD, address);
        };
    }

    /** An address in RAM is far from where a pointer wraps round, so its width does not matter here. */
    private void throughPointer(Instruction in, int offset, int step, Label refuse) {
        code.pair(in.r()).op(IADD, offset).store(D);
        code.load(D).number(cpu.ramStart).jumpIf(IF_ICMPLT, refuse);
        code.load(D).number(cpu.data.length).jumpIf(IF_ICMPGE, refuse);
        boolean stores = in.op() == Op.STD || in.op() == Op.ST_INC || in.op() == Op.ST_DEC;
        if (stores) {
            code.part(Part.DATA).load(D).register(in.d()).op(BASTORE);
        }
        if (step != 0) {
            code.load(D).op(IADD, step - offset).store(R).setPair(in.r(), R);
        }
        if (!stores) {
            code.part(Part.DATA).load(D).op(BALOAD).store(RESULT).setRegister(in.d(), RESULT);
        }
    }

    private void loadFromFlash(int d, boolean increments) {
        code.pair(Cpu.Z).store(D);
        if (increments) {
            code.load(D).op(IADD, 1).store(R).setPair(Cpu.Z, R);
        }
        code.part(Part.PROGRAM).load(D).call(Program.class, "byteAt");
        code.store(RESULT).setRegister(d, RESULT);
    }

    /** @param value puts the byte with the given index on the operand stack */
    void push(int bytes, Label refuse, IntConsumer value) {
        code.cpuField("sp").store(D).load(D).op(IADD, 1 - bytes);
        code.cpuField("stackFloor").jumpIf(IF_ICMPLT, refuse);
        code.load(D).number(cpu.data.length).jumpIf(IF_ICMPGE, refuse);
        for (int i = 0; i < bytes; i++) {
            code.part(Part.DATA).load(D).op(ISUB, i);
            value.accept(i);
            code.op(BASTORE);
        }
        moveStack(-bytes);
    }

    /** Leaves the bytes as one number on the operand stack, the first popped highest. */
    Bytecode pop(int bytes, Label refuse) {
        code.cpuField("sp").store(D);
        code.load(D).number(cpu.ramStart).jumpIf(IF_ICMPLT, refuse);
        code.load(D).number(cpu.data.length - bytes).jumpIf(IF_ICMPGE, refuse);
        moveStack(bytes);
        for (int i = 1; i <= bytes; i++) {
            code.part(Part.DATA).load(D).op(IADD, i).op(BALOAD).op(IAND, 0xff);
        }
        return bytes == 1 ? code : code.op(SWAP).op(ISHL, 8).op(IOR);
    }

    private void moveStack(int bytes) {
        code.part(Part.CPU).load(D).op(IADD, bytes);
        code.method.visitFieldInsn(PUTFIELD, Type.getInternalName(Cpu.class), "sp", "I");
    }
}
