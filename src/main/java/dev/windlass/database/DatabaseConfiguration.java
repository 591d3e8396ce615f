package dev.windlass.database;

import java.io.IOException;
import java.nio.file.Path;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;

@Configuration(proxyBeanMethods = false)
@Conditional(DatabaseConfiguration.NoDatasource.class)
class DatabaseConfiguration {
    @Bean
    EmbeddedDatabase embeddedDatabase(Environment settings) throws IOException {
        return new EmbeddedDatabase(
                Path.of(settings.getProperty("windlass.data-dir", "windlass-data")),
                settings.getProperty("windlass.database-port", Integer.class, 0));
    }

    static final class NoDatasource implements Condition {
        @Override
        public boolean matches(ConditionContext context, org.springframework.core.type.AnnotatedTypeMetadata metadata) {
            return !context.getEnvironment().containsProperty("spring.datasource.url");
        }
    }
}
