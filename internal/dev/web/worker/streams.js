// The program's standard streams, and the port through which it talks to the page.

/** @typedef {(error: unknown, result?: unknown) => void} Callback */

const Stream = { input: 0, output: 1, errors: 2, port: 3 };
const portPath = "/dev/page";
const decoder = new TextDecoder();

let isPortOpen = false;
/** The events, a line of JSON each, that the program has not read. */
let unread = new Uint8Array();
/** @type {(() => void) | undefined} Ends a read that waits for an event. */
let finishRead;

/** @type {(message: FromWorker, transfer?: Transferable[]) => void} */
function tellPage(message, transfer = []) {
  postMessage(message, transfer);
}

/** @param {PageEvent} event */
function deliver(event) {
  const line = new TextEncoder().encode(`${JSON.stringify(event)}\n`);
  const all = new Uint8Array(unread.length + line.length);
  all.set(unread);
  all.set(line, unread.length);
  unread = all;
  finishRead?.();
}

/**
 * @param {Uint8Array} into
 * @param {Callback} done
 */
function readEvents(into, done) {
  finishRead = undefined;
  if (unread.length === 0) {
    finishRead = () => readEvents(into, done);
    return;
  }
  const bytes = unread.subarray(0, into.length);
  unread = unread.subarray(bytes.length);
  into.set(bytes);
  done(null, bytes.length);
}

/** @type {(id: number, bytes: Uint8Array<ArrayBuffer>) => number} */
function writeStream(id, bytes) {
  const length = bytes.length;
  if (id === Stream.port) {
    tellPage({ type: "message", bytes }, [bytes.buffer]);
  } else {
    tellPage({ type: "output", text: decoder.decode(bytes, { stream: true }) });
  }
  return length;
}

/**
 * Returns an operation as Go calls it, with a callback as its last argument.
 * @param {string} name
 * @param {(...values: never[]) => unknown} operation
 */
function withCallback(name, operation) {
  return (/** @type {unknown[]} */ ...values) => {
    const done = /** @type {Callback} */ (values.pop());
    const [id, bytes] = /** @type {[unknown, Uint8Array<ArrayBuffer>]} */ (values);
    if (name === "open" && id === portPath && !isPortOpen) {
      isPortOpen = true; // So no link can name it as a file.
      done(null, Stream.port);
    } else if (name === "read" && id === Stream.port) {
      readEvents(bytes, done);
    } else if (name === "read" && id === Stream.input) {
      done(null, 0);
    } else if (name === "write" && Number(id) <= Stream.port) {
      done(null, writeStream(Number(id), bytes));
    } else {
      callOperation(() => operation(.../** @type {never[]} */ (values)), done);
    }
  };
}

/**
 * @param {() => unknown} operation
 * @param {Callback} done
 */
function callOperation(operation, done) {
  let result;
  try {
    result = operation();
  } catch (error) {
    done(error);
    return;
  }
  done(null, result);
}
