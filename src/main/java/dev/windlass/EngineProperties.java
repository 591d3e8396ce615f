package dev.windlass;

import dev.windlass.solver.internal.linear.EngineSettings;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.boot.context.properties.ConfigurationProperties;

/** Hands the service's settings to the engine, which knows nothing of Spring. */
@ConfigurationProperties("windlass.engine")
record EngineProperties(@Nullable Long memoryMb, @Nullable String directory) implements InitializingBean {

    @Override
    public void afterPropertiesSet() {
        EngineSettings defaults = EngineSettings.defaults();
        new EngineSettings(
                        memoryMb == null ? defaults.memoryMb() : memoryMb,
                        directory == null || directory.isBlank() ? defaults.directory() : Path.of(directory))
                .apply();
    }
}
