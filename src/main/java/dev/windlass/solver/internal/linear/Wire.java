package dev.windlass.solver.internal.linear;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/** Numbers and arrays over a pair of pipes, in the machine's byte order. One thread may read while another writes. */
public final class Wire {
    private static final int BUFFER_BYTES = 1 << 16;

    private final InputStream in;
    private final OutputStream out;
    private final ByteBuffer received = buffer().limit(0);
    private final ByteBuffer unsent = buffer();

    public Wire(InputStream in, OutputStream out) {
        this.in = in;
        this.out = out;
    }

    public void writeLong(long value) throws IOException {
        room(Long.BYTES).putLong(value);
    }

    public void writeInt(int value) throws IOException {
        room(Integer.BYTES).putInt(value);
    }

    public void writeDouble(double value) throws IOException {
        room(Double.BYTES).putDouble(value);
    }

    public void writeInts(int count, IntUnaryOperator values) throws IOException {
        writeInt(count);
        for (int i = 0; i < count; i++) {
            writeInt(values.applyAsInt(i));
        }
    }

    public void writeDoubles(int count, IntToDoubleFunction values) throws IOException {
        writeInt(count);
        for (int i = 0; i < count; i++) {
            writeDouble(values.applyAsDouble(i));
        }
    }

    public void writeDoubles(double[] values) throws IOException {
        writeDoubles(values.length, i -> values[i]);
    }

    public void writeBytes(byte[] values) throws IOException {
        writeInt(values.length);
        for (byte value : values) {
            room(1).put(value);
        }
    }

    public void flush() throws IOException {
        out.write(unsent.array(), unsent.arrayOffset(), unsent.position());
        out.flush();
        unsent.clear();
    }

    /** Discards everything up to the end of a long with this value. */
    void skipPast(long mark) throws IOException {
        while (atLeast(Long.BYTES).getLong(received.position()) != mark) {
            received.get();
        }
        readLong();
    }

    public long readLong() throws IOException {
        return atLeast(Long.BYTES).getLong();
    }

    public int readInt() throws IOException {
        return atLeast(Integer.BYTES).getInt();
    }

    public double readDouble() throws IOException {
        return atLeast(Double.BYTES).getDouble();
    }

    public int[] readInts() throws IOException {
        int[] values = new int[readInt()];
        readBlocks(
                values.length, Integer.BYTES, (at, n) -> received.asIntBuffer().get(values, at, n));
        return values;
    }

    public double[] readDoubles() throws IOException {
        double[] values = new double[readInt()];
        readBlocks(
                values.length,
                Double.BYTES,
                (at, n) -> received.asDoubleBuffer().get(values, at, n));
        return values;
    }

    public byte[] readBytes() throws IOException {
        byte[] values = new byte[readInt()];
        readBlocks(values.length, 1, (at, n) -> received.slice().get(values, at, n));
        return values;
    }

    private interface BlockCopy {
        void copy(int at, int count);
    }

    private void readBlocks(int count, int width, BlockCopy block) throws IOException {
        int done = 0;
        while (done < count) {
            int ready = Math.min(count - done, atLeast(width).remaining() / width);
            block.copy(done, ready);
            received.position(received.position() + ready * width);
            done += ready;
        }
    }

    private ByteBuffer room(int bytes) throws IOException {
        if (unsent.remaining() < bytes) {
            flush();
        }
        return unsent;
    }

    private ByteBuffer atLeast(int bytes) throws IOException {
        while (received.remaining() < bytes) {
            received.compact();
            int count = in.read(received.array(), received.arrayOffset() + received.position(), received.remaining());
            if (count < 0) {
                throw new EOFException("The other process has closed the pipe");
            }
            received.position(received.position() + count).flip();
        }
        return received;
    }

    private static ByteBuffer buffer() {
        return ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.nativeOrder());
    }
}
