// The page of a smooth mesh, which has a view and no steps.
/* global Viewer, steer, keepFollowing */

function showMesh() {
  const element = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
  /** @type {Model} */
  const model = JSON.parse(element("model").textContent ?? "");
  const canvas = /** @type {HTMLCanvasElement} */ (element("view"));
  const gl = canvas.getContext("webgl2");
  element("no-view").hidden = gl !== null;
  if (gl === null) return;

  const home = { azimuth: model.view[0], elevation: model.view[1], zoom: 1, pan: [0, 0] };
  /** @type {Camera} */
  const camera = { ...(history.state?.camera ?? home) };
  const load = () => {
    const loaded = new Viewer(gl, model);
    loaded.show({ inHand: 0, from: 1, to: 1 }, () => undefined);
    return loaded;
  };
  let [viewer, isDue] = [load(), false];
  const redraw = () => {
    if (isDue) return;
    isDue = true;
    requestAnimationFrame(() => {
      const density = Math.min(devicePixelRatio, 2);
      const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((side) => Math.max(1, Math.round(side * density)));
      if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
      viewer.draw(camera, false);
      isDue = false;
    });
  };
  steer(canvas, camera, home, redraw);
  new ResizeObserver(redraw).observe(canvas);
  canvas.addEventListener("webglcontextlost", (event) => event.preventDefault());
  canvas.addEventListener("webglcontextrestored", () => {
    viewer = load();
    redraw();
  });
  if (model.follows !== null) keepFollowing(model.follows, element("errors"), () => history.replaceState({ camera }, ""));
}

showMesh();
