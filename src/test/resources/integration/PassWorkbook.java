import com.example.windlass.ApiClient;
import com.example.windlass.ApiException;
import com.example.windlass.api.FilesApi;
import com.example.windlass.model.Imported;
import java.io.File;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Downloads an example as a workbook, and uploads it again. */
public class PassWorkbook {
    public static void main(String[] args) throws ApiException, ReflectiveOperationException {
        var client = new ApiClient();
        client.updateBaseUri(System.getenv("WINDLASS_URL"));
        client.setRequestInterceptor(request -> request.header("X-API-Key", System.getenv("WINDLASS_API_KEY")));
        var files = new FilesApi(client);
        File workbook = files.getExampleWorkbook("valve-13", null);
        // The route's options are positional, and none is set.
        Method upload = Stream.of(FilesApi.class.getMethods())
                .filter(method -> method.getName().equals("importWorkbook"))
                .min(Comparator.comparingInt(Method::getParameterCount))
                .orElseThrow();
        var imported =
                (Imported) upload.invoke(files, Arrays.copyOf(new Object[] {workbook}, upload.getParameterCount()));
        System.out.println(((List<?>) imported.getCase().get("units")).size() + " units");
    }
}
