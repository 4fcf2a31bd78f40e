// Moves the camera by mouse, touch and keyboard.
/* exported steer */

/**
 * @param {HTMLCanvasElement} canvas
 * @param {Camera} camera Changed in place.
 * @param {Camera} home Where a reset goes back to.
 * @param {() => void} onMove
 */
function steer(canvas, camera, home, onMove) {
  /** @type {(around: number, up: number) => void} */
  const turn = (around, up) => {
    camera.azimuth += around;
    camera.elevation = Math.max(-90, Math.min(90, camera.elevation + up));
  };
  const zoom = (/** @type {number} */ factor) => {
    const next = Math.max(0.3, Math.min(30, camera.zoom * factor));
    camera.pan = camera.pan.map((offset) => (offset * next) / camera.zoom);
    camera.zoom = next;
  };
  /** @type {(right: number, down: number) => void} */
  const pan = (right, down) => {
    camera.pan = [camera.pan[0] + (2 * right) / canvas.clientWidth, camera.pan[1] - (2 * down) / canvas.clientHeight];
  };

  /** @type {Map<number, PointerEvent>} */
  const pointers = new Map();
  /** @type {(a: PointerEvent, b: PointerEvent) => number} */
  const distance = (a, b) => Math.max(1, Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY));
  canvas.addEventListener("pointerdown", (event) => {
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, event);
  });
  canvas.addEventListener("lostpointercapture", (event) => pointers.delete(event.pointerId));
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  canvas.addEventListener("pointermove", (event) => {
    const before = pointers.get(event.pointerId);
    if (!before) return;
    const [right, down] = [event.clientX - before.clientX, event.clientY - before.clientY];
    const other = [...pointers.values()].find(({ pointerId }) => pointerId !== event.pointerId);
    if (other) {
      zoom(distance(event, other) / distance(before, other));
      pan(right / 2, down / 2);
    } else if (event.shiftKey || event.buttons > 1) pan(right, down);
    else turn(right * 0.4, down * 0.4);
    pointers.set(event.pointerId, event);
    onMove();
  });
  canvas.addEventListener("wheel", (event) => {
    event.preventDefault();
    zoom(Math.exp(-event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 0.0015 : 0.05)));
    onMove();
  }, { passive: false });

  /** @type {Record<string, number[] | undefined>} */
  const arrows = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
  canvas.addEventListener("keydown", (event) => {
    const arrow = arrows[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (arrow && event.shiftKey) pan(30 * arrow[0], 30 * arrow[1]);
    else if (arrow) turn(10 * arrow[0], 10 * arrow[1]);
    else if (event.key === "+" || event.key === "=") zoom(1.25);
    else if (event.key === "-") zoom(0.8);
    else if (event.key === "0") Object.assign(camera, home);
    else return;
    event.preventDefault();
    onMove();
  });
}
