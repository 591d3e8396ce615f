package dev.windlass.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;

/** For requests that the JDK's client will not send. They go to the test's own service, whatever Host says. */
public final class RawHttp {
    private RawHttp() {}

    /** Returns the whole answer, from its status line on. */
    public static String get(Api api, String path, String... headerLines) throws IOException {
        try (var socket =
                new Socket(InetAddress.getLoopbackAddress(), api.uri("/").getPort())) {
            socket.setSoTimeout(120_000);
            String request = "GET %s HTTP/1.1\r\n%s\r\nConnection: close\r\n\r\n"
                    .formatted(path, String.join("\r\n", headerLines));
            socket.getOutputStream().write(request.getBytes(ISO_8859_1));
            return new String(socket.getInputStream().readAllBytes(), ISO_8859_1);
        }
    }
}
