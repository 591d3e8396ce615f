package dev.windlass.study.internal.remainder;

import dev.windlass.model.Algorithm;
import dev.windlass.model.Objective;
import dev.windlass.model.Request;
import dev.windlass.model.Series;
import dev.windlass.model.internal.check.Plants;
import dev.windlass.model.json.Json;
import dev.windlass.model.json.RecordShape;
import dev.windlass.study.PeriodResult;
import dev.windlass.study.Solution;
import dev.windlass.study.internal.PeriodStarts;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Objects;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The request for the periods that a plan has left, starting from where the plan has brought the system. */
public final class Remainder {

    private final Request request;
    private final Solution plan;
    private final int first;
    private final ObjectNode json;
    private final ObjectNode caseJson;

    private Remainder(Request request, Solution plan, int first) {
        this.request = request;
        this.plan = plan;
        this.first = first;
        json = Json.MAPPER.valueToTree(request);
        caseJson = json.withObjectProperty("case");
    }

    /** @param first the index of the first period that is kept */
    public static Request of(Request request, Solution plan, int first) {
        Objects.checkIndex(first, request.dispatchCase().periods());
        return new Remainder(request, plan, first).write();
    }

    private Request write() {
        if (first > 0) {
            cutSeries(json, Request.class);
            moveStart();
            new InitialState(new Plants(request.dispatchCase(), request.study().ramps(), plan.toSchedule()), first)
                    .writeTo(caseJson);
            carryCap();
        }
        if (request.study().objective().asksForFront()) {
            holdPointOfFront();
        }
        return Json.MAPPER.readValue(Json.MAPPER.writeValueAsBytes(json), Request.class);
    }

    /** Follows the records' own types, so that no series can be missed. One value for all periods stays. */
    private void cutSeries(JsonNode node, Type type) {
        if (type == Series.class && node instanceof ArrayNode values && values.size() > 1) {
            List<JsonNode> kept = values.valueStream().skip(first).toList();
            values.removeAll().addAll(kept);
        } else if (type instanceof ParameterizedType list) {
            node.forEach(item -> cutSeries(item, list.getActualTypeArguments()[0]));
        } else if (type instanceof Class<?> record && record.isRecord()) {
            RecordShape.of(record).fields().forEach(field -> cutSeries(node.path(field.name()), field.type()));
        }
    }

    /** By elapsed time, so a zone's offset changes with its clocks. */
    private void moveStart() {
        String start = request.dispatchCase().startTime();
        if (start != null) {
            caseJson.put(
                    "startTime",
                    PeriodStarts.at(
                                    ZonedDateTime.parse(start),
                                    request.dispatchCase().periodMinutes(),
                                    first)
                            .toString());
        }
    }

    /** A plan may pass its cap by the tolerance, which must not leave its own remainder over the new one. */
    private void carryCap() {
        Double cap = request.dispatchCase().emissionCapTotal();
        if (cap != null) {
            caseJson.put("emissionCapTotal", Math.max(cap - emission(0, first), emissionLeft()));
        }
    }

    /** A point of a front is the cheapest, or most profitable, schedule that emits no more than it does. */
    private void holdPointOfFront() {
        Objective money = request.study().objective().seeksProfit() ? Objective.PROFIT : Objective.COST;
        json.withObjectProperty("study").put("objective", money.wireName());
        caseJson.put("emissionCapTotal", emissionLeft());
        if (request.solver().algorithm() != Algorithm.AUTO) {
            json.withObjectProperty("solver").retain("gap", "effort", "timeLimitSeconds", "seed");
        }
    }

    private double emissionLeft() {
        return emission(first, plan.periods().size());
    }

    private double emission(int from, int to) {
        return plan.periods().subList(from, to).stream()
                .mapToDouble(PeriodResult::emission)
                .sum();
    }
}
