// Keys, pasted text, and the keyboard of a phone.

const typingField = byId("typing", HTMLInputElement);
const isTouchScreen = matchMedia("(pointer: coarse)");

/** @type {Record<string, string>} Bubble Tea's names for the keys that are not characters. */
const keyNames = {
  ArrowUp: "up",
  ArrowDown: "down",
  ArrowLeft: "left",
  ArrowRight: "right",
  Enter: "enter",
  Escape: "esc",
  Backspace: "backspace",
  Delete: "delete",
  Home: "home",
  End: "end",
  PageUp: "pgup",
  PageDown: "pgdown",
  Tab: "tab",
};

/** What of the typing field's text the program has been sent. */
let typedSoFar = "";

/**
 * Returns the program's name for a key, or "" if the key is the browser's.
 * @param {KeyboardEvent} event
 * @returns {string}
 */
function nameOfKey(event) {
  const isCharacter = [...event.key].length === 1;
  // AltGr, and Option on a Mac, type characters such as [ on many keyboards.
  const isComposed = isCharacter && (event.getModifierState("AltGraph") || (event.altKey && /[^\w ]/.test(event.key)));
  if (event.metaKey || event.isComposing || ((event.ctrlKey || event.altKey) && !isComposed)) {
    return "";
  }
  if (event.target instanceof HTMLButtonElement && ["Enter", " ", "Tab"].includes(event.key)) {
    return "";
  }
  if (event.target === typingField && (isCharacter || (event.key === "Backspace" && typingField.value !== ""))) {
    return ""; // It arrives as a change of the field.
  }
  if (event.key === "Tab" && (event.shiftKey || !isOffered("tab"))) {
    return "";
  }
  const name = isCharacter ? event.key : (keyNames[event.key] ?? "");
  return event.shiftKey && event.key.startsWith("Arrow") ? `shift+${name}` : name;
}

/**
 * Offers a phone's keyboard while a prompt is open.
 * @param {boolean} isOpen
 * @param {boolean} isNeeded Whether to raise it at once. It would hide a list that can be tapped.
 */
function showTyping(isOpen, isNeeded) {
  const isWanted = isOpen && isTouchScreen.matches;
  if (typingField.hidden === !isWanted) {
    return;
  }
  typingField.hidden = !isWanted;
  typingField.value = "";
  typedSoFar = "";
  if (isWanted && isNeeded) {
    typingField.focus();
  }
  fitHints();
}

/** Sends the keys that make the last change of the typing field. A phone's keyboard may replace a whole word. */
function sendTyping() {
  const before = [...typedSoFar];
  const after = [...typingField.value];
  let kept = 0;
  while (kept < before.length && before[kept] === after[kept]) {
    kept++;
  }
  for (const key of [...before.slice(kept).fill("backspace"), ...after.slice(kept)]) {
    send({ type: "key", text: key });
  }
  typedSoFar = typingField.value;
}

function listenToKeyboard() {
  const isListening = () => isLive() && !document.querySelector("dialog[open]");
  document.addEventListener("keydown", (event) => {
    const name = isListening() ? nameOfKey(event) : "";
    if (name) {
      event.preventDefault();
      dropSelection();
      send({ type: "key", text: name });
    }
  });
  document.addEventListener("paste", (event) => {
    if (isListening() && event.target !== typingField) {
      send({ type: "text", text: event.clipboardData?.getData("text") ?? "" });
    }
  });
  typingField.addEventListener("input", sendTyping);
}
