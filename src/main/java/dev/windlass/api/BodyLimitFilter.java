package dev.windlass.api;

import dev.windlass.job.HeapBudget;
import dev.windlass.job.Refusal;
import dev.windlass.model.rules.Limits;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Refuses a body over the limit, chunked or not, and makes a large one wait for its share of the heap. */
@Component
class BodyLimitFilter extends OncePerRequestFilter {
    /** A chunked body that grows past this is charged as the largest there can be. */
    private static final int SMALL_BYTES = 64 << 10;

    private final HeapBudget heap;
    private final long limit;

    BodyLimitFilter(HeapBudget heap, Limits limits) {
        this.heap = heap;
        limit = limits.bodyBytes();
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try (var unused = heap.open()) {
            chain.doFilter(new LimitedRequest(request), response);
        }
    }

    private void requireWithinLimit(long bytes) {
        if (bytes > limit) {
            throw new Refusal(
                    Refusal.Kind.BODY_TOO_LARGE,
                    "The body has too many bytes. " + Limits.named("body-bytes", (double) limit));
        }
    }

    /** Refuses when the route reads, so that the refusal is answered like any other. */
    private final class LimitedRequest extends HttpServletRequestWrapper {
        private @Nullable ServletInputStream body;

        LimitedRequest(HttpServletRequest request) {
            super(request);
        }

        @Override
        public ServletInputStream getInputStream() throws IOException {
            if (body == null) {
                long length = getContentLengthLong();
                requireWithinLimit(length);
                heap.charge(HeapBudget.PARSED * Math.max(0, length));
                body = length < 0 ? new CountedBody(super.getInputStream()) : super.getInputStream();
            }
            return body;
        }
    }

    private final class CountedBody extends ServletInputStream {
        private final ServletInputStream body;
        private long bytes;

        CountedBody(ServletInputStream body) {
            this.body = body;
        }

        @Override
        public int read() throws IOException {
            int value = body.read();
            count(value < 0 ? 0 : 1);
            return value;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = body.read(buffer, offset, length);
            count(Math.max(0, read));
            return read;
        }

        private void count(int read) {
            boolean wasSmall = bytes <= SMALL_BYTES;
            bytes += read;
            requireWithinLimit(bytes);
            if (wasSmall && bytes > SMALL_BYTES) {
                heap.charge(HeapBudget.PARSED * limit);
            }
        }

        @Override
        public boolean isFinished() {
            return body.isFinished();
        }

        @Override
        public boolean isReady() {
            return body.isReady();
        }

        @Override
        public void setReadListener(ReadListener listener) {
            body.setReadListener(listener);
        }
    }
}
