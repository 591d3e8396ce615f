package dev.windlass.api.access;

import dev.windlass.job.Role;
import java.net.InetAddress;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.core.env.Environment;

/** What stands between a client and the API. */
enum Exposure {
    /** A key or a token. */
    GUARDED,
    /** Being on this machine. */
    LOOPBACK,
    /** Nothing, at the operator's word. */
    OPEN;

    /** Refuses to serve the network unguarded, unless told to. */
    static Exposure of(Environment settings, boolean hasCredentials, boolean allowUnauthenticated) {
        if (hasCredentials && allowUnauthenticated) {
            throw new FailureAnalyzedException(
                    "WINDLASS_ACCESS_ALLOW_UNAUTHENTICATED is true, but API keys or an OIDC issuer are set too.",
                    "Remove one or the other.");
        } else if (hasCredentials) {
            return GUARDED;
        } else if (allowUnauthenticated) {
            return OPEN;
        }
        Binder binder = Binder.get(settings);
        boolean server = isLoopback(binder, "server.address");
        if (server && (!managementHasItsOwnPort(binder) || isLoopback(binder, "management.server.address"))) {
            return LOOPBACK;
        } else if (Role.of(settings) == Role.WORKER) {
            // A worker serves no API, so it need not be trusted with the callers' keys.
            return GUARDED;
        }
        throw new FailureAnalyzedException(
                "%s is not a loopback address, and no credentials are set: anyone on the network could read and delete every job."
                        .formatted(server ? "MANAGEMENT_SERVER_ADDRESS" : "SERVER_ADDRESS"),
                "Set WINDLASS_ACCESS_API_KEYS, WINDLASS_ACCESS_API_KEYS_FILE or WINDLASS_ACCESS_OIDC_ISSUER. If something "
                        + "else guards the service, set WINDLASS_ACCESS_ALLOW_UNAUTHENTICATED=true.");
    }

    /** No address means every address. */
    private static boolean isLoopback(Binder binder, String setting) {
        return binder.bind(setting, InetAddress.class)
                .map(InetAddress::isLoopbackAddress)
                .orElseGet(() -> false);
    }

    /** Such a port does not inherit the server's address. */
    private static boolean managementHasItsOwnPort(Binder binder) {
        int port = binder.bind("management.server.port", Integer.class).orElseGet(() -> -1);
        return port == 0
                || (port > 0
                        && port != binder.bind("server.port", Integer.class).orElseGet(() -> 8080));
    }
}
