// Lays the steps out for printing.
/* global Drawing, Sitter, viewOf, make, needs */
/* exported booklet */

/** Longer builds print several steps to a picture, to keep to about this many. */
const MOST_PANELS = 300;
/** The samples of a drawing that fill a panel, and the cover. */
const PANEL = { width: 1280, height: 800 };
const COVER = { width: 2400, height: 2400 };
/** Samples to an LDraw unit. An assembly that is too large for the least is shown in part. */
const [LEAST_SCALE, MOST_SCALE] = [1.4, 4.5];

/**
 * The steps of each panel. They work on one assembly from one side.
 * @param {Step[]} steps
 * @param {(step: Step) => string} sideOf
 */
function panelsOf(steps, sideOf) {
  const each = Math.ceil(steps.length / MOST_PANELS);
  /** @type {Step[][]} */
  const panels = [];
  for (const step of steps) {
    const last = panels.at(-1) ?? [];
    const isAlike = (/** @type {Step} */ other) => other.inHand === step.inHand && sideOf(other) === sideOf(step) && other.adds && step.adds;
    if (last.length > 0 && last.length < each && isAlike(last[0])) last.push(step);
    else panels.push([step]);
  }
  return panels;
}

/**
 * A picture of what is drawn, or of as much around the focus as fills the frame.
 * @param {Drawing} drawing
 * @param {Area} focus
 * @param {{ width: number, height: number }} frame
 * @param {number} share How much is shown beside the focus, as a share of the frame.
 */
function pictureOf(drawing, focus, frame, share) {
  const { area } = drawing;
  const shrink = Math.max(1, (focus.right - focus.left) / frame.width, (focus.bottom - focus.top) / frame.height);
  /** @type {(low: number, high: number, from: number, to: number, most: number) => number[]} */
  const span = (low, high, from, to, most) => {
    const size = Math.min(high - low, most, to - from + share * most);
    const middle = (from + to) / 2;
    return [Math.floor(Math.max(low, Math.min(high - size, middle - size / 2))) - 2, Math.ceil(size) + 5];
  };
  const [left, width] = span(area.left, area.right, focus.left, focus.right, frame.width * shrink);
  const [top, height] = span(area.top, area.bottom, focus.top, focus.bottom, frame.height * shrink);
  const picture = make("canvas", "");
  const image = drawing.averaged(left, top, width, height, Math.round(2 * shrink));
  Object.assign(picture, { width: image.width, height: image.height });
  // These options keep the canvas off the GPU, and a mask out of the PDF.
  picture.getContext("2d", { alpha: false, willReadFrequently: true })?.putImageData(image, 0, 0);
  picture.style.width = `${Math.min(100, (100 * width) / shrink / frame.width)}%`;
  return picture;
}

/**
 * A cover, then the panels of the steps.
 * @param {Model} model
 * @param {{ azimuth: number, elevation: number }} view
 * @param {(turn: number) => number[] | undefined} ownPaint
 */
function booklet(model, view, ownPaint) {
  const sitter = new Sitter(model, ownPaint);
  const finished = new Drawing(sitter, view, 0, model.lots.length, (width, height) => Math.min(COVER.width / width, COVER.height / height));
  const cover = pictureOf(finished, finished.add(0, model.lots.length, false), COVER, 1);

  const ends = new Map(model.steps.map(({ inHand, to }) => [inHand, to]));
  /** @type {(width: number, height: number) => number} */
  const scaleFor = (width, height) => Math.max(LEAST_SCALE, Math.min(MOST_SCALE, PANEL.width / width, PANEL.height / height));
  const sideOf = (/** @type {Step} */ step) => JSON.stringify(viewOf(step, view));
  /** Those of the assemblies that are not finished. @type {{ drawing: Drawing, side: string }[]} */
  let begun = [];
  /** @type {(step: Step) => Drawing} */
  const drawingFor = (step) => {
    begun = begun.filter(({ drawing }) => drawing.first <= step.inHand);
    const found = begun.find(({ drawing, side }) => drawing.first === step.inHand && side === sideOf(step));
    const drawing = found?.drawing ?? new Drawing(sitter, viewOf(step, view), step.inHand, ends.get(step.inHand) ?? step.to, scaleFor);
    if (!found) begun.push({ drawing, side: sideOf(step) });
    return drawing;
  };

  let done = 0;
  const groups = panelsOf(model.steps, sideOf);
  // Many sub-assemblies make more panels than were meant, and then each gets fewer pixels.
  const share = Math.min(1, MOST_PANELS / groups.length);
  const panels = groups.map((steps) => {
    const heading = steps.length > 1 ? `${done + 1}–${done + steps.length}` : `${done + 1}`;
    done += steps.length;
    const drawing = drawingFor(steps[0]);
    const picture = pictureOf(drawing, drawing.add(steps[0].from, steps[steps.length - 1].to, true), PANEL, share);
    const notes = [...new Set(steps.flatMap(({ note }) => note ?? []))].map((note) => make("p", "note", note));
    const side = steps[0].below ? [make("small", "", "seen from below")] : [];
    return make("article", "", make("h2", "", heading, ...side), make("ul", "needs", ...needs(model, steps)), ...notes, picture);
  });
  return [cover, ...panels];
}
