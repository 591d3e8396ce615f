package dev.windlass.study.audit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.windlass.model.DispatchCase;
import dev.windlass.model.StudySettings;
import dev.windlass.model.Vector;
import dev.windlass.model.WhenAbsent;
import dev.windlass.model.json.StrictReader;
import dev.windlass.model.rules.InvalidInputException;
import dev.windlass.model.rules.Limits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A case and a schedule to hold against it. The other fields of a job's request and of a solution are passed over, so
 * that both can be posted as they are.
 *
 * @param study sets the allowance, curtailment and whether ramps count
 * @param toleranceMw breaches of no more than this are not reported, as suits a schedule printed with few decimals
 */
@JsonIgnoreProperties({"name", "solver", "labels", "warnings", "tables"})
public record AuditRequest(
        @JsonProperty("case") DispatchCase dispatchCase,
        @WhenAbsent("{}") StudySettings study,
        Submitted schedule,
        @WhenAbsent("1e-6") double toleranceMw) {

    @JsonIgnoreProperties({
        "cost",
        "emission",
        "revenue",
        "profit",
        "bound",
        "gap",
        "totalIndex",
        "mcf",
        "priceKind",
        "emissionCapTotalPrice",
        "emissionCapTotalBinds",
        "costParts",
        "units"
    })
    public record Submitted(List<Period> periods) {}

    /** The decisions of {@link dev.windlass.model.Schedule.Period}. {@link Completion} fills in those that are null. */
    @JsonIgnoreProperties({
        "allowanceMw",
        "lossMw",
        "shortfallProbability",
        "marginalPricePerMwh",
        "cost",
        "emission",
        "revenue",
        "profit",
        "emissionCapPrice",
        "binding",
        "headroomMw",
        "uncoveredProbability",
        "requiredReserveMw",
        "reserveShortMw",
        "reservePricePerMwh",
        "flowsMw",
        "busPricesPerMwh",
        "lines"
    })
    public record Period(
            Vector unitsMw,
            @Nullable Double renewableMw,
            @Nullable List<Boolean> unitsOn,
            @Nullable Vector storageMw,
            @Nullable Vector storedMwh,
            @Nullable Double unservedMw,
            @Nullable Vector sourcesMw,
            @Nullable Vector linksMw,
            @Nullable Vector busUnservedMw) {

        public Period(Vector unitsMw, @Nullable Double renewableMw) {
            this(unitsMw, renewableMw, null, null, null, null, null, null, null);
        }
    }

    /** @throws InvalidInputException with every fault */
    public static AuditRequest read(byte[] json, Limits limits) {
        return new StrictReader(limits)
                .read(json, AuditRequest.class, (request, faults) -> AuditRules.check(request, limits, faults));
    }
}
