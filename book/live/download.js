// Handing a file to the browser to save.

/**
 * @param {string} name
 * @param {BlobPart} contents
 */
export function download(name, contents) {
  // With any other type, a browser might open the file as a page of this site.
  const file = new Blob([contents], { type: "application/octet-stream" });
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
