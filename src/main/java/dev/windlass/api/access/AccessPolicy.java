package dev.windlass.api.access;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.core.env.Environment;

/** The access settings, checked. */
record AccessPolicy(
        Exposure exposure,
        ApiKeys keys,
        OidcSettings oidc,
        @Nullable Secret metricsToken,
        CorsOrigins origins) {
    private static final String METRICS_TOKEN = "WINDLASS_ACCESS_METRICS_TOKEN";

    /** @throws FailureAnalyzedException with the fault and its remedy, which stops start-up */
    static AccessPolicy of(Environment environment) {
        AccessSettings settings = AccessSettings.of(environment);
        var keys = new ApiKeys(settings);
        settings.oidc().check();
        Secret metricsToken = metricsToken(settings);
        if (metricsToken != null && keys.identify(metricsToken).isPresent()) {
            throw new FailureAnalyzedException(
                    "The metrics token is also an API key, so whoever scrapes could act as that caller.",
                    "Give it a value of its own.");
        }
        boolean hasCredentials = !keys.isEmpty() || settings.oidc().configured();
        return new AccessPolicy(
                Exposure.of(environment, hasCredentials, settings.allowUnauthenticated()),
                keys,
                settings.oidc(),
                metricsToken,
                new CorsOrigins(settings.corsOrigins()));
    }

    boolean guardsApi() {
        return exposure == Exposure.GUARDED;
    }

    boolean guardsMetrics() {
        return guardsApi() || metricsToken != null;
    }

    private static @Nullable Secret metricsToken(AccessSettings settings) {
        String file = METRICS_TOKEN + "_FILE";
        if (settings.metricsTokenFile().isBlank()) {
            return settings.metricsToken().isBlank()
                    ? null
                    : Secret.configured(settings.metricsToken().strip(), METRICS_TOKEN);
        } else if (!settings.metricsToken().isBlank()) {
            throw new FailureAnalyzedException(METRICS_TOKEN + " and " + file + " are both set.", "Remove one.");
        }
        return Secret.configured(
                Secret.readFile(settings.metricsTokenFile(), file).strip(), "The token in " + file);
    }
}
