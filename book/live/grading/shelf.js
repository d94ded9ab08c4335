// The teacher's files, read a block at a time. The module asks for a few bytes here and
// there, and each trip to the browser takes far longer than a block does to copy.

const BLOCK_BYTES = 2 ** 20;
const MAX_BLOCKS = 64;

/** @type {new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer }} Workers have it. */
const Reader = Reflect.get(globalThis, "FileReaderSync");

export class Shelf {
  /** @type {Map<string, Uint8Array>} The oldest comes first. */
  #blocks = new Map();
  #files;

  /** @param {Blob[]} files */
  constructor(files) {
    this.#files = files;
  }

  /**
   * Up to `length` bytes. It throws if the file has gone, or has changed.
   *
   * @param {number} file
   * @param {number} offset
   * @param {number} length
   */
  read(file, offset, length) {
    const within = offset % BLOCK_BYTES;
    return this.#block(file, offset - within).subarray(within, within + length);
  }

  /**
   * @param {number} file
   * @param {number} start
   */
  #block(file, start) {
    const key = `${file} ${start}`;
    const known = this.#blocks.get(key);
    if (known) return known;

    const whole = /** @type {Blob} */ (this.#files[file]);
    const piece =
      whole.size <= BLOCK_BYTES ? whole : whole.slice(start, start + BLOCK_BYTES);
    const block = new Uint8Array(new Reader().readAsArrayBuffer(piece));
    const [oldest] = this.#blocks.keys();
    if (oldest && this.#blocks.size === MAX_BLOCKS) this.#blocks.delete(oldest);
    this.#blocks.set(key, block);
    return block;
  }
}
