// Lays the steps out for printing.
/* global Drawing, Sitter, FROM_BELOW, make, needs */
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
 */
function panelsOf(steps) {
  const each = Math.ceil(steps.length / MOST_PANELS);
  /** @type {Step[][]} */
  const panels = [];
  for (const step of steps) {
    const last = panels.at(-1) ?? [];
    const isAlike = (/** @type {Step} */ other) => other.inHand === step.inHand && other.isFromBelow === step.isFromBelow && other.adds && step.adds;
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
 */
function pictureOf(drawing, focus, frame) {
  const { area } = drawing;
  const shrink = Math.max(1, (focus.right - focus.left) / frame.width, (focus.bottom - focus.top) / frame.height);
  /** @type {(low: number, high: number, middle: number, most: number) => number[]} */
  const span = (low, high, middle, most) => {
    const size = Math.min(high - low, most);
    return [Math.floor(Math.max(low, Math.min(high - size, middle - size / 2))) - 2, Math.ceil(size) + 5];
  };
  const [left, width] = span(area.left, area.right, (focus.left + focus.right) / 2, frame.width * shrink);
  const [top, height] = span(area.top, area.bottom, (focus.top + focus.bottom) / 2, frame.height * shrink);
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
  const cover = pictureOf(finished, finished.add(0, model.lots.length, false), COVER);

  const ends = new Map(model.steps.map(({ inHand, to }) => [inHand, to]));
  /** @type {(width: number, height: number) => number} */
  const scaleFor = (width, height) => Math.max(LEAST_SCALE, Math.min(MOST_SCALE, PANEL.width / width, PANEL.height / height));
  /** Those of the assemblies that are not finished. @type {{ drawing: Drawing, isFromBelow: boolean }[]} */
  let begun = [];
  /** @type {(step: Step) => Drawing} */
  const drawingFor = ({ inHand, isFromBelow, to }) => {
    begun = begun.filter(({ drawing }) => drawing.first <= inHand);
    const found = begun.find((each) => each.drawing.first === inHand && each.isFromBelow === isFromBelow);
    const drawing = found?.drawing ?? new Drawing(sitter, isFromBelow ? { ...view, elevation: FROM_BELOW } : view, inHand, ends.get(inHand) ?? to, scaleFor);
    if (!found) begun.push({ drawing, isFromBelow });
    return drawing;
  };

  let done = 0;
  const panels = panelsOf(model.steps).map((steps) => {
    const heading = steps.length > 1 ? `${done + 1}–${done + steps.length}` : `${done + 1}`;
    done += steps.length;
    const drawing = drawingFor(steps[0]);
    const picture = pictureOf(drawing, drawing.add(steps[0].from, steps[steps.length - 1].to, true), PANEL);
    const notes = [...new Set(steps.flatMap(({ note }) => note ?? []))].map((note) => make("p", "note", note));
    const side = steps[0].isFromBelow ? [make("small", "", "seen from below")] : [];
    return make("article", "", make("h2", "", heading, ...side), make("ul", "needs", ...needs(model, steps)), ...notes, picture);
  });
  return [cover, ...panels];
}
