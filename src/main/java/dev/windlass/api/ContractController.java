package dev.windlass.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.windlass.api.internal.PublicRoot;
import java.io.IOException;
import java.net.URI;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** The contract and the page that shows it, wherever the service is published. */
@RestController
class ContractController {
    private static final String SERVER = "servers:\n  - url: ";

    private final String contract;

    ContractController() throws IOException {
        contract = new ClassPathResource("static/openapi.yaml")
                .getContentAsString(UTF_8)
                .replace("\r\n", "\n");
    }

    /** Its server is the public root, which is where Swagger UI and generated clients send their calls. */
    @GetMapping("/openapi.yaml")
    ResponseEntity<byte[]> contract(PublicRoot root) {
        String served = root.path().isEmpty() ? contract : contract.replace(SERVER + "/", SERVER + root.path());
        return ResponseEntity.ok().contentType(MediaType.APPLICATION_YAML).body(served.getBytes(UTF_8));
    }

    /** Without a host or scheme, which only the client knows. */
    @GetMapping({"/docs", "/docs/"})
    ResponseEntity<Void> page(PublicRoot root) {
        return ResponseEntity.status(HttpStatus.FOUND)
                .location(URI.create(root.resolve("/docs/index.html")))
                .build();
    }
}
