// Draws the model with WebGL 2: one call for each shape, however many pieces have it.
/* exported Viewer, viewOf */

/**
 * Lists of numbers come as the base64 of 32-bit floats. A piece is known by its turn in the
 * building order.
 * @typedef {object} Model
 * @property {Shape[]} shapes The first is a stud.
 * @property {number[][]} paints Red, green, blue and opacity.
 * @property {string} instances For each: shape, paint, turn, and a 3 by 4 matrix by columns.
 * @property {string} studs For each: its instance, the turn that hides it or -1, and its place.
 * @property {number[]} lots For each turn, its row in the parts list.
 * @property {Step[]} steps
 * @property {[number, number]} view Azimuth and elevation, in degrees.
 * @property {string | null} follows
 * @property {{ paints: number[][], bands: number[] } | null} loads The paint of each band of load, and the band of each turn.
 *
 * @typedef {{ surfaces: Surface[], edges: string, oriented: boolean, box: number[][] }} Shape
 * @typedef {{ paint: number[] | null, vertices: string, corners: string }} Surface
 * @typedef {{ from: number, to: number, adds: boolean, inHand: number, below: number[] | null, note: string | null }} Step
 *   If its pieces go on from below, `below` has how many studs they are from the assembly's middle, along x and z.
 * @typedef {{ azimuth: number, elevation: number, zoom: number, pan: number[] }} Camera
 * @typedef {{ array: WebGLVertexArrayObject, count: number, paint: number[] | null }} Drawable
 * @typedef {object} Batch
 * @property {WebGLBuffer} buffer
 * @property {Drawable[]} surfaces
 * @property {Drawable} edges
 * @property {number} count
 * @property {boolean} hasGlass
 */

const INSTANCE = 15;
const STUD = 5;
/** What the GPU gets of each instance: its matrix, its paint, and whether it is new. */
const PLACED = 17;
const FROM_BELOW = -45;

const VERTEX_SHADER = `#version 300 es
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in mat4x3 place;
layout(location = 6) in vec4 paint;
layout(location = 7) in float isNew;
uniform mat3 turn;
uniform vec3 middle;
uniform vec4 lens;
uniform vec4 ownPaint;
uniform vec2 pan;
uniform float fade;
uniform int pass;
flat out vec4 colour;
out vec3 facing;
void main() {
  vec3 seen = turn * (place * vec4(position, 1.0) - middle);
  float w = 1.0 - seen.z * lens.z;
  gl_Position = vec4(seen.xy * lens.xy + pan * w, -seen.z * lens.w, w);
  facing = turn * mat3(place) * normal;
  colour = ownPaint.a > 0.0 ? ownPaint : paint;
  bool isDark = max(colour.r, max(colour.g, colour.b)) < 0.25;
  if (pass == 2) colour = vec4(isDark ? vec3(0.42) : colour.rgb * 0.45, 1.0);
  else if ((colour.a < 1.0) != (pass == 1)) gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
  if (isNew < 0.5) colour.rgb = mix(colour.rgb, vec3(0.93), fade);
  else if (pass == 2) colour.rgb = vec3(1.0, 0.33, 0.0);
}`;

const FRAGMENT_SHADER = `#version 300 es
precision highp float;
precision highp int;
uniform int pass;
flat in vec4 colour;
in vec3 facing;
out vec4 pixel;
void main() {
  float light = 1.0;
  if (pass != 2) {
    vec3 normal = normalize(gl_FrontFacing ? facing : -facing);
    light = 0.6 + 0.45 * max(dot(normal, vec3(-0.35, 0.8, 0.49)), 0.0) + 0.12 * normal.z;
  }
  pixel = vec4(colour.rgb * light * colour.a, colour.a);
}`;

/** @param {string} text */
function unpack(text) {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return new Float32Array(bytes.buffer);
}

/**
 * The matrix, by rows, to a frame in which x is rightward, y upward and z toward the viewer.
 * @param {{ azimuth: number, elevation: number }} view
 */
function turnOf({ azimuth, elevation }) {
  const [around, up] = [azimuth, elevation].map((degrees) => (degrees * Math.PI) / 180);
  const [sin, cos, rise, level] = [Math.sin(around), Math.cos(around), Math.sin(up), Math.cos(up)];
  return [sin, 0, -cos, -cos * rise, level, -sin * rise, cos * level, rise, sin * level];
}

