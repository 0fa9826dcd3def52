/** @param {string} line */
function startLine(line) {
  if (mayLeave()) {
    void start({ line: line || course.line, files: [] });
  }
}

function listenToStart() {
  const openable = course.files.filter(({ line }) => line !== "");
  const material = openable.map(({ title, line }) => createButton(() => startLine(line), title));
  byId("material", HTMLElement).replaceChildren(...material);
  for (const button of startSection.querySelectorAll("button[data-line]")) {
    button.addEventListener("click", () => startLine(button.getAttribute("data-line") ?? ""));
  }
  byId("command", HTMLFormElement).addEventListener("submit", (event) => {
    event.preventDefault();
    startLine(byId("line", HTMLInputElement).value);
  });
  againButton.addEventListener("click", () => (worker ? finish(true) : void start({ ...lastCommand })));
}

listenToStart();
listenToKeyboard();
listenToPointers();
listenToMenu();
listenForFiles();
watchScreen(() => {
  send({ type: "size", size: measureScreen() });
  fitHints();
});
document.addEventListener("visibilitychange", () => send({ type: document.hidden ? "hidden" : "visible" }));
addEventListener("hashchange", () => startLine(linkedLine()));
addEventListener("beforeunload", (event) => {
  if (isUnsaved) {
    event.preventDefault();
  }
});
startLine(linkedLine());
