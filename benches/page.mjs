// Times the instructions page on a build of over 10,000 pieces, and printing: `node benches/page.mjs`.
import { writeFileSync } from "node:fs";
import { launch, open, path, solus } from "../tests/web/support.js";

const FRAMES = 40;

writeFileSync(path("block.lp"), "toFill(1..96, 1..174, 1..96). bad(9..88, 1..174, 9..88).");
const { pieces } = JSON.parse(solus("realize block.lp --parts classic --effort 1 -o block.html --json"));
const browser = await launch();
const { page } = await open(browser, "block.html");

/** The median milliseconds from one frame to the next while `key` is pressed in each. */
const median = (key) =>
  page.evaluate(
    async ([key, frames]) => {
      const times = [];
      for (let frame = 0, before = performance.now(); frame < frames; frame++) {
        document.getElementById("view").dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
        await new Promise(requestAnimationFrame);
        times.push(performance.now() - before);
        before = performance.now();
      }
      return times.sort((a, b) => a - b)[frames / 2].toFixed(0);
    },
    [key, FRAMES],
  );

console.log(`${pieces} pieces: ${await median("ArrowLeft")} ms a frame turning, ${await median("p")} ms stepping`);
await page.close();

const session = await browser.newBrowserCDPSession();
/** The processor seconds of each of Chromium's processes so far. */
const spent = async () => new Map((await session.send("SystemInfo.getProcessInfo")).processInfo.map(({ id, cpuTime }) => [id, cpuTime]));
for (const model of ["castle", "cathedral"]) {
  const built = JSON.parse(solus(`build ${model} --effort 1 --no-forces -o ${model}.html --json`));
  const before = await spent();
  const opened = await open(browser, `${model}.html`);
  const pages = (await opened.page.pdf()).toString("latin1").match(/\/Type \/Page\b/g).length;
  const seconds = [...(await spent())].reduce((sum, [id, time]) => sum + time - (before.get(id) ?? 0), 0);
  console.log(`${model}: ${built.pieces} pieces, ${pages} pages, ${seconds.toFixed(0)} processor seconds to open and print`);
  await opened.page.close();
}
await browser.close();
