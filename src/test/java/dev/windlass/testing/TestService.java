package dev.windlass.testing;

import dev.windlass.Windlass;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The real service in this JVM, on a real PostgreSQL. Tests share one, unless they need other settings. */
public final class TestService implements AutoCloseable {
    public static final int WORKERS = 2;

    /** Started on first use. If that fails, later tests fail at once instead of trying again. */
    private static final class Shared {
        static final TestService SERVICE = start();
    }

    private final ConfigurableApplicationContext context;
    private final TestDatabase database;

    private TestService(TestDatabase database, String... settings) {
        this.database = database;
        Map<String, String> all = new LinkedHashMap<>();
        Stream.of(
                        List.of(
                                "server.port=0",
                                "windlass.worker.threads=" + WORKERS,
                                "windlass.worker.grace=0s",
                                "logging.level.root=warn"),
                        database.settings(),
                        List.of(settings))
                .flatMap(List::stream)
                .forEach(setting -> all.put(setting.substring(0, setting.indexOf('=')), "--" + setting));
        context = SpringApplication.run(Windlass.class, all.values().toArray(String[]::new));
    }

    public static TestService shared() {
        return Shared.SERVICE;
    }

    /** A client of the shared service. */
    public static Api api() {
        return shared().client();
    }

    /** A service of the caller's own, on an empty database. Each setting is {@code name=value}. */
    public static TestService start(String... settings) {
        return new TestService(TestDatabase.create(), settings);
    }

    public static TestService on(TestDatabase database) {
        return new TestService(database);
    }

    /** Another instance on this one's database. */
    public TestService replica(String... settings) {
        return new TestService(database, settings);
    }

    public Api client() {
        return new Api(context.getEnvironment().getRequiredProperty("local.server.port", Integer.class));
    }

    public ConfigurableApplicationContext context() {
        return context;
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    public JdbcClient jdbc() {
        return bean(JdbcClient.class);
    }

    @Override
    public void close() {
        context.close();
    }
}
