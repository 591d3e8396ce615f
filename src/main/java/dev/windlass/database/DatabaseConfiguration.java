package dev.windlass.database;

import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;

@Configuration(proxyBeanMethods = false)
class DatabaseConfiguration {
    /** Before any driver sees the URL, since drivers quote one that they refuse, password and all. */
    @Bean
    static BeanFactoryPostProcessor urlCheck(Environment settings) {
        return beans -> DatabaseUrl.of(settings).ifPresent(DatabaseUrl::check);
    }

    @Bean
    @Conditional(NoDatasource.class)
    EmbeddedDatabase embeddedDatabase(Environment settings) throws IOException {
        return new EmbeddedDatabase(
                dataFolder(settings), settings.getProperty("windlass.database-port", Integer.class, 0));
    }

    /** Absent where the system will not say which disk the folder is on. */
    @Bean
    @Conditional(NoDatasource.class)
    @Nullable
    FileStore databaseDisk(EmbeddedDatabase started, Environment settings) {
        try {
            return Files.getFileStore(dataFolder(settings));
        } catch (IOException unknown) {
            return null;
        }
    }

    @Bean
    FlywayMigrationStrategy migrations() {
        return new PatientMigrations();
    }

    private static Path dataFolder(Environment settings) {
        return DataFolder.named(settings.getProperty("windlass.data-dir", "windlass-data"));
    }

    static final class NoDatasource implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return DatabaseUrl.of(context.getEnvironment()).isEmpty();
        }
    }
}
