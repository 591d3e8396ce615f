package dev.windlass;

import dev.windlass.internal.cli.Commands;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.scheduling.annotation.EnableScheduling;

/** Runs a command, or without one starts the service. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
@EnableScheduling
public final class Windlass {
    /** As the JVM's own on running out of memory. */
    private static final int DEAF_STATUS = 3;

    private Windlass() {}

    public static void main(String[] args) {
        if (Commands.areAskedFor(args)) {
            Commands.runAndExit(args);
        } else {
            Thread.setDefaultUncaughtExceptionHandler(Windlass::threadDied);
            SpringApplication.run(Windlass.class, args);
        }
    }

    /**
     * A job that exhausts the heap fails alone, but the error can strike any thread. Tomcat does not replace the two
     * that listen on a port, and a service without them would live on deaf, so it ends for its supervisor to restart.
     */
    private static void threadDied(Thread thread, Throwable failure) {
        try {
            LoggerFactory.getLogger(Windlass.class).error("Thread {} died", thread.getName(), failure);
        } finally {
            if (thread.getName().endsWith("-Poller") || thread.getName().endsWith("-Acceptor")) {
                Runtime.getRuntime().halt(DEAF_STATUS);
            }
        }
    }
}
