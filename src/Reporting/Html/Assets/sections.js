// Pictures against depth: the borehole log beside the piles, the working's curves, and the compacted zone.
const FRAME = { width: 220, height: 270, left: 30, right: 210, top: 20, bottom: 262 };
const MOST_PILES_BESIDE_LOG = 5;

const line = (className, x1, y1, x2, y2) => svg("line", { class: className, x1, y1, x2, y2 });
const lineKey = (className, label) => legendKey(svg("svg", { viewBox: "0 0 22 8", class: "sample" }, line(className, 0, 4, 22, 4)), label);

/** A scale from round numbers about the values to the given pixels. */
function axis(values, from, to, mostTicks) {
  const least = values.reduce((a, b) => Math.min(a, b), 0);
  const most = values.reduce((a, b) => Math.max(a, b), least + 1e-6);
  const step = roundStep((most - least) / mostTicks);
  const [first, last] = [Math.floor(least / step + 0.02), Math.ceil(most / step - 0.02)];
  const at = (value) => from + ((value / step - first) / (last - first)) * (to - from);
  return Object.assign(at, { ticks: Array.from({ length: last - first + 1 }, (_, i) => (first + i) * step) });
}

function strata(borehole, y) {
  const deepest = y.ticks.at(-1);
  return (borehole?.layers ?? [])
    .map((stratum, i) => ({ ...stratum, top: borehole.layers[i - 1]?.bottom ?? 0, bottom: Math.min(stratum.bottom, deepest) }))
    .filter((stratum) => stratum.top < deepest);
}

function band(stratum, y, className) {
  return svg("rect", { class: className, x: FRAME.left, width: FRAME.right - FRAME.left, y: y(stratum.top), height: y(stratum.bottom) - y(stratum.top) });
}

