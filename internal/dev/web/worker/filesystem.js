// Go reads and writes files through the functions of Node's module fs. These are the ones that it needs, in memory.

/** @typedef {{bytes: Uint8Array<ArrayBuffer>, size: number, id: number, changedAt: number, isFolder: boolean}} Entry */
/** @typedef {{entry: Entry, position: number, appends: boolean}} Handle */

const workingFolder = "/home";
const openFlags = {
  O_WRONLY: 1,
  O_RDWR: 2,
  O_CREAT: 64,
  O_EXCL: 128,
  O_TRUNC: 512,
  O_APPEND: 1024,
  O_DIRECTORY: 65536,
};

/** @type {Map<string, Entry>} By absolute path. */
const entries = new Map();
/** @type {Map<number, Handle>} */
const handles = new Map();
let lastId = 10; // Beneath it are the standard streams and the port.

/**
 * @param {string} code
 * @returns {never}
 */
function refuse(code) {
  throw Object.assign(new Error(code), { code });
}

/**
 * @param {string} path
 * @returns {string}
 */
function resolve(path) {
  const parts = [];
  for (const part of (path.startsWith("/") ? path : `${workingFolder}/${path}`).split("/")) {
    if (part === "..") {
      parts.pop();
    } else if (part !== "" && part !== ".") {
      parts.push(part);
    }
  }
  return `/${parts.join("/")}`;
}

/**
 * @param {string} path
 * @returns {Entry}
 */
function find(path) {
  return entries.get(resolve(path)) ?? refuse("ENOENT");
}

/**
 * @param {number} id
 * @returns {Handle}
 */
function handleOf(id) {
  return handles.get(id) ?? refuse("EBADF");
}

/**
 * Makes a file, or without bytes a folder.
 * @param {string} path
 * @param {Uint8Array<ArrayBuffer>} [bytes]
 * @returns {Entry}
 */
function add(path, bytes) {
  lastId++;
  const entry = {
    bytes: bytes ?? new Uint8Array(),
    size: bytes?.length ?? 0,
    id: lastId,
    changedAt: 0,
    isFolder: !bytes,
  };
  entries.set(resolve(path), entry);
  return entry;
}

/**
 * Checks that a path is free, and that its folder exists.
 * @param {string} path
 */
function checkNew(path) {
  if (entries.has(resolve(path))) {
    refuse("EEXIST");
  }
  if (!find(`${path}/..`).isFolder) {
    refuse("ENOTDIR");
  }
}

/** @param {Entry} entry */
function describe({ id, size, changedAt, isFolder }) {
  const mode = isFolder ? 0o040777 : 0o100666;
  const times = { atimeMs: changedAt, mtimeMs: changedAt, ctimeMs: changedAt };
  const unused = { dev: 1, rdev: 0, nlink: 1, uid: 0, gid: 0, blksize: 4096, blocks: 0 };
  return { ino: id, size, mode, isDirectory: () => isFolder, ...times, ...unused };
}

/**
 * @param {string} folder
 * @returns {string[]}
 */
function namesIn(folder) {
  const prefix = resolve(folder).replace(/\/?$/, "/");
  const within = [...entries.keys()].filter((path) => path.startsWith(prefix));
  return within.map((path) => path.slice(prefix.length)).filter((name) => name !== "" && !name.includes("/"));
}

/** Each of these returns its result, or throws an error with a code. */
const operations = {
  /** @type {(path: string, flags: number) => number} */
  open(path, flags) {
    if (flags & openFlags.O_CREAT && (flags & openFlags.O_EXCL || !entries.has(resolve(path)))) {
      checkNew(path);
      add(path, new Uint8Array()).changedAt = Date.now();
    }
    const entry = find(path);
    if (entry.isFolder && flags & (openFlags.O_WRONLY | openFlags.O_RDWR)) {
      refuse("EISDIR");
    }
    if (flags & openFlags.O_TRUNC) {
      entry.size = 0;
    }
    lastId++;
    handles.set(lastId, { entry, position: 0, appends: (flags & openFlags.O_APPEND) !== 0 });
    return lastId;
  },
  /** @type {(id: number, into: Uint8Array, offset: number, length: number, position: number | null) => number} */
  read(id, into, offset, length, position) {
    const handle = handleOf(id);
    if (handle.entry.isFolder) {
      refuse("EISDIR");
    }
    const from = position ?? handle.position;
    const bytes = handle.entry.bytes.subarray(from, Math.min(from + length, handle.entry.size));
    into.set(bytes, offset);
    handle.position += position === null ? bytes.length : 0;
    return bytes.length;
  },
  /** @type {(id: number, bytes: Uint8Array, offset: number, length: number, position: number | null) => number} */
  write(id, bytes, offset, length, position) {
    const handle = handleOf(id);
    const entry = handle.entry;
    const from = position ?? (handle.appends ? entry.size : handle.position);
    if (from + length > entry.bytes.length) {
      const larger = new Uint8Array(Math.max(from + length, 2 * entry.bytes.length));
      larger.set(entry.bytes);
      entry.bytes = larger;
    }
    entry.bytes.set(bytes.subarray(offset, offset + length), from);
    entry.size = Math.max(entry.size, from + length);
    entry.changedAt = Date.now();
    handle.position += position === null ? length : 0;
    return length;
  },
  readdir: namesIn,
  /** @type {(path: string) => void} */
  mkdir(path) {
    checkNew(path);
    add(path);
  },
  /** @type {(from: string, to: string) => void} */
  link(from, to) {
    checkNew(to);
    entries.set(resolve(to), find(from));
  },
  /** @type {(from: string, to: string) => void} */
  rename(from, to) {
    const entry = find(from).isFolder ? refuse("EISDIR") : find(from);
    entries.delete(resolve(from));
    entries.set(resolve(to), entry);
  },
  /** @type {(path: string) => boolean} */
  unlink: (path) => (find(path).isFolder ? refuse("EISDIR") : entries.delete(resolve(path))),
  /** @type {(path: string) => boolean} */
  rmdir: (path) => (find(path) && namesIn(path).length > 0 ? refuse("ENOTEMPTY") : entries.delete(resolve(path))),
  /** @type {(id: number) => boolean} */
  close: (id) => handles.delete(id),
  /** @type {(path: string) => object} */
  stat: (path) => describe(find(path)),
  /** @type {(path: string) => object} */
  lstat: (path) => describe(find(path)),
  /** @type {(id: number) => object} */
  fstat: (id) => describe(handleOf(id).entry),
  fsync() {},
};

/**
 * Fills the file system.
 * @param {Files} files
 */
function mount(files) {
  for (const folder of ["/", "/tmp", "/course", workingFolder]) {
    add(folder);
  }
  for (const [path, bytes] of files) {
    for (let folder = resolve(`${path}/..`); !entries.has(folder); folder = resolve(`${folder}/..`)) {
      add(folder);
    }
    add(path, bytes);
  }
}

/**
 * Returns the files that the program has written, but for temporary ones.
 * @returns {Files}
 */
function writtenFiles() {
  const written = [...entries].filter(([path, entry]) => entry.changedAt > 0 && !path.startsWith("/tmp/"));
  return new Map(written.map(([path, entry]) => [path, entry.bytes.slice(0, entry.size)]));
}
