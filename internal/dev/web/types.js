// What the page, its worker and the program tell each other. The Go side is package internal/browser.

/**
 * @typedef {object} Size The screen, in cells.
 * @property {number} columns
 * @property {number} rows
 * @property {number} cellWidth In device pixels, as are all places in a frame.
 * @property {number} cellHeight
 * @property {boolean} light Whether the user prefers a light background.
 */

/** @typedef {"press" | "move" | "release" | "up" | "down"} MouseAction The last two turn the wheel. */

/**
 * @typedef {{type: "start", line: string, files: string[], size: Size}
 *   | {type: "size", size: Size}
 *   | {type: "key" | "text", text: string}
 *   | {type: "mouse", action: MouseAction, x: number, y: number}
 *   | {type: "shown" | "copied" | "hidden" | "visible"}} PageEvent
 */

/**
 * @typedef {object} Layer A canvas that lies beneath the characters.
 * @property {string} name
 * @property {[number, number, number, number]} box Its left, top, width and height.
 * @property {[number, number]} [steps] Where its drawing starts and ends in the body, if it has changed.
 */

/**
 * @typedef {object} Hint Some keys with one meaning.
 * @property {{label: string, key: string}[]} presses
 * @property {string} meaning
 * @property {number} rank Where not all fit, those of the highest rank go first.
 * @property {string} [group]
 */

/**
 * @typedef {object} Frame What has changed on the screen.
 * @property {Size} size
 * @property {Record<string, string>} [colours] By the name of a CSS variable.
 * @property {Layer[]} layers
 * @property {[number, number]} steps Those that draw the rows that have changed.
 * @property {Record<string, string>} rows Their text, by number.
 * @property {Hint[]} [hints]
 * @property {Hint[]} [keys]
 * @property {string} notice
 * @property {boolean} typing Whether a prompt is open.
 * @property {boolean} needsText Whether it offers nothing to choose.
 * @property {boolean} unsaved Whether closing the page would lose something.
 */

/** @typedef {{frame?: Frame, link?: string, download?: string, closed?: boolean}} Header */

/** @typedef {Map<string, Uint8Array<ArrayBuffer>>} Files By path. */

/** @typedef {{module: WebAssembly.Module, files: Files, memory: number} | {event: PageEvent}} ToWorker */

/**
 * @typedef {{type: "message", bytes: Uint8Array<ArrayBuffer>}
 *   | {type: "output", text: string}
 *   | {type: "exit", code: number, written: Files}
 *   | {type: "memory"}} FromWorker
 */
