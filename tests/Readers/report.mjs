// Uses the report as a reader would. Usage: node report.mjs REPORT.html PILE-NAME [all]
// With "all", it also gives the text of every element's sheet and prints the report.
import { inChromium } from "./browser.mjs";

const [file, pileName, all] = process.argv.slice(2);

async function colourings(page) {
  const found = {};
  for (const button of await page.locator("#plan button[data-scheme]:enabled").all()) {
    await button.click();
    const [scheme, fills] = await page.$eval(".stage svg", (plan) => [plan.dataset.scheme, [...plan.querySelectorAll(".pile, .speck")].map((path) => path.getAttribute("fill"))]);
    found[scheme] = [...new Set(fills)].sort();
  }
  return found;
}

async function zoomAndClick(page) {
  const onScreen = () =>
    page.evaluate(async (name) => {
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      const matrix = document.querySelector(".stage g").getScreenCTM();
      const { x, y } = new DOMPoint(...piles.find((pile) => pile.name === name).pile.at).matrixTransform(matrix);
      return { x, y, scale: matrix.a };
    }, pileName);
  const before = await onScreen();
  await page.mouse.move(before.x, before.y);
  await page.mouse.wheel(0, -100);
  await page.waitForFunction((scale) => document.querySelector(".stage g").getScreenCTM().a !== scale, before.scale);
  const after = await onScreen();
  await page.mouse.click(after.x, after.y);
  const sheet = page.locator("dialog[open] .sheet");
  return { zoom: after.scale / before.scale, opened: await sheet.locator(".name").textContent(), sheet: await sheet.innerText(), pictures: await sheet.locator("figcaption").allTextContents() };
}

// Where the open sheet's zone is drawn as compacted, in shares of the pile's length from its head.
const compactedStretches = (page) =>
  page.$$eval("dialog[open] .chart rect.compacted", (bands) =>
    bands.map((band) => {
      const [shaft, own] = [band.ownerSVGElement.querySelector(".shaft").getBBox(), band.getBBox()];
      return [own.y, own.y + own.height].map((y) => (y - shaft.y) / shaft.height);
    }),
  );

const pageCount = async (page) => (await page.pdf({ preferCSSPageSize: true })).toString("latin1").match(/\/Type \/Page\b/g).length;
const everySheet = (page) => page.evaluate(() => Promise.all(elements.map(async (element) => sheetOf(element, await partsOf(element)).textContent)));

await inChromium(file, async (page) => {
  const found = { summary: await page.locator("main").innerText(), colourings: await colourings(page), ...(await zoomAndClick(page)) };
  found.compacted = await compactedStretches(page);
  found.sheetPages = all && (await pageCount(page));
  await page.keyboard.press("Escape");
  await page.locator("dialog").waitFor({ state: "hidden" });
  found.nodes = await page.evaluate(() => document.querySelectorAll("*").length);
  found.printed = await page.locator("#printed-sheets .name").allTextContents();
  if (!all) return found;
  Object.assign(found, { sheets: await everySheet(page), pages: await pageCount(page) });
  await page.selectOption("#printing select", "allSheets");
  await page.waitForSelector("#printing button:enabled");
  return { ...found, different: await page.locator("#printed-sheets .sheet").count(), foreign: await page.locator("img, body script:nth-of-type(3)").count() };
});
