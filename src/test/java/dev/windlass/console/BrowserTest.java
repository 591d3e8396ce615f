package dev.windlass.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.model.json.Json;
import dev.windlass.testing.Api;
import dev.windlass.testing.TestService;
import java.net.URI;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.chrome.ChromeDriver;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Drives the console in a real browser, against the real service. Any error in the browser's log fails a test. */
@ExtendWith(Chromium.class)
abstract class BrowserTest {
    @TempDir
    static Path downloads;

    private static ChromeDriver driver;

    Api api;
    Page page;

    @BeforeAll
    static void startBrowser() {
        driver = Chromium.start(downloads);
    }

    @AfterAll
    static void stopBrowser() {
        if (driver != null) {
            driver.quit();
        }
    }

    Api service() {
        return TestService.api();
    }

    @BeforeEach
    void openPage() {
        api = service();
        page = pageAt(api.uri("/"));
        page.resize(1366, 900);
    }

    static Page pageAt(URI root) {
        return new Page(driver, root, downloads);
    }

    @AfterEach
    void theBrowserLoggedNoError() {
        assertThat(page.leave()).isEmpty();
    }

    /** Solves a request, and returns the console's address of its job. */
    String solved(Object request) {
        return addressOf(api.solve(request));
    }

    static String addressOf(String apiPath) {
        return apiPath.replace("/api/v1", "#");
    }

    /** What the API holds for the job that the page shows, once it shows one. */
    JsonNode shownJob(String part) {
        return api.get("/api/v1/jobs/" + page.awaitAddress("#/jobs/([\\w-]+).*") + part)
                .expect(200)
                .json();
    }

    static String money(JsonNode value) {
        return String.format(Locale.ROOT, "%,.2f", value.asDouble());
    }

    static ObjectNode json(String text) {
        return (ObjectNode) Json.MAPPER.readTree(text);
    }
}
