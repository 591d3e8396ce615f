package dev.windlass.api;

import dev.windlass.job.Role;
import jakarta.servlet.FilterChain;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** An instance that is only a worker answers for its health and metrics, and nothing else. */
@Component
class WorkerOnlyFilter extends OncePerRequestFilter {
    private final boolean workerOnly;

    WorkerOnlyFilter(Environment settings) {
        workerOnly = Role.of(settings) == Role.WORKER;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !workerOnly || request.getServletPath().startsWith("/actuator/");
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException {
        response.sendError(HttpServletResponse.SC_NOT_FOUND);
    }
}
