/**
 * What Go's wasm_exec.js puts in the worker. Its fs, process and path answer every call with an error.
 * @typedef {object} GoRuntime
 * @property {object} fs
 * @property {object} process
 * @property {object} path
 * @property {new () => {
 *   env: Record<string, string>,
 *   exit: (code: number) => void,
 *   importObject: {gojs: Record<string, (stack: number) => void>},
 *   run: (instance: WebAssembly.Instance) => Promise<void>,
 * }} Go
 */
const runtime = /** @type {GoRuntime} */ (/** @type {unknown} */ (globalThis));

/**
 * @param {WebAssembly.Module} module
 * @param {number} memoryLimit In bytes.
 */
async function runProgram(module, memoryLimit) {
  const calls = Object.entries(operations).map(([name, operation]) => [name, withCallback(name, operation)]);
  Object.assign(runtime.fs, Object.fromEntries(calls), { constants: openFlags, writeSync: writeStream });
  Object.assign(runtime.process, { cwd: () => workingFolder });
  Object.assign(runtime.path, { resolve });

  const go = new runtime.Go();
  // Near its soft limit Go collects garbage more often, and so stays beneath the hard one if it can.
  go.env = { HOME: workingFolder, ANTSCOPE_DATA: "/course", GOMEMLIMIT: String(Math.round(0.7 * memoryLimit)) };
  go.exit = (code) => {
    tellPage({ type: "exit", code, written: writtenFiles() });
    close();
  };

  // Go tells of each growth of its memory before it uses the new part, which is when a device must supply it.
  const noteGrowth = go.importObject.gojs["runtime.resetMemoryDataView"];
  go.importObject.gojs["runtime.resetMemoryDataView"] = (stack) => {
    const memory = instance.exports.mem;
    if (memory instanceof WebAssembly.Memory && memory.buffer.byteLength > memoryLimit) {
      tellPage({ type: "memory" });
      close();
      throw new RangeError("the memory limit has been reached");
    }
    noteGrowth(stack);
  };
  const instance = await WebAssembly.instantiate(module, go.importObject);
  await go.run(instance);
}

self.onmessage = (/** @type {MessageEvent<ToWorker>} */ { data }) => {
  if ("event" in data) {
    deliver(data.event);
    return;
  }
  mount(data.files);
  runProgram(data.module, data.memory).catch(reportError);
};
