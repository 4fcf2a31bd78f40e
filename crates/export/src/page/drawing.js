// Draws the booklet's pictures without WebGL. A printing browser often has no GPU, and its stand-in
// would draw the whole model again for every step. A drawing here keeps its pixels and their depths,
// so each step costs only what it adds.
/* global INSTANCE, STUD, unpack, turnOf */
/* exported Drawing, Sitter */

/**
 * @typedef {{ left: number, top: number, right: number, bottom: number }} Area
 * @typedef {{ paint: number[] | null, vertices: Float32Array, corners: Float32Array }} Faces
 * @typedef {{ faces: Faces[], edges: Float32Array, oriented: boolean, box: number[][] }} Solid
 */

/** The most samples along a side of a drawing. A pixel of a picture has two each way. */
const LARGEST_DRAWING = 3600;
const MARGIN = 6;
const STUD_HEIGHT = 4;
/** How far a line is drawn in front of its faces, in samples: an edge's, and at most a new piece's. */
const [EDGE_LEAD, MOST_LEAD] = [2.5, 16];
const NEW_EDGE = [1, 0.33, 0];

/** The model, unpacked and sorted by turn. */
class Sitter {
  /**
   * @param {Model} model
   * @param {(turn: number) => number[] | undefined} ownPaint What a piece is drawn in, if not its colours.
   */
  constructor(model, ownPaint) {
    this.paints = model.paints;
    this.ownPaint = ownPaint;
    this.instances = unpack(model.instances);
    this.studs = unpack(model.studs);
    /** @type {Solid[]} */
    this.solids = model.shapes.map(({ surfaces, edges, oriented, box }) => {
      const faces = surfaces.map(({ paint, vertices, corners }) => ({ paint, vertices: unpack(vertices), corners: unpack(corners) }));
      return { faces, edges: unpack(edges), oriented, box };
    });
    /** For each turn, where its instance and its studs are in their lists. */
    this.turns = model.lots.map(() => ({ instance: -1, studs: /** @type {number[]} */ ([]) }));
    for (let at = 0; at < this.instances.length; at += INSTANCE) this.turns[this.instances[at + 2]].instance = at;
    for (let at = 0; at < this.studs.length; at += STUD) this.turns[this.instances[this.studs[at] * INSTANCE + 2]].studs.push(at);
  }

  /** @type {(from: number, to: number) => { instance: number, studs: number[] }[]} */
  pieces(from, to) {
    return this.turns.slice(from, to).filter(({ instance }) => instance >= 0);
  }
}

/** @type {(paint: number[], light: number, paleness: number) => number} */
function pixelOf(paint, light, paleness) {
  const byte = (/** @type {number} */ channel) => Math.min(255, 255 * light * (paint[channel] + (0.93 - paint[channel]) * paleness));
  return (byte(2) << 16) | (byte(1) << 8) | byte(0);
}

/** One assembly from one side, in parallel projection, as far as it has come. */
class Drawing {
  /**
   * @param {Sitter} sitter
   * @param {{ azimuth: number, elevation: number }} view
   * @param {number} first The first turn of the assembly.
   * @param {number} end The turn after its last.
   * @param {(width: number, height: number) => number} scaleFor Samples to an LDraw unit, given its size in those.
   */
  constructor(sitter, view, first, end, scaleFor) {
    this.sitter = sitter;
    this.turn = turnOf(view);
    this.first = this.done = first;
    this.scale = 1;
    this.shift = [0, 0];
    const { left, top, right, bottom } = this.areaOf(first, end);
    this.scale = Math.min(scaleFor(right - left, bottom - top), LARGEST_DRAWING / Math.max(right - left, bottom - top));
    this.shift = [MARGIN - left * this.scale, MARGIN - top * this.scale];
    this.width = Math.ceil((right - left) * this.scale) + 2 * MARGIN;
    this.height = Math.ceil((bottom - top) * this.scale) + 2 * MARGIN;
    this.pixels = new Int32Array(this.width * this.height).fill(-1);
    /** The same pixels, as they look once their step is over. */
    this.faded = this.pixels.slice();
    this.nearness = new Float32Array(this.pixels.length).fill(-Infinity);
    /** All that has been drawn. @type {Area} */
    this.area = { left: this.width, top: this.height, right: 0, bottom: 0 };
    /** What was drawn last, and has yet to fade. */
    this.added = { ...this.area };
    this.projected = new Float32Array(0);
  }

  /**
   * The matrix, by rows of four, from an instance's own frame to a column, a row and a nearness.
   * @type {(instance: number, places: Float32Array, place: number) => number[]}
   */
  matrixOf(instance, places, place) {
    const { turn, scale, sitter: { instances } } = this;
    const matrix = [];
    for (let row = 0; row < 3; row++) {
      const factor = row === 1 ? -scale : scale;
      for (let column = 0; column < 4; column++) {
        const list = column < 3 ? instances : places;
        const at = column < 3 ? instance + 3 + 3 * column : place;
        matrix.push(factor * (turn[3 * row] * list[at] + turn[3 * row + 1] * list[at + 1] + turn[3 * row + 2] * list[at + 2]));
      }
    }
    matrix[3] += this.shift[0];
    matrix[7] += this.shift[1];
    return matrix;
  }

