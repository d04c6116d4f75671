package dev.glasslab.avr.cpu;

import dev.glasslab.avr.io.Clock;

/** Carries out instructions one at a time. This is the definition that every shortcut must agree with. */
final class Interpreter {
    private final Cpu cpu;
    private final Program program;
    private final Core.Controls controls;
    private final Clock clock;
    private final int[] reg;

    Interpreter(Cpu cpu, Program program, Core.Controls controls) {
        this.cpu = cpu;
        this.program = program;
        this.controls = controls;
        clock = cpu.clock;
        reg = cpu.registers;
    }

    /** Runs at least one instruction, and on until a jump is taken or the clock's limit is reached. */
    void runBlock() {
        while (step() && clock.cycle < clock.limit) {
            // Each step does the work.
        }
    }

    /** Runs one instruction, and tells whether it went straight on to the next. */
    boolean step() {
        Instruction in = program.at(cpu.pc);
        Op op = in.op();
        int d = in.d();
        int a = reg[d];
        int b = reg[in.r()];
        int k = in.k();
        int carry = cpu.sreg & Alu.C;
        clock.cycle += op.cycles;
        switch (op) {
            case ADD -> reg[d] = sum(op, Alu.add(a, b), a, b);
            case ADC -> reg[d] = sum(op, Alu.adc(a, b, carry), a, b);
            case SUB -> reg[d] = sum(op, Alu.sub(a, b), a, b);
            case SUBI -> reg[d] = sum(op, Alu.sub(a, k), a, k);
            case SBC -> reg[d] = chain(op, Alu.sbc(a, b, carry), a, b);
            case SBCI -> reg[d] = chain(op, Alu.sbc(a, k, carry), a, k);
            case CP -> sum(op, Alu.sub(a, b), a, b);
            case CPI -> sum(op, Alu.sub(a, k), a, k);
            case CPC -> chain(op, Alu.sbc(a, b, carry), a, b);
            case NEG -> reg[d] = sum(op, Alu.neg(a), a, 0);
            case INC -> reg[d] = sum(op, Alu.add(a, 1), a, 1);
            case DEC -> reg[d] = sum(op, Alu.sub(a, 1), a, 1);
            case AND -> reg[d] = logic(op, Alu.and(a, b));
            case ANDI -> reg[d] = logic(op, Alu.and(a, k));
            case OR -> reg[d] = logic(op, Alu.or(a, b));
            case ORI -> reg[d] = logic(op, Alu.or(a, k));
            case EOR -> reg[d] = logic(op, Alu.eor(a, b));
            case COM -> reg[d] = logic(op, Alu.com(a));
            case ASR -> reg[d] = shift(op, Alu.asr(a));
            case LSR -> reg[d] = shift(op, Alu.lsr(a));
            case ROR -> reg[d] = shift(op, Alu.ror(a, 0, carry));
            case SWAP -> reg[d] = Alu.swap(a) & 0xff;
            case ADIW -> word(op, d, Alu.add(cpu.pair(d), k));
            case SBIW -> word(op, d, Alu.sub(cpu.pair(d), k));
            case MUL -> product(op, Alu.mul(a, b));
            case MULS -> product(op, Alu.muls(a, b));
            case MULSU -> product(op, Alu.mulsu(a, b));
            case FMUL -> product(op, Alu.fmul(a, b));
            case FMULS -> product(op, Alu.fmuls(a, b));
            case FMULSU -> product(op, Alu.fmulsu(a, b));
            case BSET -> cpu.setSreg(cpu.sreg | 1 << in.r());
            case BCLR -> clearFlag(1 << in.r());
            case BST -> cpu.sreg = Alu.bst(a, in.r(), cpu.sreg);
            case BLD -> reg[d] = Alu.bld(a, in.r(), cpu.sreg);

            case MOV -> reg[d] = b;
            case MOVW -> cpu.setPair(d, cpu.pair(in.r()));
            case LDI -> reg[d] = k;
            case LDS, IN -> reg[d] = cpu.load(k);
            case STS, OUT -> cpu.store(k, a);
            case LDD -> reg[d] = cpu.load((cpu.pair(in.r()) + k) & cpu.pointerMask);
            case STD -> cpu.store((cpu.pair(in.r()) + k) & cpu.pointerMask, a);
            case LD_INC -> reg[d] = cpu.load(postIncrement(in.r()));
            case ST_INC -> cpu.store(postIncrement(in.r()), a);
            case LD_DEC -> reg[d] = cpu.load(movePointer(in.r(), -1));
            case ST_DEC -> cpu.store(movePointer(in.r(), -1), a);
            case LPM -> reg[d] = program.byteAt(cpu.pair(Cpu.Z));
            case LPM_INC -> {
                int address = cpu.pair(Cpu.Z);
                cpu.setPair(Cpu.Z, address + 1);
                reg[d] = program.byteAt(address);
            }
            case PUSH -> cpu.push(a);
            case POP -> reg[d] = cpu.pop();
            case SBI, CBI -> cpu.store(k, cpu.bus.withBit(k, 1 << in.r(), op == Op.SBI));

            case RJMP, JMP -> {
                return jump(in.target());
            }
            case IJMP -> {
                return jump(cpu.pair(Cpu.Z));
            }
            case RCALL, CALL -> {
                return call(in, in.target());
            }
            case ICALL -> {
                return call(in, cpu.pair(Cpu.Z));
            }
            case RET -> {
                return jump(cpu.popAddress());
            }
            case RETI -> {
                cpu.leaveHandler();
                cpu.sreg &= ~Alu.I;
                cpu.setSreg(cpu.sreg | Alu.I);
                return jump(cpu.popAddress());
            }
            case BRBS, BRBC -> {
                return branch(in, ((cpu.sreg >> in.r() & 1) != 0) == (op == Op.BRBS));
            }
            case CPSE -> {
                return branch(in, a == b);
            }
            case SBRS, SBRC -> {
                return branch(in, ((a >> in.r() & 1) != 0) == (op == Op.SBRS));
            }
            case SBIS, SBIC -> {
                return branch(in, cpu.testIo(k, 1 << in.r()) == (op == Op.SBIS));
            }

            case NOP -> {}
            case SLEEP -> controls.sleep();
            case WDR -> controls.restartWatchdog();
            case BREAK, SPM -> cpu.faults.notModelled(op);
            case ILLEGAL -> {
                cpu.faults.cannotExecute(cpu.pc);
                cpu.halted = true;
                clock.limit = 0;
                return false;
            }
            case TRAP -> {
                cpu.tripwires.arrived();
                return false;
            }
        }
        cpu.pc = in.next();
        return true;
    }

