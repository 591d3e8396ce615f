package dev.windlass.solver.internal.commitment.plant;

/** A part of the system whose own rules involve no other part. It is immutable, so threads share it. */
public interface Plant {

    /** Where its output enters the network: a bus, or a link. */
    int site();

    /** A unit's number among the distinct ones. Twins are one object, listed more than once. */
    default int kind() {
        return 0;
    }

    /** What its own rules fix before any search does. */
    Fixing ownFixing();

    /** The most that a plan can move output by in one period. */
    double sizeMw();

    /** No plan costs more than this. */
    double costCeiling();
}
