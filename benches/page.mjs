// Times the instructions page on a build of over 10,000 pieces: `node benches/page.mjs`.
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
await browser.close();