    private int sum(Op op, int result, int d, int r) {
        return flag(op, result, Alu.sumFlags(result, d, r));
    }

    private int chain(Op op, int result, int d, int r) {
        return flag(op, result, Alu.chainFlags(result, d, r, cpu.sreg));
    }

    private int logic(Op op, int result) {
        return flag(op, result, Alu.logicFlags(result));
    }

    private int shift(Op op, int result) {
        return flag(op, result, Alu.shiftFlags(result));
    }

    private void word(Op op, int low, int result) {
        flag(op, result >> 8, Alu.wordFlags(result, cpu.pair(low)));
        cpu.setPair(low, result);
    }

    private void product(Op op, int result) {
        flag(op, result >> 8, Alu.productFlags(result));
        cpu.setPair(0, result);
    }

    /** Updates SREG, with the carry from above the result's top byte, and returns that byte. */
    private int flag(Op op, int topByte, int otherFlags) {
        cpu.sreg = (cpu.sreg & ~op.flags) | ((otherFlags | (topByte >> 8 & Alu.C)) & op.flags);
        return topByte & 0xff;
    }

    private void clearFlag(int flag) {
        cpu.sreg &= ~flag;
        if (flag == Alu.I && cpu.faults.isExit(cpu.pc)) {
            cpu.faults.exited();
        }
    }

    private int postIncrement(int pointer) {
        return (movePointer(pointer, 1) - 1) & cpu.pointerMask;
    }

    private int movePointer(int pointer, int step) {
        int before = cpu.pair(pointer);
        int address = (before + step) & cpu.pointerMask;
        cpu.setPair(pointer, (before & ~cpu.pointerMask) | address);
        return address;
    }

    private boolean jump(int address) {
        cpu.pc = address & program.pcMask;
        return false;
    }

    private boolean call(Instruction in, int address) {
        cpu.pushAddress(in.next());
        return jump(address);
    }

    private boolean branch(Instruction in, boolean taken) {
        if (taken) {
            clock.cycle += in.extraCyclesWhenTaken();
        }
        cpu.pc = taken ? in.target() : in.next();
        return !taken;
    }
}