/**
 * Where a step is seen from. One whose pieces go on from below is seen from there, and from the
 * far side if they are well behind the middle.
 * @param {Step} step
 * @param {{ azimuth: number, elevation: number }} view That of all other steps.
 */
function viewOf({ below }, { azimuth, elevation }) {
  if (below === null) return { azimuth, elevation };
  const [, , , , , , x, , z] = turnOf({ azimuth, elevation: 0 });
  return { azimuth: azimuth + (below[0] * x + below[1] * z < -2 ? 180 : 0), elevation: FROM_BELOW };
}

class Viewer {
  /**
   * @param {WebGL2RenderingContext} gl
   * @param {Model} model
   */
  constructor(gl, model) {
    this.gl = gl;
    this.model = model;
    this.instances = unpack(model.instances);
    this.studs = unpack(model.studs);
    this.program = this.link();
    this.batches = model.shapes.map((shape) => this.batch(shape));
    this.middle = [0, 0, 0];
    this.radius = 1;
    this.fade = 0;
    this.showsPrints = true;
  }

  link() {
    const { gl } = this;
    const program = gl.createProgram();
    for (const [kind, source] of /** @type {const} */ ([[gl.VERTEX_SHADER, VERTEX_SHADER], [gl.FRAGMENT_SHADER, FRAGMENT_SHADER]])) {
      const shader = /** @type {WebGLShader} */ (gl.createShader(kind));
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    }
    gl.linkProgram(program);
    if (!gl.getProgramParameter(program, gl.LINK_STATUS)) throw new Error(`${gl.getProgramInfoLog(program)}`);
    return program;
  }

