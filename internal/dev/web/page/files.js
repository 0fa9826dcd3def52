// The files that the program can read: the course's, those that the user has chosen, and those that it has written.

const homeFolder = "/home/";
const courseFolder = "/course/";

/**
 * What the builder has packed. Each file has its bytes in base 64, and perhaps a command line that opens it.
 * @type {{line: string, files: {name: string, bytes: string, title: string, line: string}[]}}
 */
const course = JSON.parse(byId("course", HTMLScriptElement).text);

/** @type {Files} */
const files = new Map(course.files.map(({ name, bytes }) => [courseFolder + name, fromBase64(bytes)]));

/**
 * @param {string} text
 * @returns {Uint8Array<ArrayBuffer>}
 */
function fromBase64(text) {
  if (typeof Uint8Array.fromBase64 === "function") {
    return Uint8Array.fromBase64(text); // Much faster, but only in newer browsers.
  }
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i++) {
    bytes[i] = binary.charCodeAt(i);
  }
  return bytes;
}

/** Returns how many bytes the program may use. A phone ends a tab that takes much more, without a word. */
function memoryLimit() {
  const megabyte = 2 ** 20;
  const gigabytes = "deviceMemory" in navigator ? Number(navigator.deviceMemory) : 0;
  const guess = isTouchScreen.matches ? 512 : 2048;
  return Math.min(Math.max(gigabytes * 192 || guess, 256), 2048) * megabyte;
}

/**
 * @param {number} bytes
 * @returns {string}
 */
function inMegabytes(bytes) {
  return `${Math.round(bytes / 2 ** 20)} MB`;
}

/**
 * Opens files that have been dropped or chosen.
 * @param {File[]} chosen
 */
async function openFiles(chosen) {
  const largest = memoryLimit() / 8; // Reading a table takes several times its size.
  for (const file of chosen) {
    if (file.size > largest) {
      const sizes = `${file.name} has ${inMegabytes(file.size)}, and this device can open ${inMegabytes(largest)}`;
      alert(`${sizes}. Open it with the terminal program.`);
      return;
    }
    try {
      files.set(homeFolder + file.name, new Uint8Array(await file.arrayBuffer()));
    } catch {
      alert(`${file.name} cannot be read. If it is a folder, choose the files in it.`);
      return;
    }
  }
  if (chosen.length > 0 && mayLeave()) {
    start({ line: "", files: chosen.map(({ name }) => name) });
  }
}

/**
 * Hands a file to the browser to save.
 * @param {string} path
 * @param {Uint8Array<ArrayBuffer>} bytes
 */
function download(path, bytes) {
  const anchorElement = create("a", "");
  anchorElement.download = path.slice(path.lastIndexOf("/") + 1);
  anchorElement.href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  anchorElement.click();
  setTimeout(() => URL.revokeObjectURL(anchorElement.href), 60_000);
}

/**
 * Offers the files that a command line has written. A link never starts a download by itself.
 * @param {Files} written
 */
function offerDownloads(written) {
  const results = [...written].filter(([path]) => !path.includes("/.")); // The others are the program's own.
  const buttons = results.map(([path, bytes]) =>
    createButton(() => download(path, bytes), `Download ${path.replace(homeFolder, "")}`),
  );
  byId("downloads", HTMLElement).replaceChildren(...buttons);
}

function listenForFiles() {
  const chooser = byId("chosen", HTMLInputElement);
  byId("choose", HTMLButtonElement).addEventListener("click", () => chooser.click());
  chooser.addEventListener("change", () => {
    const chosen = [...(chooser.files ?? [])];
    chooser.value = ""; // So that the same file can be chosen again.
    void openFiles(chosen);
  });
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    void openFiles([...(event.dataTransfer?.files ?? [])]);
  });
}
