// The step slider, and the parts of each step.
/* global Viewer, steer, keepFollowing, booklet, viewOf */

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
    const size = make("small", "", name.textContent?.match(/\d+ x [\d. x]*\d/)?.[0] ?? "");
    return make("li", "", picture.children[0].cloneNode(), make("b", "", `${count}×`), size, label);
  });
}

function start() {
  /** @type {Model} */
  const model = JSON.parse(byId("model").textContent ?? "");
  const canvas = /** @type {HTMLCanvasElement} */ (byId("view"));
  const slider = /** @type {HTMLInputElement} */ (byId("slider"));
  const gl = canvas.getContext("webgl2");
  let viewer = gl && new Viewer(gl, model);
  byId("no-view").hidden = viewer !== null;

  const finished = { from: model.lots.length, to: model.lots.length, inHand: 0, adds: false, below: null, note: null };
  const last = model.steps.length + 1;
  const home = { azimuth: model.view[0], elevation: model.view[1], zoom: 1, pan: [0, 0] };
  /** @type {{ camera?: Camera, step?: number, showsLoads?: boolean }} */
  const kept = history.state ?? {};
  const camera = { ...(kept.camera ?? home) };
  /** The view to go back to, while the camera is beneath the model for a step. @type {Camera | undefined} */
  let fromAbove;
  const upright = () => ({ ...camera, ...viewOf(finished, fromAbove ?? camera) });
  const showsLoads = /** @type {HTMLInputElement | null} */ (document.getElementById("shows-loads"));
  if (showsLoads) showsLoads.checked = kept.showsLoads ?? showsLoads.checked;
  const loadPaint = (/** @type {number} */ turn) => (showsLoads?.checked ? model.loads?.paints[model.loads.bands[turn]] : undefined);
  slider.max = `${last}`;
  slider.valueAsNumber = kept.step ?? last;

  let [isDue, isStale, isSlow, lastFrame, restTimer] = [false, true, false, 0, 0];
  let drawnSize = "";
  const sizeOfView = () => `${canvas.clientWidth} ${canvas.clientHeight}`;
  const draw = (/** @type {boolean} */ isRough) => {
    drawnSize = sizeOfView();
    const density = isRough ? 0.6 : Math.min(devicePixelRatio, 2);
    const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((side) => Math.max(1, Math.round(side * density)));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    if (isStale) viewer?.show(model.steps[slider.valueAsNumber - 1] ?? finished, loadPaint);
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
    const before = upright();
    Object.assign(camera, viewOf(step ?? finished, before));
    fromAbove = step?.below ? before : undefined;
    byId("from-below").hidden = fromAbove === undefined;
    byId("heading").textContent = slider.ariaValueText = heading;
    byId("note").textContent = step ? step.note : "Go forward to start from step 1.";
    byId("needs").replaceChildren(...needs(model, step ? [step] : []));
    isStale = true;
    redraw();
  };
  const forward = () => goTo((slider.valueAsNumber % last) + 1);
  const back = () => goTo(slider.valueAsNumber - 1);

  slider.addEventListener("input", () => goTo(slider.valueAsNumber));
  showsLoads?.addEventListener("change", () => goTo(slider.valueAsNumber));
  byId("next").addEventListener("click", forward);
  byId("previous").addEventListener("click", back);
  byId("print").addEventListener("click", () => print());
  addEventListener("keydown", ({ key, ctrlKey, metaKey, altKey }) => {
    if (ctrlKey || metaKey || altKey) return;
    if (key.toLowerCase() === "n") forward();
    if (key.toLowerCase() === "p") back();
  });
  steer(canvas, camera, home, redraw);
  // Without a GPU a frame of a large model takes seconds, so none is spent on a view that is hidden or as it was.
  new ResizeObserver(() => canvas.clientWidth > 0 && sizeOfView() !== drawnSize && redraw()).observe(canvas);
  canvas.addEventListener("webglcontextlost", (event) => event.preventDefault());
  canvas.addEventListener("webglcontextrestored", () => {
    viewer = gl && new Viewer(gl, model);
    goTo(slider.valueAsNumber);
  });

  addEventListener("beforeprint", () => byId("booklet").replaceChildren(...booklet(model, upright(), loadPaint)));
  addEventListener("afterprint", () => byId("booklet").replaceChildren());

  if (model.follows !== null) {
    const keep = () => {
      const step = slider.valueAsNumber < last ? slider.valueAsNumber : undefined;
      history.replaceState({ camera: upright(), step, showsLoads: showsLoads?.checked }, "");
    };
    keepFollowing(model.follows, byId("errors"), keep);
  }
  goTo(slider.valueAsNumber);
}

start();
