import com.example.windlass.ApiClient;
import com.example.windlass.ApiException;
import com.example.windlass.api.ExamplesApi;
import com.example.windlass.api.JobsApi;
import com.example.windlass.model.ExampleSummary;

/** Passes each example through the generated types, and submits it with its name as the idempotency key. */
public class ResubmitExamples {
    public static void main(String[] args) throws ApiException {
        var client = new ApiClient();
        client.updateBaseUri(System.getenv("WINDLASS_URL"));
        client.setRequestInterceptor(request -> request.header("X-API-Key", System.getenv("WINDLASS_API_KEY")));
        var examples = new ExamplesApi(client);
        for (ExampleSummary example : examples.listExamples().getItems()) {
            String name = example.getName();
            System.out.println(new JobsApi(client).submitJob(examples.getExample(name), null, name, null).getId());
        }
    }
}
