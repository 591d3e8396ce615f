package dev.windlass.testing;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** nginx on 127.0.0.1 in front of a service, configured as docs/deployment.md says. */
public final class Nginx implements AutoCloseable {
    public static final String PREFIX = "/dispatch";

    private final int port = ServiceProcess.freePort();
    private final Process process;

    public Nginx(Api service, Path folder) throws IOException {
        String program = Programs.installed("nginx");
        String documented = Files.readString(Path.of("docs", "deployment.md"))
                .split("```nginx", -1)[1]
                .split("```", -1)[0];
        Path settings = Files.writeString(folder.resolve("nginx.conf"), """
                daemon off; master_process off; pid nginx.pid; events {}
                http {
                  access_log off;
                  client_body_temp_path temp; proxy_temp_path temp; fastcgi_temp_path temp;
                  uwsgi_temp_path temp; scgi_temp_path temp;
                  server { listen 127.0.0.1:%d; %s }
                }""".formatted(
                port, documented.replace("127.0.0.1:8080", service.uri("/").getAuthority())));
        process = new ProcessBuilder(program, "-p", folder.toString(), "-e", "stderr", "-c", settings.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        await().atMost(Duration.ofMinutes(1))
                .failFast(() -> !process.isAlive())
                .ignoreException(UncheckedIOException.class)
                .until(() -> client().get(PREFIX + "/").status() == 200);
    }

    public Api client() {
        return new Api(port);
    }

    public URI root() {
        return client().uri(PREFIX + "/");
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
