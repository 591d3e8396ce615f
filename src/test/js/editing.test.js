import assert from "node:assert/strict";
import { test } from "node:test";
import { parseJson, writeJson } from "../../main/resources/static/console/api/json.js";
import { NUMBERS, NUMERIC, POINTS, ZONES } from "../../main/resources/static/console/editor/cell-text.js";
import { jsonOnlyParts } from "../../main/resources/static/console/editor/json-only.js";
import { addMember, removeMember } from "../../main/resources/static/console/editor/members.js";
import { put } from "../../main/resources/static/console/editor/paths.js";
import { putPeriod, resizeHorizon } from "../../main/resources/static/console/editor/series.js";
import { mergePart } from "../../main/resources/static/console/imports/merge.js";

test("what is not plainly a number stays text, for the service to refuse", () => {
  const typed = ["1.5e-3", " −2 ", "", "1,800", "1,5", "0x10", "1e999", "12 MW"];
  assert.deepEqual(typed.map(NUMERIC.parse), [0.0015, -2, undefined, "1,800", "1,5", "0x10", "1e999", "12 MW"]);
  assert.deepEqual(NUMBERS.parse("0.1, 0.2; 0.3 0,4"), [0.1, 0.2, 0.3, "0,4"]);
});

test("zones and cost points read back as they are shown", () => {
  const zones = [{ fromMw: 1e-7, toMw: 110.5 }];
  const points = [
    { mw: 0, cost: -5 },
    { mw: 200, cost: 4100 },
  ];
  assert.deepEqual(ZONES.parse(ZONES.show(zones)), zones);
  assert.deepEqual(POINTS.parse(POINTS.show(points)), points);
  assert.deepEqual(ZONES.parse("90-110;"), [{ fromMw: 90, toMw: 110 }]);
  assert.equal(ZONES.parse("90-110; 140"), "90-110; 140");
});

test("an emptied emission curve goes, and an emptied cost curve stays", () => {
  const unit = { cost: { linear: 1 }, emission: { linear: 1 } };
  put(unit, ["cost", "linear"], undefined);
  put(unit, ["emission", "linear"], undefined);
  assert.deepEqual(unit, { cost: {} });
});

test("editing one period of a constant series leaves the others", () => {
  const request = { case: { demandMw: [1, 2, 3], pricePerMwh: 40 } };
  putPeriod(request, ["case", "pricePerMwh"], 1, 55);
  assert.deepEqual(request.case.pricePerMwh, [40, 55, 40]);
});

test("a longer horizon lengthens every series by period, and no constant one", () => {
  const plant = { peakMw: [0, 9], panel: { cellTemperatureC: [5, 6] }, betaAlpha: [2] };
  const request = { case: { demandMw: [1, 2], solarPlants: [plant] } };
  resizeHorizon(request, 3);
  assert.deepEqual(request.case.demandMw, [1, 2, 2]);
  assert.deepEqual(plant, { peakMw: [0, 9, 9], panel: { cellTemperatureC: [5, 6, 6] }, betaAlpha: [2] });
});

test("the loss coefficients follow the units", () => {
  const losses = {
    b: [
      [1, 2, 3],
      [4, 5, 6],
      [7, 8, 9],
    ],
    b0: [10, 20, 30],
  };
  const request = { case: { units: [{ id: "A" }, { id: "B" }, { id: "G3" }], losses } };
  removeMember(request, "units", 1);
  addMember(request, "units");
  assert.deepEqual(
    request.case.units.map(({ id }) => id),
    ["A", "G3", "G4"],
  );
  assert.deepEqual(losses, {
    b: [
      [1, 3, 0],
      [7, 9, 0],
      [0, 0, 0],
    ],
    b0: [10, 30, 0],
  });
});

test("a new wind farm enters the correlations before the solar plants", () => {
  const request = {
    case: {
      windFarms: [{ id: "W" }],
      solarPlants: [{ id: "S" }],
      correlation: [
        [1, -0.3],
        [-0.3, 1],
      ],
    },
  };
  addMember(request, "windFarms");
  assert.deepEqual(request.case.correlation, [
    [1, 0, -0.3],
    [0, 1, 0],
    [-0.3, 0, 1],
  ]);
});

test("a 64-bit seed keeps every digit, and a name that looks like one is left alone", () => {
  const text = String.raw`{"name":"{\"seed\":12345678901234567}","solver":{"seed":9223372036854775807}}`;
  assert.equal(writeJson(parseJson(text)), text);
});

test("outages, reserve, inflows and shares of demand follow the horizon", () => {
  const over = (series) => ({
    case: {
      demandMw: [...series],
      reserveMw: [...series],
      units: [{ availableMw: [...series], requiredMw: [...series] }, { availableMw: 7 }],
      storage: [{ inflowMw: [...series] }],
      network: { buses: [{}, { demandShare: [...series] }] },
    },
  });
  const request = over([1, 2, 3]);
  resizeHorizon(request, 4);
  assert.deepEqual(request, over([1, 2, 3, 3]));
  resizeHorizon(request, 2);
  assert.deepEqual(request, over([1, 2]));
});

test("the parts that only the JSON shows are named", () => {
  assert.deepEqual(jsonOnlyParts({ case: { units: [{}], storage: [] }, study: { contingencies: "none" } }), []);
  const request = { case: { units: [{}, { commitment: {} }], network: {} }, study: { contingencies: "lines" } };
  assert.deepEqual(jsonOnlyParts(request), ["commitment", "network", "contingencies"]);
});

test("forecasts follow the horizon, and keep their place in the correlation", () => {
  const forecast = { id: "F", capacityMw: [8, 9], quantiles: [{ probability: 0.5, mw: [3, 4] }] };
  const correlation = [
    [1, 0.5],
    [0.5, 1],
  ];
  const request = { case: { demandMw: [1, 2], windFarms: [{ id: "W" }], forecasts: [forecast], correlation } };
  resizeHorizon(request, 3);
  assert.deepEqual(forecast, { id: "F", capacityMw: [8, 9, 9], quantiles: [{ probability: 0.5, mw: [3, 4, 4] }] });
  addMember(request, "solarPlants");
  assert.deepEqual(request.case.correlation, [
    [1, 0, 0.5],
    [0, 1, 0],
    [0.5, 0, 1],
  ]);
  mergePart(request, { forecasts: [{ id: "F", mw: [1, 2, 3] }] }, "periods");
  assert.deepEqual(request.case.forecasts, [{ id: "F", capacityMw: [8, 9, 9], mw: [1, 2, 3] }]);
});
