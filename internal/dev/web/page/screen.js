// The screen: canvases for the pictures, one over them for the characters, and the same characters as text.

const screenArea = byId("screen", HTMLElement);
const screenText = byId("screen-text", HTMLElement);
const characters = byId("characters", HTMLCanvasElement);
const fontFamily = getComputedStyle(screenText).fontFamily;
const prefersLight = matchMedia("(prefers-color-scheme: light)");

/** @type {Map<string, HTMLCanvasElement>} */
const layers = new Map();
/** @type {string[]} */
let rowTexts = [];
/** The size of the frame on show. */
let shownSize = measureScreen();

/**
 * @param {HTMLCanvasElement} canvas
 * @returns {CanvasRenderingContext2D}
 */
function contextOf(canvas) {
  const context = canvas.getContext("2d");
  if (!context) {
    throw new Error("this browser gives the page no canvas");
  }
  return context;
}

/** Returns the width of a character over the size of its font. */
function characterWidth() {
  const context = contextOf(characters);
  context.font = `100px ${fontFamily}`;
  return context.measureText("0").width / 100;
}

/**
 * Returns how many cells fit. A cell is a whole number of device pixels, so that it is sharp at any density.
 * @returns {Size}
 */
function measureScreen() {
  const { width, height } = screenArea.getBoundingClientRect();
  const leastColumns = 44;
  const leastRows = 22;
  const widthForRows = width > 1.6 * height ? Math.max(height / leastRows / 2, 6.6) : Infinity;
  const cellWidth = Math.max(Math.floor(Math.min(9, width / leastColumns, widthForRows) * devicePixelRatio), 1);
  const cellHeight = 2 * cellWidth;
  return {
    columns: Math.floor((width * devicePixelRatio) / cellWidth),
    rows: Math.floor((height * devicePixelRatio) / cellHeight),
    cellWidth,
    cellHeight,
    light: prefersLight.matches,
  };
}

/**
 * Calls a function whenever the screen's size, its pixel density or the preferred background changes.
 * @param {() => void} changed
 */
function watchScreen(changed) {
  new ResizeObserver(changed).observe(screenArea);
  prefersLight.addEventListener("change", changed);
  const watchDensity = () => {
    const density = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    density.addEventListener("change", changed, { once: true });
    density.addEventListener("change", watchDensity, { once: true });
  };
  watchDensity();
}

/**
 * @param {HTMLCanvasElement} canvas
 * @param {Layer["box"]} box
 */
function placeCanvas(canvas, [left, top, width, height]) {
  if (canvas.width !== width || canvas.height !== height) {
    canvas.width = width;
    canvas.height = height;
  }
  canvas.style.left = `${left / devicePixelRatio}px`;
  canvas.style.top = `${top / devicePixelRatio}px`;
  canvas.style.width = `${width / devicePixelRatio}px`;
  canvas.style.height = `${height / devicePixelRatio}px`;
}

/**
 * @param {Frame} frame
 * @param {Float32Array} body
 */
function showFrame(frame, body) {
  const { columns, rows, cellWidth, cellHeight } = frame.size;
  shownSize = frame.size;
  for (const [name, colour] of Object.entries(frame.colours ?? {})) {
    document.documentElement.style.setProperty(`--${name}`, colour);
  }
  showLayers(frame.layers, body);

  const fontSize = Math.min(cellWidth / characterWidth(), cellHeight / 1.15);
  placeCanvas(characters, [0, 0, columns * cellWidth, rows * cellHeight]);
  draw(contextOf(characters), body.subarray(...frame.steps), `${fontSize}px ${fontFamily}`);

  screenText.style.fontSize = `${cellWidth / characterWidth() / devicePixelRatio}px`;
  screenText.style.lineHeight = `${cellHeight / devicePixelRatio}px`;
  rowTexts = Array.from({ length: rows }, (_, y) => frame.rows[y] ?? rowTexts[y] ?? "");
}

/**
 * @param {Layer[]} wanted
 * @param {Float32Array} body
 */
function showLayers(wanted, body) {
  for (const [name, canvas] of layers) {
    if (!wanted.some((layer) => layer.name === name)) {
      canvas.remove();
      layers.delete(name);
    }
  }
  for (const [depth, { name, box, steps }] of wanted.entries()) {
    // A canvas is never moved in the document, as WebKit then shows it blank until it is next drawn.
    const canvas = layers.get(name) ?? byId("pictures", HTMLElement).appendChild(create("canvas", ""));
    layers.set(name, canvas);
    canvas.style.zIndex = String(depth);
    if (steps) {
      placeCanvas(canvas, box);
      const context = contextOf(canvas);
      context.setTransform(1, 0, 0, 1, -box[0], -box[1]);
      context.clearRect(...box);
      draw(context, body.subarray(...steps), "");
    }
  }
}

/** Reports whether some of the screen's text is selected. */
function hasSelection() {
  const selection = getSelection();
  return selection !== null && !selection.isCollapsed && selection.containsNode(screenText, true);
}

function dropSelection() {
  if (hasSelection()) {
    getSelection()?.removeAllRanges();
  }
}

/**
 * Brings the text up to date, unless the user is selecting some of it.
 * @param {string} hintLine
 */
function showText(hintLine) {
  if (hasSelection()) {
    return;
  }
  const lines = [...rowTexts, hintLine].map((line) => `${line}\n`);
  if (screenText.children.length !== lines.length) {
    screenText.replaceChildren(...lines.map(() => create("span", "")));
  }
  for (const [y, row] of [...screenText.children].entries()) {
    if (row.textContent !== lines[y]) {
      row.textContent = lines[y];
    }
  }
}

/**
 * Returns the cell beneath a place in the window.
 * @param {{clientX: number, clientY: number}} place
 * @returns {{x: number, y: number}}
 */
function cellAt({ clientX, clientY }) {
  const { left, top } = screenArea.getBoundingClientRect();
  return {
    x: Math.floor(((clientX - left) * devicePixelRatio) / shownSize.cellWidth),
    y: Math.floor(((clientY - top) * devicePixelRatio) / shownSize.cellHeight),
  };
}

/**
 * Reports whether a picture lies beneath a place in the window.
 * @param {{clientX: number, clientY: number}} place
 */
function isOnPicture({ clientX, clientY }) {
  const { left, top } = screenArea.getBoundingClientRect();
  const x = (clientX - left) * devicePixelRatio;
  const y = (clientY - top) * devicePixelRatio;
  const opacity = contextOf(characters).getImageData(x, y, 1, 1).data[3];
  return opacity < 255;
}

/**
 * Reports whether a cell holds part of a word or a number.
 * @param {{x: number, y: number}} cell
 */
function isOnWord({ x, y }) {
  return /[\p{L}\p{N}]/u.test([...(rowTexts[y] ?? "")][x] ?? "");
}
