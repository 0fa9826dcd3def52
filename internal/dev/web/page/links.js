// A link is the page's address, a #, and a command line.

/** Returns the command line in the page's address. */
function linkedLine() {
  const encoded = location.hash.slice(1);
  try {
    return decodeURIComponent(encoded);
  } catch {
    return encoded.replaceAll("%20", " "); // It has a % of its own, as in --target 2%.
  }
}

/**
 * Puts a command line in the page's address, and returns that.
 * @param {string} line
 * @param {"pushState" | "replaceState"} how The first leaves the present address for the browser's back button.
 * @returns {string}
 */
function setAddress(line, how) {
  const address = new URL(location.href);
  // Programs that find links in a text often end one at a quote or a bracket.
  address.hash = encodeURIComponent(line)
    .replace(/['()]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`)
    .replace(/%3A|%3D|%2C/g, decodeURIComponent);
  try {
    history[how](null, "", address);
  } catch {
    // A page that is shown inside another may not change its address.
  }
  return address.href;
}

/**
 * Copies the link to a command line. Where the browser does not allow that, it shows the link.
 * @param {string} line
 */
async function copyLink(line) {
  const link = setAddress(line, "replaceState");
  try {
    await navigator.clipboard.writeText(link);
    send({ type: "copied" });
  } catch {
    const field = byId("link", HTMLInputElement);
    field.value = link;
    byId("copy", HTMLButtonElement).onclick = () => {
      field.select();
      document.execCommand("copy"); // A page on plain http has no other way.
    };
    byId("sharing", HTMLDialogElement).showModal();
  }
}
