import com.example.windlass.ApiClient;
import com.example.windlass.ApiException;
import com.example.windlass.api.FilesApi;
import java.io.File;
import java.util.List;

/** Downloads an example as a workbook, and uploads it again. */
public class PassWorkbook {
    public static void main(String[] args) throws ApiException {
        var client = new ApiClient();
        client.updateBaseUri(System.getenv("WINDLASS_URL"));
        client.setRequestInterceptor(request -> request.header("X-API-Key", System.getenv("WINDLASS_API_KEY")));
        var files = new FilesApi(client);
        File workbook = files.getExampleWorkbook("valve-13", null);
        var imported = files.importWorkbook(
                workbook, null, null, null, null, null, null, null, null, null, null, null, null, null, null);
        System.out.println(((List<?>) imported.getCase().get("units")).size() + " units");
    }
}
