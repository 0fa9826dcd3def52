// The program runs in a worker, which is started anew for each command line.

/** @typedef {{line: string, files: string[]}} Command A command line, or else files to open. */

const output = byId("output", HTMLElement);
const againButton = byId("again", HTMLButtonElement);
const startSection = byId("start", HTMLElement);

/** @type {Promise<WebAssembly.Module> | undefined} */
let compiled;
/** @type {Worker | undefined} */
let worker;
/** @type {Command} */
let lastCommand = { line: "", files: [] };
let isUnsaved = false;

async function compileProgram() {
  const source = byId("program", HTMLScriptElement);
  const packed = new Blob([fromBase64(source.text)]);
  source.remove();
  const unpacked = packed.stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compileStreaming(new Response(unpacked, { headers: { "Content-Type": "application/wasm" } }));
}

/** @param {PageEvent} event */
function send(event) {
  /** @type {ToWorker} */
  const message = { event };
  worker?.postMessage(message);
}

/** Reports whether the live view is on show. */
function isLive() {
  return document.body.classList.contains("live");
}

/** Asks before anything is lost. */
function mayLeave() {
  return !isUnsaved || confirm("That ends this run, whose map is not saved. The key w saves it. Go on?");
}

/** @param {Command} command */
async function start(command) {
  lastCommand = command;
  if (command.line !== (linkedLine() || course.line)) {
    setAddress(command.line, "pushState");
  }
  byId("line", HTMLInputElement).value = command.line;
  stopProgram();
  output.textContent = "";
  output.dataset.state = "Starting…";
  startSection.hidden = true;
  againButton.hidden = true;
  offerDownloads(new Map());
  try {
    compiled ??= compileProgram();
    const module = await compiled;
    if (lastCommand === command) {
      launch(module, command);
    }
  } catch (error) {
    const needs = "It needs WebAssembly, in Chrome 111, Firefox 113, Safari 16.4 or later";
    fail(`this browser cannot run the page (${error}). ${needs}; or use the terminal program.`);
  }
}

/**
 * @param {WebAssembly.Module} module
 * @param {Command} command
 */
function launch(module, command) {
  const script = URL.createObjectURL(new Blob([byId("worker", HTMLScriptElement).text], { type: "text/javascript" }));
  worker = new Worker(script);
  worker.onmessage = (event) => hearWorker(event.data);
  worker.onerror = (event) => fail(`the program has failed (${event.message}).`);
  /** @type {ToWorker} */
  const message = { module, files, memory: memoryLimit() };
  worker.postMessage(message);
  send({ type: "start", ...command, size: measureScreen() });
  send({ type: document.hidden ? "hidden" : "visible" });
  output.dataset.state = "Running…";
  againButton.textContent = "Stop";
  againButton.hidden = false;
}

/** @param {FromWorker} message */
function hearWorker(message) {
  switch (message.type) {
    case "message":
      hearProgram(message.bytes);
      break;
    case "output":
      output.append(message.text);
      break;
    case "exit":
      for (const [path, bytes] of message.written) {
        files.set(path, bytes);
      }
      offerDownloads(message.written);
      finish(message.code === 0);
      break;
    case "memory":
      fail(
        `this needs more than the ${inMegabytes(memoryLimit())} of memory that the page may use on this device. ` +
          "Take fewer cities or seeds, or use the terminal program.",
      );
      break;
  }
}

/**
 * Acts on a message: the length of its header, the header as JSON, and a body.
 * @param {Uint8Array<ArrayBuffer>} bytes
 */
function hearProgram(bytes) {
  const bodyStart = 4 + new DataView(bytes.buffer).getUint32(0, true);
  /** @type {Header} */
  const header = JSON.parse(new TextDecoder().decode(bytes.subarray(4, bodyStart)));
  if (header.frame) {
    show(header.frame, new Float32Array(bytes.buffer, bodyStart));
  } else if (header.link) {
    void copyLink(header.link);
  } else if (header.download) {
    download(header.download, bytes.slice(bodyStart));
  } else if (header.closed) {
    leaveLiveView();
  }
}

/**
 * @param {Frame} frame
 * @param {Float32Array} body
 */
function show(frame, body) {
  document.body.classList.add("live");
  startSection.hidden = false;
  showFrame(frame, body);
  showButtons(frame);
  showTyping(frame.typing, frame.needsText);
  showText(hintLine());
  isUnsaved = frame.unsaved;
  const notice = byId("notice", HTMLElement);
  if (notice.textContent !== frame.notice) {
    notice.textContent = frame.notice;
  }
  // The program waits for this. Every other refresh of the display is enough, and leaves a phone time to solve.
  requestAnimationFrame(() => requestAnimationFrame(() => send({ type: "shown" })));
}

function leaveLiveView() {
  isUnsaved = false;
  menu.close();
  showTyping(false, false);
  screenText.replaceChildren();
  document.body.classList.remove("live");
  document.documentElement.removeAttribute("style");
  byId("report", HTMLElement).append(startSection);
}

function stopProgram() {
  if (worker) {
    worker.onmessage = null;
    worker.onerror = null;
    worker.terminate();
  }
  worker = undefined;
  leaveLiveView();
}

/**
 * Shows what the program has printed, and the ways to start again.
 * @param {boolean} isWorthRepeating
 */
function finish(isWorthRepeating) {
  stopProgram();
  output.dataset.state = "";
  screenText.textContent = output.textContent;
  startSection.hidden = false;
  againButton.textContent = "Start again";
  againButton.hidden = !isWorthRepeating;
  againButton.focus();
}

/** @param {string} why */
function fail(why) {
  output.append(`antscope: ${why}\n`);
  finish(false);
}
