// The step slider, the parts of each step, and the booklet.
/* global Viewer, steer, keepFollowing */

/** Longer builds print several steps to a picture. */
const MOST_PANELS = 300;

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 */
function make(tag, className, ...children) {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children);
  return element;
}

/**
 * The items of a list of the parts that some steps add.
 * @param {Model} model
 * @param {Step[]} steps
 */
function needs(model, steps) {
  /** @type {Map<number, number>} */
  const counts = new Map();
  for (const lot of steps.filter(({ adds }) => adds).flatMap(({ from, to }) => model.lots.slice(from, to))) {
    counts.set(lot, (counts.get(lot) ?? 0) + 1);
  }
  return [...counts].map(([lot, count]) => {
    const [picture, , name, colour] = byId("lots").children[lot].children;
    const label = make("span", "", `${name.textContent}, ${colour.textContent}`);
    return make("li", "", picture.children[0].cloneNode(), make("b", "", `${count}×`), label);
  });
}

/**
 * Fills the booklet: a cover, then a panel for each step.
 * @param {Model} model
 * @param {(step: Step, width: number) => Node} snapshot
 * @param {Step} finished
 */
function printBooklet(model, snapshot, finished) {
  const each = Math.ceil(model.steps.length / MOST_PANELS);
  const panels = [snapshot(finished, 1200)];
  for (let first = 0; first < model.steps.length; first += each) {
    const steps = model.steps.slice(first, first + each);
    const least = (/** @type {"from" | "inHand"} */ key) => Math.min(...steps.map((step) => step[key]));
    const together = { ...steps[steps.length - 1], from: least("from"), inHand: least("inHand") };
    const heading = steps.length > 1 ? `${first + 1}–${first + steps.length}` : `${first + 1}`;
    const notes = [...new Set(steps.flatMap(({ note }) => note ?? []))].map((note) => make("p", "note", note));
    const parts = make("ul", "needs", ...needs(model, steps));
    panels.push(make("article", "", make("h2", "", heading), ...notes, parts, snapshot(together, 640)));
  }
  byId("booklet").replaceChildren(...panels);
}

function start() {
  /** @type {Model} */
  const model = JSON.parse(byId("model").textContent ?? "");
  const canvas = /** @type {HTMLCanvasElement} */ (byId("view"));
  const slider = /** @type {HTMLInputElement} */ (byId("slider"));
  const gl = canvas.getContext("webgl2");
  let viewer = gl && new Viewer(gl, model);
  byId("no-view").hidden = viewer !== null;

  const finished = { from: model.lots.length, to: model.lots.length, inHand: 0, adds: false, note: null };
  const last = model.steps.length + 1;
  const home = { azimuth: model.view[0], elevation: model.view[1], zoom: 1, pan: [0, 0] };
  /** @type {{ camera?: Camera, step?: number }} */
  const kept = history.state ?? {};
  const camera = { ...(kept.camera ?? home) };
  slider.max = `${last}`;
  slider.valueAsNumber = kept.step ?? last;

  let [isDue, isStale, isSlow, lastFrame, restTimer] = [false, true, false, 0, 0];
  const draw = (/** @type {boolean} */ isRough) => {
    const density = isRough ? 0.6 : Math.min(devicePixelRatio, 2);
    const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((side) => Math.max(1, Math.round(side * density)));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    if (isStale) viewer?.show(model.steps[slider.valueAsNumber - 1] ?? finished);
    isStale = false;
    viewer?.draw(camera, isRough);
  };
  // A device that cannot keep up draws roughly while things move, and in full once they rest.
  const redraw = () => {
    if (isDue) return;
    isDue = true;
    const asked = performance.now();
    requestAnimationFrame(() => {
      const now = performance.now();
      isSlow ||= asked - lastFrame < 100 && now - asked > 45;
      [isDue, lastFrame] = [false, now];
      draw(isSlow);
      clearTimeout(restTimer);
      if (isSlow) restTimer = setTimeout(draw, 400, false);
    });
  };
  const goTo = (/** @type {number} */ number) => {
    slider.valueAsNumber = number;
    const step = model.steps[slider.valueAsNumber - 1];
    const heading = step ? `Step ${slider.value} of ${model.steps.length}` : "Finished";
    byId("heading").textContent = slider.ariaValueText = heading;
    byId("note").textContent = step ? step.note : "Go forward to start from step 1.";
    byId("needs").replaceChildren(...needs(model, step ? [step] : []));
    isStale = true;
    redraw();
  };
  const forward = () => goTo((slider.valueAsNumber % last) + 1);
  const back = () => goTo(slider.valueAsNumber - 1);

  slider.addEventListener("input", () => goTo(slider.valueAsNumber));
  byId("next").addEventListener("click", forward);
  byId("previous").addEventListener("click", back);
  byId("print").addEventListener("click", () => print());
  addEventListener("keydown", ({ key, ctrlKey, metaKey, altKey }) => {
    if (ctrlKey || metaKey || altKey) return;
    if (key.toLowerCase() === "n") forward();
    if (key.toLowerCase() === "p") back();
  });
  steer(canvas, camera, home, redraw);
  new ResizeObserver(redraw).observe(canvas);
  canvas.addEventListener("webglcontextlost", (event) => event.preventDefault());
  canvas.addEventListener("webglcontextrestored", () => {
    viewer = gl && new Viewer(gl, model);
    goTo(slider.valueAsNumber);
  });

  /** @type {(step: Step, width: number) => Node} */
  const snapshot = (step, width) => {
    const size = { width, height: width * 0.625 };
    const copy = Object.assign(make("canvas", ""), size);
    Object.assign(canvas, size);
    viewer?.show(step);
    viewer?.draw({ ...camera, zoom: 1.1, pan: [0, 0] }, false);
    copy.getContext("2d")?.drawImage(canvas, 0, 0);
    return copy;
  };
  addEventListener("beforeprint", () => printBooklet(model, snapshot, finished));
  addEventListener("afterprint", () => {
    byId("booklet").replaceChildren();
    goTo(slider.valueAsNumber);
  });

  if (model.follows !== null) {
    const keep = () => history.replaceState({ camera, step: slider.valueAsNumber < last ? slider.valueAsNumber : undefined }, "");
    keepFollowing(model.follows, byId("errors"), keep);
  }
  goTo(slider.valueAsNumber);
}

start();
