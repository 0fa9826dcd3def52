// The keys as buttons: those of the hint line beneath the screen, and all of them in the menu.

const hintBar = byId("hints", HTMLElement);
const menu = byId("menu", HTMLDialogElement);

/** @type {Hint[]} */
let hints = [];
/** @type {Hint[]} */
let allKeys = [];

/**
 * Returns a button for each key of a hint.
 * @param {Hint} hint
 * @returns {HTMLElement}
 */
function buttonsFor({ presses, meaning }) {
  const buttons = presses.map(({ label, key }) => {
    const button = createButton(() => pressButton(key), create("kbd", "", label));
    button.ariaLabel = `${label}: ${meaning}`;
    // The keyboard stays with the screen or the prompt, so that space does not press this button again.
    button.addEventListener("mousedown", (event) => event.preventDefault());
    return button;
  });
  if (buttons.length > 1) {
    return create("span", "key", ...buttons, create("span", "meaning", meaning));
  }
  buttons[0].append(` ${meaning}`);
  return create("span", "key", ...buttons);
}

/** @param {string} key */
function pressButton(key) {
  menu.close();
  send({ type: "key", text: key });
}

/** @param {Frame} frame */
function showButtons(frame) {
  allKeys = frame.keys ?? allKeys;
  if (frame.hints) {
    hints = frame.hints;
    fitHints();
  }
}

/** Shows as many hints as fit. */
function fitHints() {
  const shown = hints.map(buttonsFor);
  hintBar.replaceChildren(...shown);
  for (const element of shown) {
    element.hidden = true;
  }
  const mostNeeded = [...hints.keys()].sort((a, b) => hints[a].rank - hints[b].rank);
  for (const index of mostNeeded) {
    shown[index].hidden = false;
    shown[index].hidden = hintBar.scrollHeight > hintBar.clientHeight;
  }
}

/** Returns the hints as a terminal has them. */
function hintLine() {
  return hints.map(({ presses, meaning }) => `${presses.map(({ label }) => label).join(" ")} ${meaning}`).join("  ");
}

/**
 * Reports whether the program now has a use for a key.
 * @param {string} name
 */
function isOffered(name) {
  return [...hints, ...allKeys].some(({ presses }) => presses.some(({ key }) => key === name));
}

function openMenu() {
  const groups = [...new Set(allKeys.map(({ group }) => group))].flatMap((name) => {
    const members = allKeys.filter(({ group }) => group === name);
    return [create("h2", "", name ?? ""), create("p", "choices", ...members.map(buttonsFor))];
  });
  const keyList = byId("all-keys", HTMLElement);
  keyList.replaceChildren(...groups);
  keyList.before(startSection);
  menu.showModal();
}

function listenToMenu() {
  const opener = byId("open-menu", HTMLButtonElement);
  opener.addEventListener("click", openMenu);
  menu.addEventListener("close", () => opener.blur());
  menu.addEventListener("click", (event) => {
    const { left, right, top, bottom } = menu.getBoundingClientRect();
    const isInside = event.x >= left && event.x <= right && event.y >= top && event.y <= bottom;
    if (event.target === menu && !isInside) {
      menu.close();
    }
  });
}
