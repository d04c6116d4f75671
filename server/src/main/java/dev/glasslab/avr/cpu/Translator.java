package dev.glasslab.avr.cpu;

import static dev.glasslab.avr.cpu.Bytecode.Local.CARRY;
import static dev.glasslab.avr.cpu.Bytecode.Local.LEFT;
import static dev.glasslab.avr.cpu.Bytecode.Local.PC;
import static dev.glasslab.avr.cpu.Bytecode.Local.SREG;
import static dev.glasslab.avr.cpu.Bytecode.Local.THIS;
import static org.objectweb.asm.Opcodes.BALOAD;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPGT;
import static org.objectweb.asm.Opcodes.IF_ICMPLE;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.IXOR;
import static org.objectweb.asm.Opcodes.SALOAD;

import dev.glasslab.avr.cpu.Bytecode.Part;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** Translates a {@link Region} to one JVM method. The flow of control is done here, the rest by {@link DataFlow}. */
final class Translator {
    /** HotSpot does not compile a longer method. */
    private static final int MOST_BYTES = 8000;

    private final Program program;
    private final Cpu cpu;
    private final Region region;
    private final TranslationClass output = new TranslationClass();
    private final Bytecode code = output.execute;
    private final DataFlow dataFlow;

    private final Map<Integer, Label> instructions = new HashMap<>();
    /** By the value that they return. */
    private final Map<Integer, Label> exits = new TreeMap<>();

    private final Map<Integer, Label> loopChecks = new TreeMap<>();
    private final Label computedJump = new Label();
    private final Label leave = new Label();

    Translator(Program program, Cpu cpu, Region region) {
        this.program = program;
        this.cpu = cpu;
        this.region = region;
        dataFlow = new DataFlow(code, cpu);
    }

    /** Null if the region is too large. */
    @Nullable
    TranslatedRegion translate() {
        Label dispatch = new Label();
        code.prologue(cpu.data.length)
                .load(SREG)
                .op(IAND, Alu.C)
                .store(CARRY)
                .mark(dispatch)
                .load(PC);
        Label[] entries = IntStream.range(region.start, region.end)
                .mapToObj(pc -> region.isEntry(pc) ? instruction(pc) : leave)
                .toArray(Label[]::new);
        code.method.visitTableSwitchInsn(region.start, region.end - 1, leave, entries);

        int[] reachable = region.reachable().toArray();
        for (int i = 0; i < reachable.length; i++) {
            translate(reachable[i], i + 1 < reachable.length ? reachable[i + 1] : -1);
        }

        int longestFromEntry = region.entries().map(region::longestCycles).max().orElseThrow();
        code.mark(computedJump)
                .load(LEFT)
                .number(longestFromEntry)
                .jumpIf(IF_ICMPGT, dispatch)
                .jump(leave);
        loopChecks.forEach((head, label) -> {
            code.mark(label).part(Part.CREDIT).op(SALOAD, head).jumpIf(IFNE, exit(head));
            leaveUnlessTimeFor(head);
            code.jump(instruction(head));
        });
        exits.forEach((value, label) -> code.mark(label).number(value).store(PC).jump(leave));
        code.mark(leave).load(THIS, LEFT, SREG, CARRY).call(Translation.class, "writeBack");
        Label end = new Label();
        code.load(PC).op(IRETURN).mark(end);
        return end.getOffset() < MOST_BYTES ? new TranslatedRegion(region, output.load()) : null;
    }

    private Label instruction(int pc) {
        return instructions.computeIfAbsent(pc, key -> new Label());
    }

    private Label exit(int value) {
        return exits.computeIfAbsent(value, key -> new Label());
    }

    /** Where to jump to get from one instruction to another. */
    private Label way(int from, int to) {
        if (!region.contains(to)) {
            return exit(to);
        }
        return region.runsOnUnchecked(from, to) ? instruction(to) : loopChecks.computeIfAbsent(to, key -> new Label());
    }

    private void leaveUnlessTimeFor(int pc) {
        code.load(LEFT).number(region.longestCycles(pc)).jumpIf(IF_ICMPLE, exit(pc));
    }

    /** @param following the instruction whose translation comes next */
    private void translate(int pc, int following) {
        Instruction in = program.at(pc);
        code.mark(instruction(pc));
        switch (region.handling(pc)) {
            case EXIT -> code.jump(exit(~pc));
            case INTERPRETED -> interpret(pc, in);
            case INLINE -> inline(pc, in, leave);
            case GUARDED -> inline(pc, in, exit(~pc));
        }
        if (in.op().fallsThrough() && in.next() != following) {
            code.jump(region.contains(in.next()) ? instruction(in.next()) : exit(in.next()));
        }
    }

    private void interpret(int pc, Instruction in) {
        code.load(THIS)
                .number(pc)
                .load(LEFT, SREG, CARRY)
                .call(Translation.class, "interpret")
                .store(LEFT);
        code.cpuField("sreg").op(DUP).store(SREG).op(IAND, Alu.C).store(CARRY);
        if (in.op().isSkip()) {
            code.cpuField("pc").number(in.next()).jumpIf(IF_ICMPNE, way(pc, in.target()));
        }
        if (region.contains(in.next())) {
            leaveUnlessTimeFor(in.next());
        }
    }

    /** @param refuse where to go, with nothing changed, if the instruction's address is not plain RAM */
    private void inline(int pc, Instruction in, Label refuse) {
        Op op = in.op();
        if (op.isCall()) {
            dataFlow.push(2, refuse, i -> code.number(in.next() >> (8 * i)));
        } else if (op == Op.RET) {
            dataFlow.pop(2, refuse);
        } else if (op.fallsThrough() && !op.isConditional()) {
            dataFlow.translate(in, region.flagsNeededAfter(pc), refuse);
        }
        code.spend(op.cycles);
        if (op.isConditional()) {
            branch(pc, in);
        } else if (op.hasTarget()) {
            code.jump(way(pc, in.target()));
        } else if (!op.fallsThrough()) {
            if (op != Op.RET) {
                code.pair(Cpu.Z);
            }
            code.op(IAND, program.pcMask).store(PC).jump(computedJump);
        }
    }

    private void branch(int pc, Instruction in) {
        Op op = in.op();
        int bit = 1 << in.r();
        switch (op) {
            case CPSE -> code.register(in.d()).register(in.r()).op(IXOR);
            case SBRS, SBRC -> code.register(in.d()).op(IAND, bit);
            case SBIS, SBIC -> code.part(Part.DATA).op(BALOAD, in.k()).op(IAND, bit);
            default -> code.load(bit == Alu.C ? CARRY : SREG).op(IAND, bit);
        }
        boolean takenIfSet = op == Op.BRBS || op == Op.SBRS || op == Op.SBIS;
        Label notTaken = new Label();
        code.jumpIf(takenIfSet ? IFEQ : IFNE, notTaken).spend(in.extraCyclesWhenTaken());
        code.jump(way(pc, in.target()));
        code.mark(notTaken);
    }
}
