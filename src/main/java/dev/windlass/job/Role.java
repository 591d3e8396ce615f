package dev.windlass.job;

import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.core.env.Environment;

/** What an instance does, as {@code windlass.role} sets it. */
public enum Role {
    ALL,
    API,
    WORKER;

    public static Role of(Environment settings) {
        return Binder.get(settings).bindOrCreate("windlass", Setting.class).role();
    }

    record Setting(@DefaultValue("all") Role role) {}
}
