package dev.windlass.api.exchange;

import dev.windlass.exchange.Option;
import dev.windlass.exchange.Options;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.table.Sheets;
import dev.windlass.job.HeapBudget;
import dev.windlass.job.Refusal;
import dev.windlass.model.rules.Limits;
import dev.windlass.model.rules.Wording;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.tomcat.util.http.fileupload.FileItemIterator;
import org.apache.tomcat.util.http.fileupload.FileItemStream;
import org.apache.tomcat.util.http.fileupload.FileUpload;
import org.apache.tomcat.util.http.fileupload.servlet.ServletRequestContext;
import org.springframework.stereotype.Component;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/** Takes a file from a request's raw body or its multipart form, in memory and under the body's limit. */
@Component
class UploadReader {
    private static final int MOST_PARTS = 200;
    private static final int LONGEST_FIELD = 2_000;

    /** Heap for each byte of a workbook, which can be packed very tightly. */
    private static final long UNPACKED = 200;

    private static final Pattern CODE_PAGE =
            Pattern.compile("(?i);\\s*charset=\"?(?!utf|iso-8859-1\\b|us-ascii)([\\w-]+)");

    private final Limits limits;
    private final HeapBudget heap;

    UploadReader(Limits limits, HeapBudget heap) {
        this.limits = limits;
        this.heap = heap;
    }

    Upload read(HttpServletRequest request) {
        MultiValueMap<String, String> options = new LinkedMultiValueMap<>();
        String type = Objects.requireNonNullElse(request.getContentType(), "");
        byte[] file;
        try {
            file = type.toLowerCase(Locale.ROOT).startsWith("multipart/")
                    ? fromForm(request, options)
                    : request.getInputStream().readAllBytes();
        } catch (IOException e) {
            throw new Refusal(
                    Refusal.Kind.BAD_PARAMETER, "The upload was cut short, or its multipart form is malformed.");
        }
        // Only now: asked before the body is read, Tomcat would consume a file that curl labels as a form.
        request.getParameterMap().forEach((name, values) -> options.addAll(name, List.of(values)));
        Matcher codePage = CODE_PAGE.matcher(type);
        if (codePage.find()) {
            options.putIfAbsent(Option.ENCODING.key(), List.of(codePage.group(1)));
        }
        Upload upload = new Upload(file, Options.of(options), limits);
        if (Sheets.isWorkbook(upload)) {
            heap.charge(UNPACKED * file.length);
        }
        return upload;
    }

    /** The file is the part with a file name, or the one called "file". The other parts are options. */
    private static byte[] fromForm(HttpServletRequest request, MultiValueMap<String, String> options)
            throws IOException {
        List<byte[]> files = new ArrayList<>();
        FileItemIterator parts = new FileUpload().getItemIterator(new ServletRequestContext(request));
        for (int count = 1; parts.hasNext(); count++) {
            FileItemStream part = parts.next();
            if (count > MOST_PARTS) {
                throw new Refusal(
                        Refusal.Kind.BAD_PARAMETER,
                        "The form has more than " + MOST_PARTS + " parts. Send one file and its options.");
            } else if (!part.isFormField() || "file".equals(part.getFieldName())) {
                files.add(part.openStream().readAllBytes());
            } else {
                options.add(
                        part.getFieldName(),
                        new String(part.openStream().readNBytes(LONGEST_FIELD), StandardCharsets.UTF_8));
            }
        }
        if (files.size() != 1) {
            throw new Refusal(
                    Refusal.Kind.BAD_PARAMETER,
                    "The form holds " + Wording.count(files.size(), "file") + ". Send one, in a part named file.");
        }
        return files.get(0);
    }
}
