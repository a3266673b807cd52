// One element's sheet: its pictures, its working, and its checks.
const MOST_PILES_ON_SHEET = 60;

function stepRows(steps) {
  return steps.map(([title, formula, values, result, source], place) => {
    const [, previousFormula, , , previousSource] = steps[place - 1] ?? [];
    return [
      source && source !== previousSource && html("tr", { class: "source" }, html("td", { colspan: 3 }, say("source", source))),
      html(
        "tr",
        {},
        html("th", {}, title),
        html("td", {}, formula !== previousFormula && html("div", { class: "formula" }, formula), html("div", { class: "values" }, values.map((value) => html("span", {}, value)))),
        html("td", { class: "result" }, result),
      ),
    ];
  });
}

const factList = (facts) => html("dl", { class: "facts" }, facts.map(([label, value]) => html("div", {}, html("dt", {}, label), html("dd", {}, value))));

function sectionOf({ title, steps }) {
  const areInputs = steps.every(([, formula, values, , source]) => !formula && !source && values.length === 0);
  return [html("h3", {}, title), areInputs ? factList(steps.map((step) => [step[0], step[3]])) : html("table", { class: "working" }, stepRows(steps))];
}

function checkTable(checks) {
  const [rule, demand, limit] = data.checkHeads;
  const rows = checks.map((check) =>
    html(
      "tr",
      {},
      html("th", {}, check.rule),
      html("td", {}, check.text, html("div", { class: "aside" }, check.source)),
      check.figures.map((value) => html("td", {}, value)),
      html("td", {}, badge(check.verdict)),
    ),
  );
  return [html("h3", {}, say("checks")), html("table", { class: "checks" }, headings([rule, say("finding"), demand, limit, say("ratio"), say("verdict")]), rows)];
}

function boxOfPath(path) {
  const [x, y, ...moves] = path.match(/-?\d+/g).map(Number);
  const corners = pairs(moves).reduce((so, [dx, dy]) => [...so, [so.at(-1)[0] + dx, so.at(-1)[1] + dy]], [[x, y]]);
  return [Math.min, Math.max].flatMap((extreme) => [0, 1].map((i) => extreme(...corners.map((corner) => corner[i]))));
}

function localPlans(element, square) {
  const around = (box) => viewOf(box, FRAME.width, FRAME.height, 26);
  const box = square ? boxOfPath(square) : element.cap ? element.box : grown(element.box, 6 * element.pile.r);
  const isCompacted = typeof element.cap?.gaps === "string";
  return [
    figure(say(square ? "square" : "place"), planPicture(around(box), STATUS, { focus: element, square })),
    isCompacted &&
      figure(say("gaps"), planPicture(around(element.box), COMPACTION, { focus: element }), [legendKey(swatch("zone"), say("zone")), legendKey(swatch("gap"), say("uncovered"))]),
  ];
}

function sheetOf(element, parts) {
  const all = (kind) => parts.filter((part) => part.kind === kind);
  const [[{ pile }], [place]] = [all("subject"), all("place")];
  const borehole = data.boreholes[element.log];
  const alike = elements.filter((other) => other.working === element.working && other !== element);
  const cap = elements[element.pile?.cap];
  const plots = all("plot").filter((plot) => plot.series.length > 0);
  const broken = all("check").filter(({ verdict }) => verdict === element.status && ["fail", "warning"].includes(verdict));
  const notes = all("note").map(({ label, text }) => html("li", {}, html("b", {}, label), " ", text));
  return html(
    "article",
    { class: "sheet" },
    html("h2", {}, `${say(element.cap ? "cap" : "pile")} `, html("span", { class: "name" }, element.name), " ", badge(element.status)),
    element.example && html("p", { class: "example" }, html("b", {}, data.exampleSoil)),
    factList([...(cap ? [[say("cap"), link(cap)]] : []), ...place.facts, ...[-2, -1].map((i) => [data.columns.at(i), element.values.at(i)]).filter(([, value]) => value)]),
    alike.length > 0 && html("p", { class: "aside alike" }, say("sameWorking"), " ", links(alike)),
    broken.map(({ verdict, rule, text }) => html("p", { class: "broken" }, badge(verdict), " ", html("b", {}, rule), " ", text)),
    all("advice").map(({ text }) => html("p", { class: "advice" }, text)),
    html(
      "div",
      { class: "figures" },
      localPlans(element, place.square),
      borehole && logFigure(borehole, element.piles ?? [element], pile?.neutralDepth),
      plots.map((plot) => (plot.of === "compactionRadius" ? zoneSection(plot, borehole, pile) : curves(plot, borehole, pile?.neutralDepth))),
    ),
    all("section").map(sectionOf),
    all("check").length > 0 && checkTable(all("check")),
    element.piles?.length > 0 && [html("h3", {}, say("piles")), shortSchedule(element.piles, MOST_PILES_ON_SHEET)],
    notes.length > 0 && [html("h3", {}, say("notes")), html("ul", {}, notes)],
  );
}