  /**
   * Where the boxes of some turns lie, with room for studs.
   * @type {(from: number, to: number) => Area}
   */
  areaOf(from, to) {
    const { instances, solids } = this.sitter;
    const area = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
    for (const { instance } of this.sitter.pieces(from, to)) {
      const m = this.matrixOf(instance, instances, instance + 12);
      const { box } = solids[instances[instance]];
      for (let bits = 0; bits < 8; bits++) {
        const [x, y, z] = [box[bits & 1][0], box[(bits >> 1) & 1][1] - (bits & 2 ? 0 : STUD_HEIGHT), box[bits >> 2][2]];
        const [column, row] = [m[0] * x + m[1] * y + m[2] * z + m[3], m[4] * x + m[5] * y + m[6] * z + m[7]];
        area.left = Math.min(area.left, column);
        area.right = Math.max(area.right, column);
        area.top = Math.min(area.top, row);
        area.bottom = Math.max(area.bottom, row);
      }
    }
    return area.left < area.right ? area : { left: 0, top: 0, right: 1, bottom: 1 };
  }

  /**
   * Fades what is there, and draws the turns from `from` up to `to` in full colour. Gives where they lie.
   * @type {(from: number, to: number, marksNew: boolean) => Area}
   */
  add(from, to, marksNew) {
    const { instances, studs, paints, solids, ownPaint } = this.sitter;
    if (this.done < from) this.add(this.done, from, false);
    const start = Math.max(0, Math.floor(this.added.top) - MARGIN) * this.width;
    this.pixels.set(this.faded.subarray(start, (Math.ceil(this.added.bottom) + MARGIN) * this.width), start);
    for (const { instance, studs: own } of this.sitter.pieces(from, to)) {
      const only = ownPaint(instances[instance + 2]);
      const paintOf = (/** @type {number[] | null} */ paint) => only ?? paint ?? paints[instances[instance + 1]];
      this.solid(solids[instances[instance]], this.matrixOf(instance, instances, instance + 12), paintOf);
      for (const at of own.filter((at) => studs[at + 1] < this.first || studs[at + 1] >= to)) {
        this.solid(solids[0], this.matrixOf(instance, studs, at + 2), paintOf);
      }
    }
    if (marksNew) this.sitter.pieces(from, to).forEach(({ instance }) => this.mark(instance));
    this.done = to;
    const added = (this.added = this.areaOf(from, to));
    for (const side of /** @type {const} */ (["left", "top"])) this.area[side] = Math.min(this.area[side], added[side]);
    for (const side of /** @type {const} */ (["right", "bottom"])) this.area[side] = Math.max(this.area[side], added[side]);
    return added;
  }

