package dev.windlass.console;

import dev.windlass.testing.Nginx;
import dev.windlass.testing.Requests;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pages under a path of someone else's site, where nginx answers 404 to whatever leaves that path. */
class BehindProxyTest extends BrowserTest {
    @Test
    void theConsoleAndSwaggersCallsStayUnderThePrefix(@TempDir Path folder) throws IOException {
        api.solve(Requests.json("valve-13").put("name", "behind a proxy"));
        try (var nginx = new Nginx(api, folder)) {
            page = pageAt(nginx.root());
            page.open("#/?search=behind+a+proxy");
            page.sees("tbody", "behind a proxy", "17,963.83");
            page.click("td.name a");
            page.sees("#view", "17,963.83");

            page.open("docs#/Examples/listExamples");
            page.clickUntil(".try-out__btn:not(.cancel)", ".execute");
            page.clickUntil(".execute", ".live-responses-table");
            page.sees(".live-responses-table", Nginx.PREFIX + "/api/v1/examples/");
        }
    }
}
