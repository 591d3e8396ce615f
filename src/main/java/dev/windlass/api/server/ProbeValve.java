package dev.windlass.api.server;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.springframework.boot.health.actuate.endpoint.HealthDescriptor;
import org.springframework.boot.health.actuate.endpoint.HealthEndpoint;
import org.springframework.boot.health.contributor.Status;
import org.springframework.http.HttpStatus;

/**
 * Answers the two probes on a port of their own, in plain HTTP, whatever the TLS, client certificates and context path
 * of the main port. No request on that port gets any further.
 */
final class ProbeValve extends ValveBase {
    private static final Map<String, String> GROUPS =
            Map.of("/actuator/health/liveness", "liveness", "/actuator/health/readiness", "readiness");

    private final Connector probes;
    private final Supplier<HealthEndpoint> health;

    ProbeValve(Connector probes, Supplier<HealthEndpoint> health) {
        super(true);
        this.probes = probes;
        this.health = health;
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
        if (!request.getConnector().equals(probes)) {
            getNext().invoke(request, response);
            return;
        }
        String group = GROUPS.get(String.valueOf(request.getRequestURI()));
        HealthDescriptor found = group == null ? null : health.get().healthForPath(group);
        if (found == null) {
            response.setStatus(HttpStatus.NOT_FOUND.value());
        } else {
            response.setStatus(
                    (found.getStatus().equals(Status.UP) ? HttpStatus.OK : HttpStatus.SERVICE_UNAVAILABLE).value());
        }
    }
}
