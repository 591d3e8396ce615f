package dev.windlass.api.access;

import java.util.UUID;

final class Keys {
    private Keys() {}

    static String random() {
        return UUID.randomUUID().toString();
    }
}
