package dev.glasslab.avr.cpu;

/** What an instruction does, whatever its operands. The cycles are those of a branch or skip that is not taken. */
enum Op {
    ADD(1, Alu.HSVNZC),
    ADC(1, Alu.HSVNZC),
    SUB(1, Alu.HSVNZC),
    SUBI(1, Alu.HSVNZC),
    SBC(1, Alu.HSVNZC),
    SBCI(1, Alu.HSVNZC),
    CP(1, Alu.HSVNZC),
    CPI(1, Alu.HSVNZC),
    CPC(1, Alu.HSVNZC),
    AND(1, Alu.SVNZ),
    ANDI(1, Alu.SVNZ),
    OR(1, Alu.SVNZ),
    ORI(1, Alu.SVNZ),
    EOR(1, Alu.SVNZ),
    COM(1, Alu.SVNZC),
    NEG(1, Alu.HSVNZC),
    INC(1, Alu.SVNZ),
    DEC(1, Alu.SVNZ),
    ASR(1, Alu.SVNZC),
    LSR(1, Alu.SVNZC),
    ROR(1, Alu.SVNZC),
    SWAP(1),
    ADIW(2, Alu.SVNZC),
    SBIW(2, Alu.SVNZC),
    MUL(2, Alu.ZC),
    MULS(2, Alu.ZC),
    MULSU(2, Alu.ZC),
    FMUL(2, Alu.ZC),
    FMULS(2, Alu.ZC),
    FMULSU(2, Alu.ZC),
    BSET(1),
    BCLR(1),
    BST(1),
    BLD(1),

    MOV(1),
    MOVW(1),
    LDI(1),
    LDS(2),
    STS(2),
    /** Through a pointer, with a displacement that may be zero. */
    LDD(2),
    STD(2),
    LD_INC(2),
    ST_INC(2),
    LD_DEC(2),
    ST_DEC(2),
    LPM(3),
    LPM_INC(3),
    PUSH(2),
    POP(2),
    IN(1),
    OUT(1),
    SBI(2),
    CBI(2),

    RJMP(2),
    JMP(3),
    IJMP(2),
    RCALL(3),
    CALL(4),
    ICALL(3),
    RET(4),
    RETI(4),
    BRBS(1),
    BRBC(1),
    CPSE(1),
    SBRC(1),
    SBRS(1),
    SBIC(1),
    SBIS(1),

    NOP(1),
    SLEEP(1),
    WDR(1),
    BREAK(1),
    SPM(1),
    /** A word that is no instruction of this chip, or an address outside the program. */
    ILLEGAL(0),
    /** Stands in for the instruction at a breakpoint, so that no shortcut can pass over it. */
    TRAP(0);

    final int cycles;

    /** The bits of SREG that follow from its result. */
    final int flags;

    Op(int cycles) {
        this(cycles, 0);
    }

    Op(int cycles, int flags) {
        this.cycles = cycles;
        this.flags = flags;
    }

    int words() {
        return this == LDS || this == STS || this == JMP || this == CALL ? 2 : 1;
    }

    boolean isSkip() {
        return this == CPSE || this == SBRC || this == SBRS || this == SBIC || this == SBIS;
    }

    boolean isConditional() {
        return this == BRBS || this == BRBC || isSkip();
    }

    boolean isCall() {
        return this == RCALL || this == CALL || this == ICALL;
    }

    /** Whether {@link Instruction#target} means anything. */
    boolean hasTarget() {
        return isConditional() || this == RJMP || this == JMP || this == RCALL || this == CALL;
    }

    /** Whether the instruction after it can be the very next to run. */
    boolean fallsThrough() {
        return switch (this) {
            case RJMP, JMP, IJMP, RCALL, CALL, ICALL, RET, RETI, ILLEGAL, TRAP -> false;
            default -> true;
        };
    }
}
