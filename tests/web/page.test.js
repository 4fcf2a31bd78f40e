import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import { after, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { command, folder, launch, open, path, solus } from "./support.js";

const browser = await launch();
after(() => browser.close());
const { pieces } = JSON.parse(solus("build car --style pirate -o car.html --json"));

/** What the 3D view shows, after the next frame: the share that the model covers, and its red in 16 by 16 patches. */
const look = (page) => page.evaluate(() => new Promise((resolve) => {
  const view = document.getElementById("view");
  view.dispatchEvent(new WheelEvent("wheel", { deltaY: 0 }));
  requestAnimationFrame(() => {
    const copy = new OffscreenCanvas(view.width, view.height).getContext("2d");
    copy.drawImage(view, 0, 0);
    const { data } = copy.getImageData(0, 0, view.width, view.height);
    const seen = { share: 0, patches: Array(256).fill(0), yellow: 0 };
    for (let at = 0; at < data.length; at += 4) {
      seen.share += data[at + 3] > 0 ? 4 / data.length : 0;
      seen.yellow += data[at] > 130 && data[at + 1] > 110 && data[at + 2] < 0.5 * data[at + 1] ? 1 : 0;
      const [column, row] = [((at / 4) % view.width) / view.width, at / data.length].map((share) => Math.floor(16 * share));
      seen.patches[16 * row + column] += (data[at] * 1024) / data.length;
    }
    resolve(seen);
  });
}));

/** Two frames of one view differ a little along edges. */
const areAlike = (a, b) => a.patches.every((red, at) => Math.abs(red - b.patches[at]) < 6);

/** For the cover and each panel of the booklet, how many pixels meet a condition on their colour. */
const printed = (page, condition) => page.evaluate((condition) => {
  const meets = new Function("red", "green", "blue", `return ${condition}`);
  dispatchEvent(new Event("beforeprint"));
  return [...document.querySelectorAll("#booklet canvas")].map((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return data.filter((red, at) => at % 4 === 0 && meets(red, data[at + 1], data[at + 2])).length;
  });
}, condition);

test("the model is drawn offline, and the mouse turns and zooms it", async () => {
  const { page, faults } = await open(browser, "car.html");
  const first = await look(page);
  assert.ok(first.share > 0.05);
  await page.mouse.move(300, 300);
  await page.mouse.wheel(0, -400);
  await sleep(200);
  const near = await look(page);
  assert.ok(near.share > 1.5 * first.share);
  await page.mouse.down();
  await page.mouse.move(450, 320);
  await page.mouse.up();
  assert.ok(!areAlike(await look(page), near));
  assert.deepEqual(faults, []);
  await page.close();
});

test("the keyboard walks the steps, whose parts add up to the list", async () => {
  const { page, faults } = await open(browser, "car.html");
  const sum = (selector) => page.$$eval(selector, (cells) => cells.reduce((all, cell) => all + parseInt(cell.textContent), 0));
  assert.equal(await sum("#lots td:nth-child(2)"), pieces);
  await page.keyboard.press("n");
  assert.match(await page.textContent("#heading"), /^Step 1 of/);
  await page.focus("#slider");
  let added = 0;
  while ((await page.textContent("#heading")) !== "Finished") {
    added += await sum("#needs b");
    await page.keyboard.press("ArrowRight");
  }
  assert.equal(added, pieces);

  await page.focus("#view");
  const before = await look(page);
  for (let press = 0; press < 3; press++) await page.keyboard.press("-");
  assert.ok((await look(page)).share < 0.5 * before.share);
  assert.deepEqual(faults, []);
  await page.close();
});

test("each step marks what is new", async () => {
  const { page } = await open(browser, "car.html");
  const [cover, ...steps] = await printed(page, "red > 220 && green < 130 && blue < 70");
  assert.equal(steps.length + 1, Number(await page.getAttribute("#slider", "max")));
  assert.ok(steps.filter((count) => count > cover).length > 0.8 * steps.length, `${cover} ${steps}`);
  await page.close();
});

test("a step whose pieces hang is shown from below, and the next from above again", async () => {
  // A red roof over a blue pier, with a yellow brick that hangs from its far end.
  const group = (name, position, size, color) => ({ name, volume: "solid", position, size, color });
  const groups = [group("pier", [0, 0, 0], [4, 9, 4], "blue"), group("roof", [0, 9, 0], [8, 1, 4], "red"), group("lamp", [6, 6, 1], [2, 3, 2], "yellow"), group("cap", [0, 10, 0], [4, 1, 4], "red")];
  writeFileSync(path("lamp.json"), JSON.stringify({ ...JSON.parse(solus("sketch tower")), library: undefined, groups }));
  solus("realize lamp.json --view 180,70 -o lamp.html");
  const { page, faults } = await open(browser, "lamp.html");
  const finished = await look(page);
  await page.keyboard.press("n");
  while (await page.isHidden("#from-below")) {
    assert.notEqual(await page.textContent("#heading"), "Finished");
    await page.keyboard.press("n");
  }
  assert.match(await page.textContent("#note"), /from below/);
  assert.ok((await look(page)).yellow > 0 && finished.yellow === 0);
  while ((await page.textContent("#heading")) !== "Finished") await page.keyboard.press("n");
  assert.ok(areAlike(await look(page), finished));

  const yellow = await printed(page, "red > 130 && green > 110 && blue < 0.5 * green");
  const captions = await page.$$eval("#booklet h2", (all) => all.map((heading) => heading.textContent.includes("below")));
  assert.deepEqual(yellow.slice(1).map((count) => count > 200), captions);
  assert.deepEqual(faults, []);
  await page.close();
});

test("a switch colours the pieces by load, and shows a legend", async () => {
  solus("build car --style pirate --show loads -o loads.html");
  const { page, faults } = await open(browser, "loads.html");
  const legend = page.locator("#workbench .legend");
  const byLoad = await look(page);
  assert.ok(await legend.isVisible());
  await page.uncheck("#shows-loads");
  const own = await look(page);
  assert.ok(await legend.isHidden());
  assert.ok(!areAlike(own, byLoad));
  await page.goto(page.url().replace("loads.html", "car.html"));
  assert.ok(areAlike(await look(page), own));
  assert.deepEqual(faults, []);
  await page.close();
});

test("it fits a phone, and answers to touch", async () => {
  const { page, faults } = await open(browser, "car.html", { viewport: { width: 360, height: 720 }, isMobile: true, hasTouch: true });
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= 360));
  const before = await look(page);
  const session = await page.context().newCDPSession(page);
  const fingers = (spread) => [{ x: 180 - spread, y: 300, id: 0 }, { x: 180 + spread, y: 300, id: 1 }];
  await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: fingers(90) });
  await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: fingers(30) });
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  assert.ok((await look(page)).share < 0.5 * before.share);
  await page.tap("#next");
  assert.match(await page.textContent("#heading"), /^Step 1 of/);
  assert.deepEqual(faults, []);
  await page.close();
});