  /**
   * @param {Shape} shape
   * @returns {Batch}
   */
  batch(shape) {
    const { gl } = this;
    const buffer = gl.createBuffer();
    /** @type {(sizes: number[], first: number, divisor: number) => void} */
    const describe = (sizes, first, divisor) => {
      const stride = 4 * sizes.reduce((sum, size) => sum + size);
      let offset = 0;
      sizes.forEach((size, index) => {
        gl.enableVertexAttribArray(first + index);
        gl.vertexAttribPointer(first + index, size, gl.FLOAT, false, stride, offset);
        gl.vertexAttribDivisor(first + index, divisor);
        offset += 4 * size;
      });
    };
    /** @type {(vertices: Float32Array, sizes: number[]) => WebGLVertexArrayObject} */
    const bind = (vertices, sizes) => {
      const array = gl.createVertexArray();
      gl.bindVertexArray(array);
      gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
      gl.bufferData(gl.ARRAY_BUFFER, vertices, gl.STATIC_DRAW);
      describe(sizes, 0, 0);
      gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
      describe([3, 3, 3, 3, 4, 1], 2, 1);
      return array;
    };
    const surfaces = shape.surfaces.map(({ paint, vertices, corners }) => {
      const array = bind(unpack(vertices), [3, 3]);
      const indices = Uint32Array.from(unpack(corners));
      gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
      gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indices, gl.STATIC_DRAW);
      return { array, count: indices.length, paint };
    });
    const ends = unpack(shape.edges);
    const edges = { array: bind(ends, [3]), count: ends.length / 3, paint: null };
    return { buffer, surfaces, edges, count: 0, hasGlass: false };
  }

  /**
   * Shows the turns from `inHand` up to `to`, and marks those from `from` on as new.
   * @param {{ inHand: number, from: number, to: number }} step
   * @param {(turn: number) => number[] | undefined} ownPaint What a piece is drawn in, if not its colours.
   */
  show({ inHand, from, to }, ownPaint) {
    const { gl, instances, studs, model } = this;
    /** @type {number[][]} */
    const placed = this.batches.map(() => []);
    const low = [Infinity, Infinity, Infinity];
    const high = [-Infinity, -Infinity, -Infinity];
    const isShown = (/** @type {number} */ turn) => turn >= inHand && turn < to;
    this.batches.forEach((batch) => (batch.hasGlass = batch.surfaces.some(({ paint }) => paint !== null && paint[3] < 1)));
    /** @type {(shape: number, at: number, places: Float32Array, place: number) => void} */
    const add = (shape, at, places, place) => {
      const list = placed[shape];
      const paint = ownPaint(instances[at + 2]) ?? model.paints[instances[at + 1]];
      for (let cell = 3; cell < 12; cell++) list.push(instances[at + cell]);
      list.push(places[place], places[place + 1], places[place + 2], paint[0], paint[1], paint[2], paint[3]);
      list.push(instances[at + 2] >= from ? 1 : 0);
      this.batches[shape].hasGlass ||= paint[3] < 1;
    };
    for (let at = 0; at < instances.length; at += INSTANCE) {
      if (!isShown(instances[at + 2])) continue;
      add(instances[at], at, instances, at + 12);
      for (const [x, y, z] of model.shapes[instances[at]].box) {
        for (let axis = 0; axis < 3; axis++) {
          const cell = at + 3 + axis;
          const value = instances[cell] * x + instances[cell + 3] * y + instances[cell + 6] * z + instances[cell + 9];
          low[axis] = Math.min(low[axis], value);
          high[axis] = Math.max(high[axis], value);
        }
      }
    }
    for (let at = 0; at < studs.length; at += STUD) {
      const host = studs[at] * INSTANCE;
      if (isShown(instances[host + 2]) && !isShown(studs[at + 1])) add(0, host, studs, at + 2);
    }
    this.batches.forEach((batch, shape) => {
      gl.bindBuffer(gl.ARRAY_BUFFER, batch.buffer);
      gl.bufferData(gl.ARRAY_BUFFER, new Float32Array(placed[shape]), gl.DYNAMIC_DRAW);
      batch.count = placed[shape].length / PLACED;
    });
    this.showsPrints = ownPaint(inHand) === undefined;
    this.fade = from < to && from > inHand ? 0.5 : 0;
    if (low[0] < high[0]) {
      this.middle = low.map((value, axis) => (value + high[axis]) / 2);
      this.radius = Math.max(70, Math.hypot(...low.map((value, axis) => high[axis] - value)) / 2);
    }
  }

  /**
   * @param {Camera} camera
   * @param {boolean} isRough Leaves out studs and edge lines, to keep a slow device moving.
   */
  draw({ azimuth, elevation, zoom, pan }, isRough) {
    const { gl, radius } = this;
    const [width, height] = [gl.drawingBufferWidth, gl.drawingBufferHeight];
    const uniform = (/** @type {string} */ name) => gl.getUniformLocation(this.program, name);
    const scale = (0.98 * zoom * Math.min(width, height)) / radius;

    gl.viewport(0, 0, width, height);
    gl.depthMask(true);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    gl.enable(gl.DEPTH_TEST);
    gl.enable(gl.POLYGON_OFFSET_FILL);
    gl.polygonOffset(1, 1);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    gl.useProgram(this.program);
    gl.uniformMatrix3fv(uniform("turn"), true, turnOf({ azimuth, elevation }));
    gl.uniform3fv(uniform("middle"), this.middle);
    gl.uniform4f(uniform("lens"), scale / width, scale / height, 1 / (6 * radius), 0.5 / radius);
    gl.uniform2fv(uniform("pan"), pan);
    gl.uniform1f(uniform("fade"), this.fade);

    const [OPAQUE, GLASS, LINES] = [0, 1, 2];
    const ownPaint = uniform("ownPaint");
    const studsAreSpecks = scale * 10 < 2.5;
    for (const pass of isRough ? [OPAQUE, GLASS] : [OPAQUE, LINES, GLASS]) {
      gl.uniform1i(uniform("pass"), pass);
      gl.depthMask(pass !== GLASS);
      gl[pass === GLASS ? "enable" : "disable"](gl.BLEND);
      this.batches.forEach((batch, shape) => {
        const isLeftOut = shape === 0 && (isRough || (studsAreSpecks && pass === LINES));
        if (batch.count === 0 || isLeftOut || (pass === GLASS && !batch.hasGlass)) return;
        gl[this.model.shapes[shape].oriented ? "enable" : "disable"](gl.CULL_FACE);
        for (const { array, count, paint } of pass === LINES ? [batch.edges] : batch.surfaces) {
          gl.bindVertexArray(array);
          gl.uniform4fv(ownPaint, paint && this.showsPrints ? paint : [0, 0, 0, 0]);
          if (pass === LINES) gl.drawArraysInstanced(gl.LINES, 0, count, batch.count);
          else gl.drawElementsInstanced(gl.TRIANGLES, count, gl.UNSIGNED_INT, 0, batch.count);
        }
      });
    }
  }
}
