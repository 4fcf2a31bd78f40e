import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { inflateSync } from "node:zlib";
import { executablePath, folder, launch, open, path, solus } from "./support.js";

/** How many pages a PDF has, and how many pictures that are larger than a part's and not blank. */
function contents(pdf) {
  const text = pdf.toString("latin1");
  const images = [...text.matchAll(/\/Subtype \/Image\s+\/Width (\d+\s+\/Height \d+)[^>]*?\/Length (\d+)>> stream\n/g)];
  const isDrawn = ({ 0: head, 1: size, 2: length, index }) => {
    const start = index + head.length;
    return !/^96\s+\/Height 72$/.test(size) && new Set(inflateSync(pdf.subarray(start, start + Number(length)))).size > 10;
  };
  return { pages: text.match(/\/Type \/Page\b/g).length, pictures: images.filter(isDrawn).length };
}

const stepsOf = (name) => Number(readFileSync(path(name), "utf8").match(/in (\d+) steps/)[1]);

/** Prints from the command line. The time limit only ends a hang. */
function printToPdf(name, ...flags) {
  const own = ["--headless", "--no-sandbox", `--user-data-dir=${path("profile")}`, `--print-to-pdf=${path("out.pdf")}`];
  execFileSync(executablePath, [...own, ...flags, path(name)], { cwd: folder, stdio: "ignore", timeout: 300_000 });
  return contents(readFileSync(path("out.pdf")));
}

solus("build house -o house.html");

test("the Print button makes a booklet, with a cover and a picture of each step", async () => {
  const browser = await launch();
  try {
    const { page, faults } = await open(browser, "house.html");
    const steps = stepsOf("house.html");
    await page.evaluate(() => addEventListener("beforeprint", () => (document.title = document.querySelectorAll("#booklet article").length)));
    await page.click("#print");
    assert.equal(await page.title(), `${steps}`);
    // That page's print dialog never closes, as there is no one to answer it.
    const { page: another } = await open(browser, "house.html");
    const { pages, pictures } = contents(await another.pdf({ format: "A4" }));
    assert.equal(pictures, steps + 1);
    assert.ok(pages > steps / 10 && pages < steps / 3, `${pages} pages`);
    assert.deepEqual(faults, []);
  } finally {
    await browser.close();
  }
});

test("the command line prints it too, even without WebGL", () => {
  assert.equal(printToPdf("house.html", "--disable-3d-apis").pictures, stepsOf("house.html") + 1);
});

test("a long build prints several steps to a picture", () => {
  writeFileSync(path("shaft.lp"), "toFill(1..6, 1..960, 1..6). bad(2..5, 1..960, 2..5).");
  solus("realize shaft.lp --effort 1 -o shaft.html");
  const steps = stepsOf("shaft.html");
  assert.ok(steps > 300);
  assert.equal(printToPdf("shaft.html").pictures, Math.ceil(steps / 2) + 1);
});
