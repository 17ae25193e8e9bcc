// The graph view's page: shows the SVG that the extension sends, and pans and zooms it.
const editor = acquireVsCodeApi();
const [frame, drawing, caption, dataflow] = ["window", "drawing", "caption", "dataflow"].map((id) =>
  document.getElementById(id),
);

const BUTTON_ZOOM = 1.25;
const WHEEL_ZOOM_PER_PIXEL = 0.002;
const [LEAST_SCALE, MOST_SCALE] = [0.02, 8];

let view = { x: 0, y: 0, scale: 1 };
let shownSvg = "";

function place(next) {
  view = next;
  drawing.style.transform = `translate(${view.x}px, ${view.y}px) scale(${view.scale})`;
}

function fit() {
  const scale = Math.min(frame.clientWidth / drawing.offsetWidth, frame.clientHeight / drawing.offsetHeight, 1);
  place({ x: (frame.clientWidth - drawing.offsetWidth * scale) / 2, y: 0, scale });
}

/** The point (x, y) of the frame stays where it is. */
function zoom(factor, x = frame.clientWidth / 2, y = frame.clientHeight / 2) {
  const scale = Math.min(Math.max(view.scale * factor, LEAST_SCALE), MOST_SCALE);
  const growth = scale / view.scale;
  place({ x: x - (x - view.x) * growth, y: y - (y - view.y) * growth, scale });
}

window.addEventListener("message", ({ data }) => {
  caption.textContent = data.caption;
  dataflow.value = data.dataflow;
  if (data.svg === shownSvg) return;
  shownSvg = data.svg;
  drawing.replaceChildren(new DOMParser().parseFromString(data.svg, "image/svg+xml").documentElement);
  fit();
});

frame.addEventListener("wheel", (event) => {
  event.preventDefault();
  const { left, top } = frame.getBoundingClientRect();
  zoom(Math.exp(-event.deltaY * WHEEL_ZOOM_PER_PIXEL), event.clientX - left, event.clientY - top);
});
frame.addEventListener("pointerdown", (event) => frame.setPointerCapture(event.pointerId));
frame.addEventListener("pointermove", ({ pointerId, movementX, movementY }) => {
  if (frame.hasPointerCapture(pointerId)) place({ ...view, x: view.x + movementX, y: view.y + movementY });
});

document.getElementById("in").addEventListener("click", () => zoom(BUTTON_ZOOM));
document.getElementById("out").addEventListener("click", () => zoom(1 / BUTTON_ZOOM));
document.getElementById("fit").addEventListener("click", fit);
dataflow.addEventListener("change", () => editor.postMessage({ kind: "dataflow", name: dataflow.value }));

editor.postMessage({ kind: "ready" });
