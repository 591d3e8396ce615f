package dev.windlass.console;

import static dev.windlass.console.Page.card;
import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.testing.Requests;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class JobsPageTest extends BrowserTest {
    private final String name = "desk-" + UUID.randomUUID();

    @Test
    void theListFollowsAJobThatIsCancelledAndDeleted() {
        page.open("#/?search=" + name);
        page.sees("main", "No job matches");
        String job = api.submit(Requests.endless().put("name", name));
        try {
            page.sees("tbody", name, "Running");
            page.press("tbody", "Cancel");
            page.sees("tbody", "Cancelled");
        } finally {
            api.post(job + "/cancel", "");
        }

        page.press("tbody", "Delete");
        page.press("dialog", "Cancel");
        api.get(job).expect(200);
        page.press("tbody", "Delete");
        page.press("dialog", "Delete");
        page.sees("main", "No job matches");
        api.get(job).expect(404);
    }

    @Test
    void filtersNarrowTheListAndStandInTheAddress() {
        api.solve(Requests.json("valve-13").put("name", name + " met"));
        var tooMuch = Requests.json("valve-13").put("name", name + " unmet");
        tooMuch.withObject("case").put("demandMw", 99_999);
        api.solve(tooMuch);

        page.open("");
        page.type("search", name);
        page.awaitAddress("(.*search=desk.*)");
        page.counts("tbody tr", 2);
        page.choose("outcome", "optimal");
        page.counts("tbody tr", 1);

        page.open(page.address());
        page.sees("tbody", name + " met", "Optimal", "0.0001 %");
        page.counts("tbody tr", 1);
    }

    @Test
    void oneClickRunsAnExample() {
        page.open("");
        page.click("[data-example=valve-13]");
        page.sees(card("Verdict"), "17,963.83");
    }

    @Test
    void aRunningJobShowsItsValueAndBoundAndKeepsItsBestWhenCancelled() {
        String job = api.submit(Requests.endless());
        try {
            api.poll(job, running -> running.hasNonNull("bestValue") && running.hasNonNull("bound"));
            page.open(addressOf(job));
            page.find(card("Best value and bound") + " canvas");
            page.find(card("Progress") + " progress");
            assertThat(page.text(card("Progress"))).containsPattern("Best cost so far\\s+2,\\d{3},\\d{3}");
            page.press(card("Progress"), "Cancel");
            page.sees(card("Verdict"), "of the best possible", "The job was cancelled");
        } finally {
            api.post(job + "/cancel", "");
        }
    }

    @Test
    void theApiPageOpensUnderItsContentSecurityPolicy() {
        page.open("");
        page.press("header", "API");
        page.sees(".opblock", "Submit a request");
    }

    @Test
    void aWrongAddressSaysSo() {
        page.open("#/nowhere");
        page.sees("main", "There is no such page");
        page.expectError("status of 404");
        page.open("#/jobs/" + UUID.randomUUID());
        page.sees("main", "This could not be loaded", "There is no job");
    }
}
