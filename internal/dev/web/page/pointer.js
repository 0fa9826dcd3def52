// The mouse, and fingers, which the program also sees as a mouse.

/** @typedef {{clientX: number, clientY: number}} Place */

/** How far a finger may slip in a tap, in CSS pixels. */
const tapSlip = 10;
/** How far two fingers spread for one turn of the wheel. */
const pinchRatio = 1.25;
/** How far a wheel or a touchpad scrolls for one turn, in CSS pixels. */
const wheelTurn = 50;

/** @type {Map<number, Place>} */
const fingers = new Map();
/** @type {"none" | "tap" | "drag" | "scroll" | "pinch"} What the fingers or the mouse are doing. */
let gesture = "none";
/** @type {Place} Where it began, or where it last scrolled. */
let anchor = { clientX: 0, clientY: 0 };
let pinchWidth = 0;
let scrolled = 0;

/**
 * @param {MouseAction} action
 * @param {Place} place
 */
function sendMouse(action, place) {
  send({ type: "mouse", action, ...cellAt(place) });
}

/**
 * @param {Place} a
 * @param {Place} b
 */
function distance(a, b) {
  return Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
}

/** @param {PointerEvent} event */
function pointerDown(event) {
  if (event.button !== 0) {
    return;
  }
  if (event.pointerType === "mouse") {
    gesture = "drag";
    sendMouse("press", event);
    return;
  }
  fingers.set(event.pointerId, event);
  const [first, second] = fingers.values();
  if (!second) {
    gesture = "tap";
    anchor = event;
    return;
  }
  if (gesture === "drag") {
    sendMouse("release", first);
  }
  gesture = "pinch";
  pinchWidth = distance(first, second);
}

/** @param {PointerEvent} event */
function pointerMove(event) {
  if (fingers.has(event.pointerId)) {
    fingers.set(event.pointerId, event);
  }
  if (gesture === "tap" && distance(anchor, event) > tapSlip) {
    const isSideways = Math.abs(event.clientX - anchor.clientX) > Math.abs(event.clientY - anchor.clientY);
    gesture = isSideways || isOnPicture(anchor) ? "drag" : "scroll";
    if (gesture === "drag") {
      sendMouse("press", anchor);
    }
  }
  if (gesture === "drag") {
    sendMouse("move", event);
  } else if (gesture === "scroll") {
    scrollWithFinger(event);
  } else if (gesture === "pinch") {
    pinch();
  }
}

/** @param {Place} place */
function scrollWithFinger(place) {
  const moved = place.clientY - anchor.clientY;
  if (Math.abs(moved) >= shownSize.cellHeight / devicePixelRatio) {
    sendMouse(moved > 0 ? "up" : "down", anchor);
    anchor = place;
  }
}

function pinch() {
  const [first, second] = fingers.values();
  const width = second ? distance(first, second) : pinchWidth;
  if (width > pinchWidth * pinchRatio || width < pinchWidth / pinchRatio) {
    const middle = { clientX: (first.clientX + second.clientX) / 2, clientY: (first.clientY + second.clientY) / 2 };
    sendMouse(width > pinchWidth ? "up" : "down", middle);
    pinchWidth = width;
  }
}

/** @param {PointerEvent} event */
function pointerUp(event) {
  fingers.delete(event.pointerId);
  if (gesture === "tap" && event.type === "pointerup") {
    dropSelection();
    sendMouse("press", anchor);
    sendMouse("release", anchor);
  } else if (gesture === "drag") {
    sendMouse("release", event);
  }
  gesture = "none";
}

/** @param {WheelEvent} event */
function turnWheel(event) {
  if (event.ctrlKey || event.metaKey) {
    return; // That zooms the page.
  }
  event.preventDefault();
  scrolled += event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : event.deltaY * wheelTurn;
  if (Math.abs(scrolled) >= wheelTurn) {
    sendMouse(scrolled < 0 ? "up" : "down", event);
    scrolled = 0;
  }
}

function listenToPointers() {
  screenArea.addEventListener("pointerdown", pointerDown);
  screenArea.addEventListener("wheel", turnWheel, { passive: false });
  addEventListener("pointermove", pointerMove);
  addEventListener("pointerup", pointerUp);
  addEventListener("pointercancel", pointerUp);
  // A drag selects text only if it begins on a word. Elsewhere it moves a map, a city or a slider.
  screenArea.addEventListener("mousedown", (event) => {
    if (event.button === 0 && (!isOnWord(cellAt(event)) || isOnPicture(event))) {
      event.preventDefault();
      dropSelection();
    }
  });
}