test("names stay text", async () => {
  const name = "</script><img src=x onerror=alert(1)>@@rows@@";
  const sketch = JSON.parse(solus("sketch car"));
  sketch.model = sketch.groups.find((group) => group.name === "axle(rear)").name = name;
  writeFileSync(path("odd.json"), JSON.stringify(sketch));
  solus("realize odd.json -o odd.html");
  const { page, faults } = await open(browser, "odd.html");
  assert.equal(await page.textContent("h1"), name);
  assert.equal(await page.textContent("#heading"), "Finished");
  assert.deepEqual(faults, []);
  await page.close();
});

test("an open page follows a watched style, through a mistake", async () => {
  writeFileSync(path("paint.lp"), "styleColor(any, lime).");
  const watcher = spawn(command, "build car --style paint.lp --watch -o live.html".split(" "), { cwd: folder, stdio: "ignore" });
  try {
    while (!existsSync(path("live.html.live.js")) && watcher.exitCode === null) await sleep(100);
    const { page } = await open(browser, "live.html");
    await page.keyboard.press("n");
    writeFileSync(path("paint.lp"), "styleColor(any, ornage).");
    await page.waitForSelector("#errors:has-text('did you mean `orange`')");
    writeFileSync(path("paint.lp"), "styleColor(any, orange).");
    await page.waitForSelector("#lots td:text-is('orange')", { state: "attached" });
    await page.waitForSelector("#heading:has-text('Step 1 of')");
    assert.ok(await page.isHidden("#errors"));
    await page.close();
  } finally {
    watcher.kill("SIGINT");
  }
  await once(watcher, "exit");
  assert.ok(!existsSync(path("live.html.live.js")));
});

test("a smooth mesh has a viewer of its own", async () => {
  solus("build tower --mesh -o tower.html");
  const { page, faults } = await open(browser, "tower.html");
  const first = await look(page);
  assert.ok(first.share > 0.03);
  await page.focus("#view");
  await page.keyboard.press("+");
  assert.ok((await look(page)).share > first.share);
  await page.keyboard.press("0");
  assert.ok(areAlike(await look(page), first));
  assert.deepEqual(faults, []);
});