  /**
   * A picture of an area, with so many samples each way to a pixel.
   * @type {(left: number, top: number, width: number, height: number, across: number) => ImageData}
   */
  averaged(left, top, width, height, across) {
    const image = new ImageData(Math.floor(width / across), Math.floor(height / across));
    const { data, width: columns, height: rows } = image;
    const { pixels, width: stride } = this;
    const share = 1 / (across * across);
    for (let row = 0, to = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++, to += 4) {
        const corner = (top + row * across) * stride + left + column * across;
        let red = 0, green = 0, blue = 0;
        for (let start = corner; start < corner + across * stride; start += stride) {
          for (let at = start; at < start + across; at++) {
            red += pixels[at] & 255;
            green += (pixels[at] >> 8) & 255;
            blue += (pixels[at] >> 16) & 255;
          }
        }
        data[to] = red * share;
        data[to + 1] = green * share;
        data[to + 2] = blue * share;
        data[to + 3] = 255;
      }
    }
    return image;
  }

  /** @type {(points: Float32Array, stride: number, m: number[]) => Float32Array} */
  project(points, stride, m) {
    if (this.projected.length < points.length) this.projected = new Float32Array(points.length);
    const { projected } = this;
    for (let at = 0; at < points.length; at += stride) {
      for (let row = 0; row < 3; row++) {
        projected[at + row] = m[4 * row] * points[at] + m[4 * row + 1] * points[at + 1] + m[4 * row + 2] * points[at + 2] + m[4 * row + 3];
      }
    }
    return projected;
  }

  /** @type {(solid: Solid, m: number[], paintOf: (own: number[] | null) => number[]) => void} */
  solid({ faces, edges, oriented }, m, paintOf) {
    for (const { paint: own, vertices, corners } of faces) {
      const paint = paintOf(own);
      const p = this.project(vertices, 6, m);
      for (let at = 0; at < corners.length; at += 3) {
        const a = 6 * corners[at], b = 6 * corners[at + 1], c = 6 * corners[at + 2];
        const ux = p[b] - p[a], uy = p[b + 1] - p[a + 1], uz = p[b + 2] - p[a + 2];
        const vx = p[c] - p[a], vy = p[c + 1] - p[a + 1], vz = p[c + 2] - p[a + 2];
        // Rows count downward, so the area is negative if the face is seen from outside.
        const area = ux * vy - uy * vx;
        if (Math.abs(area) < 1e-3 || (area > 0 && oriented)) continue;
        const perColumn = (uz * vy - uy * vz) / area, perRow = (ux * vz - uz * vx) / area;
        const facing = 1 / Math.sqrt(1 + perColumn * perColumn + perRow * perRow);
        const light = 0.6 + facing * (0.45 * Math.max(0, 0.35 * perColumn + 0.8 * perRow + 0.49) + 0.12);
        this.triangle(a, b, c, perColumn, perRow, paint[3] < 1, pixelOf(paint, light, 0), pixelOf(paint, light, 0.5));
      }
    }
    const paint = paintOf(null);
    const edge = Math.max(paint[0], paint[1], paint[2]) < 0.25 ? [0.42, 0.42, 0.42] : paint.map((value) => 0.45 * value);
    const [pixel, faded] = [pixelOf(edge, 1, 0), pixelOf(edge, 1, 0.45)];
    this.project(edges, 3, m);
    for (let at = 0; at < edges.length; at += 6) this.line(at, at + 3, EDGE_LEAD, pixel, faded);
  }

  /**
   * Outlines a new piece. The lines show through studs, which would hide the seams between plates.
   * @param {number} instance
   */
  mark(instance) {
    const { instances, solids } = this.sitter;
    const { edges } = solids[instances[instance]];
    const lead = (STUD_HEIGHT * this.scale) / Math.max(0.4, Math.abs(this.turn[7]));
    this.project(edges, 3, this.matrixOf(instance, instances, instance + 12));
    for (let at = 0; at < edges.length; at += 6) this.line(at, at + 3, Math.min(lead, MOST_LEAD), pixelOf(NEW_EDGE, 1, 0), null);
  }

  /**
   * Fills the triangle between three projected points. Glass takes every other sample.
   * @type {(a: number, b: number, c: number, perColumn: number, perRow: number, isGlass: boolean, pixel: number, faded: number) => void}
   */
  triangle(a, b, c, perColumn, perRow, isGlass, pixel, faded) {
    const { projected: p, nearness, width } = this;
    const first = Math.max(0, Math.ceil(Math.min(p[a + 1], p[b + 1], p[c + 1])));
    const end = Math.min(this.height, Math.max(p[a + 1], p[b + 1], p[c + 1]));
    for (let row = first; row < end; row++) {
      let left = Infinity, right = -Infinity;
      for (let side = 0; side < 3; side++) {
        const from = side === 0 ? a : side === 1 ? b : c, to = side === 0 ? b : side === 1 ? c : a;
        if (p[from + 1] <= row === p[to + 1] <= row) continue;
        const column = p[from] + ((row - p[from + 1]) * (p[to] - p[from])) / (p[to + 1] - p[from + 1]);
        left = Math.min(left, column);
        right = Math.max(right, column);
      }
      for (let column = Math.max(0, Math.ceil(left)); column < right && column < width; column++) {
        const near = p[a + 2] + perColumn * (column - p[a]) + perRow * (row - p[a + 1]);
        const at = row * width + column;
        if (near < nearness[at] - 0.01 || (isGlass && (row + column) & 1)) continue;
        nearness[at] = near;
        this.pixels[at] = pixel;
        this.faded[at] = faded;
      }
    }
  }

  /**
   * Draws a line two samples wide, between two projected points. One with no faded colour lasts only its step.
   * @type {(a: number, b: number, lead: number, pixel: number, faded: number | null) => void}
   */
  line(a, b, lead, pixel, faded) {
    const { projected: p, nearness, width } = this;
    const across = p[b] - p[a], down = p[b + 1] - p[a + 1];
    const length = Math.ceil(Math.max(Math.abs(across), Math.abs(down), 1));
    const isSteep = Math.abs(down) > Math.abs(across);
    for (let step = 0; step <= length; step++) {
      const share = step / length;
      const near = p[a + 2] + share * (p[b + 2] - p[a + 2]) + lead;
      const first = Math.floor(p[a + 1] + share * down + (isSteep ? 0.5 : 0)) * width + Math.floor(p[a] + share * across + (isSteep ? 0 : 0.5));
      for (let side = 0; side < 2; side++) {
        const at = first + side * (isSteep ? 1 : width);
        if (!(near >= nearness[at])) continue;
        this.pixels[at] = pixel;
        if (faded === null) continue;
        nearness[at] = near;
        this.faded[at] = faded;
      }
    }
  }
}