function chart(title, y, x, background, content, keys) {
  const { width, height, left, right, top, bottom } = FRAME;
  const picture = svg(
    "svg",
    { class: "chart", viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": title },
    background,
    y.ticks.map((tick) => [line("axis", left - 3, y(tick), left, y(tick)), svg("text", { class: "end", x: left - 5, y: y(tick) + 3 }, tidy(tick))]),
    x.ticks.map((tick) => [line(tick ? "grid" : "axis", x(tick), top, x(tick), bottom), svg("text", { x: x(tick), y: top - 5 }, tidy(x.isMirrored ? Math.abs(tick) : tick))]),
    svg("text", { transform: `translate(8 ${(top + bottom) / 2}) rotate(-90)` }, say("depth")),
    svg("rect", { class: "frame", x: left, y: top, width: right - left, height: bottom - top }),
    content,
  );
  return figure(title, picture, keys);
}

const pairs = (points) => points.flatMap((depth, i) => (i % 2 ? [] : [[depth, points[i + 1]]]));
const depthAxis = (depths) => axis(depths, FRAME.top, FRAME.bottom, 8);
const level = (className, y) => line(className, FRAME.left, y, FRAME.right, y);
const faintStrata = (borehole, y) => strata(borehole, y).map((stratum) => band(stratum, y, `faint ${stratum.soil}`));

function curves(plot, borehole, neutralDepth) {
  const series = plot.series.map(({ points }) => pairs(points));
  const y = depthAxis(series.flat().map(([depth]) => depth));
  const x = axis(series.flat().map(([, value]) => value), FRAME.left, FRAME.right - 4, 4);
  const hasPlane = plot.of === "axialForce" && neutralDepth !== undefined;
  const lines = series.map((points, i) => svg("polyline", { class: `series s${i}`, points: points.map(([depth, value]) => [x(value), y(depth)]).join(" ") }));
  const keys = [plot.series.map(({ label }, i) => lineKey(`series s${i}`, label)), hasPlane && lineKey("neutral", say("neutralPlane"))];
  return chart(plot.title, y, x, faintStrata(borehole, y), [hasPlane && level("neutral", y(neutralDepth)), lines], keys);
}

let clipCount = 0;

/** The zone on both sides of its pile. It is compacted in granular soil, and only disturbed in the rest. */
function zoneSection(plot, borehole, { width: pileWidth, compacted }) {
  const points = pairs(plot.series[0].points);
  const y = depthAxis(points.map(([depth]) => depth));
  const x = Object.assign(axis(points.flatMap(([, radius]) => [radius, -radius]), FRAME.left, FRAME.right - 4, 6), { isMirrored: true });
  const outline = [...points.map(([depth, radius]) => [x(radius), y(depth)]), ...points.map(([depth, radius]) => [x(-radius), y(depth)]).reverse()].join(" ");
  const id = `zone-${clipCount++}`;
  const [top, bottom] = [y(points[0][0]), y(points.at(-1)[0])];
  const content = [
    svg("clipPath", { id }, svg("polygon", { points: outline })),
    svg("polygon", { class: "disturbed", points: outline }),
    svg("g", { "clip-path": `url(#${id})` }, pairs(compacted).map(([from, to]) => band({ top: from, bottom: to }, y, "compacted"))),
    svg("polygon", { class: "frame", points: outline }),
    svg("rect", { class: "shaft", x: x(-pileWidth / 2), width: x(pileWidth / 2) - x(-pileWidth / 2), y: top, height: bottom - top }),
  ];
  return chart(plot.title, y, x, faintStrata(borehole, y), content, [legendKey(swatch("compacted"), say("compacted")), legendKey(swatch("disturbed"), say("disturbed"))]);
}

function shortened(text, width) {
  const letters = [...text];
  while (textWidth(letters.join(""), 8) > width) letters.pop();
  return letters.length < [...text].length ? `${letters.join("")}…` : text;
}

/** The strata, their N values, and one pile for each different head and toe, the shallowest and the deepest always among them. */
function logFigure(borehole, beside, neutralDepth) {
  const kinds = distinctBy(borehole.ground === undefined ? [] : beside, ({ pile }) => String(pile.levels))
    .map(({ pile }) => pile.levels.map((value) => borehole.ground - value))
    .sort((a, b) => a[1] - b[1]);
  const count = Math.min(kinds.length, MOST_PILES_BESIDE_LOG);
  const drawn = Array.from({ length: count }, (_, i) => kinds[Math.round((i * (kinds.length - 1)) / Math.max(count - 1, 1))]);
  const y = depthAxis([borehole.layers.at(-1)?.bottom ?? 1, ...drawn.flat()]);
  const x = Object.assign((n) => FRAME.right - 54 + 0.8 * Math.min(n, 60), { ticks: [0, 30, 60] });
  const layers = strata(borehole, y);
  const room = x(0) - FRAME.left - 8 - 8 * count;
  const content = [
    svg("text", { x: x(0) - 12, y: FRAME.top - 5 }, "N"),
    layers.map(({ name, top, bottom, n }) => [
      y(bottom) - y(top) > 8 && svg("text", { class: "start stratum", x: FRAME.left + 3, y: (y(top) + y(bottom)) / 2 + 3 }, shortened(name, room)),
      n !== undefined && line("blows", x(n), y(top), x(n), y(bottom)),
    ]),
    borehole.tests.map(([depth, n]) => svg("circle", { cx: x(n), cy: y(depth), r: 1.3 })),
    borehole.water !== undefined && line("water", FRAME.left + room + 6, y(borehole.water), FRAME.right, y(borehole.water)),
    drawn.map(([head, toe], i) => svg("rect", { class: "shaft", x: x(0) - 8 * (count - i) - 1, width: 5, y: y(head), height: y(toe) - y(head) })),
    neutralDepth !== undefined && line("neutral", FRAME.left + room - 4, y(neutralDepth), FRAME.right, y(neutralDepth)),
  ];
  const keys = [
    count > 0 && legendKey(swatch("shaft"), count < kinds.length ? say("pileRanges", count, kinds.length) : say("pile")),
    borehole.water !== undefined && lineKey("water", say("water")),
    neutralDepth !== undefined && lineKey("neutral", say("neutralPlane")),
  ];
  return chart(say("log", borehole.name), y, x, layers.map((stratum) => band(stratum, y, `stratum ${stratum.soil}`)), content, keys);
}
