package dev.windlass.api.exchange;

import dev.windlass.exchange.export.CsvWriter;
import dev.windlass.exchange.export.Grid;
import dev.windlass.exchange.export.XlsxWriter;
import dev.windlass.model.WireNamed;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;

/** Sends tables as a file. Its name never comes from a user's text. */
final class Download {
    private static final String XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    enum Format implements WireNamed {
        CSV,
        XLSX
    }

    enum Decimal implements WireNamed {
        POINT,
        COMMA
    }

    private Download() {}

    static void table(String name, Grid grid, Format format, Decimal decimal, HttpServletResponse response)
            throws IOException {
        if (format == Format.XLSX) {
            workbook(name, List.of(grid), response);
        } else {
            CsvWriter.write(grid, decimal == Decimal.COMMA, open(name + ".csv", "text/csv;charset=UTF-8", response));
        }
    }

    static void workbook(String name, List<Grid> grids, HttpServletResponse response) throws IOException {
        XlsxWriter.write(grids, open(name + ".xlsx", XLSX_TYPE, response));
    }

    private static OutputStream open(String file, String type, HttpServletResponse response) throws IOException {
        response.setContentType(type);
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                ContentDisposition.attachment().filename(file).build().toString());
        return response.getOutputStream();
    }
}
