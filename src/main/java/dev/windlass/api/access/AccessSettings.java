package dev.windlass.api.access;

import java.util.List;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.core.env.Environment;

/** {@code windlass.access.*} as the operator wrote it, unchecked. An empty value counts as absent. */
record AccessSettings(
        @DefaultValue List<String> apiKeys,
        @DefaultValue("") String apiKeysFile,
        @DefaultValue("") String metricsToken,
        @DefaultValue("") String metricsTokenFile,
        @DefaultValue OidcSettings oidc,
        @DefaultValue List<String> corsOrigins,
        @DefaultValue("false") boolean allowUnauthenticated) {
    static final String PREFIX = "windlass.access";

    static AccessSettings of(Environment settings) {
        return Binder.get(settings).bindOrCreate(PREFIX, AccessSettings.class);
    }

    @Override
    public String toString() {
        return "AccessSettings[secrets hidden]";
    }
}
