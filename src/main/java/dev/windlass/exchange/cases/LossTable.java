package dev.windlass.exchange.cases;

import static dev.windlass.model.rules.Wording.quoted;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Option;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.internal.fields.Conversion;
import dev.windlass.exchange.internal.fields.Draft;
import dev.windlass.exchange.table.Heading;
import dev.windlass.exchange.table.Numbers;
import dev.windlass.exchange.table.Sheet;
import dev.windlass.model.Vector;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tools.jackson.databind.node.ObjectNode;

/** Reads the coefficients of the loss formula. */
final class LossTable {
    private static final Pattern FACTOR = Pattern.compile("(?i)10 ?\\^? ?\\(?[-−–⁻]|\\b1e[-+]?\\d|[×*x] ?10");
    private static final Pattern PER_UNIT = Pattern.compile("(?i)\\bp\\.?u\\b|per[ -]unit|\\bmva\\b");

    /** In 1/MW, this would lose 40 % of a unit's output at 100 MW. */
    private static final double LARGE_DIAGONAL = 4e-3;

    private LossTable() {}

    /** @param ids the case's units; empty if they are unknown */
    static void read(Sheet sheet, Upload upload, Draft draft, List<String> ids) {
        Matrix matrix = new Matrix(sheet, upload);
        Optional<Double> base = upload.options()
                .baseMva()
                .filter(given -> !matrix.titles().toLowerCase(Locale.ROOT).contains("1/mw"));
        Optional<Double> scale = upload.options().number(Option.SCALE, 1e-12, 1e12);
        if (scale.isEmpty() && FACTOR.matcher(matrix.titles()).find()) {
            upload.fault(FileFault.at(
                            sheet.place(),
                            "The title " + quoted(matrix.titles())
                                    + " names a factor. Give what b must be multiplied by with the option scale, such as 1e-4, or 1 for nothing.")
                    .settledBy(Option.SCALE));
        }
        if (upload.options().baseMva().isEmpty()
                && PER_UNIT.matcher(matrix.titles()).find()) {
            upload.fault(FileFault.at(
                            sheet.place(),
                            "The title says that the matrix is per unit. Give its base with the option baseMva, often 100.")
                    .settledBy(Option.BASE_MVA));
        }
        int[] order = matrix.order(ids);
        double factor = scale.orElse(1.0) / base.orElse(1.0);
        List<Vector> b = matrix.rows(order, factor);
        matrix.report("losses.b", factor);
        ObjectNode losses = draft.dispatchCase().putObject("losses");
        if (!b.isEmpty()) {
            b.forEach(losses.putArray("b")::addPOJO);
        }
        matrix.b0(order).ifPresent(b0 -> losses.putPOJO("b0", b0));
        matrix.extraRow("b00").ifPresent(row -> {
            boolean inMegawatts =
                    Conversion.unit(Heading.of(row.text(row.firstFilled()))).equals("mw");
            losses.putPOJO("b00Mw", Numbers.scaled(matrix.scalar(row), inMegawatts ? 1 : base.orElse(1.0)));
        });
        draft.origin("/case/losses", path -> sheet.place());
        if (ids.isEmpty() && IntStream.range(0, b.size()).anyMatch(i -> b.get(i).get(i) > LARGE_DIAGONAL)) {
            upload.warn(
                    "The coefficients are large for 1/MW. If they are per unit, set the option baseMva; if a factor is printed beside them, set scale.");
        }
    }
}
