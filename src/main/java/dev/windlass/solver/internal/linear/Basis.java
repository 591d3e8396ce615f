package dev.windlass.solver.internal.linear;

/** Where each column and each row's sum stands at a vertex. As many are basic as there are rows. */
public final class Basis {
    public static final byte AT_LOW = 0;
    public static final byte BASIC = 1;
    public static final byte AT_HIGH = 2;

    public final byte[] columns;
    public final byte[] rows;

    public Basis(byte[] columns, byte[] rows) {
        this.columns = columns;
        this.rows = rows;
    }
}
