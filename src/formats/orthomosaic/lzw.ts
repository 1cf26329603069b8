/** TIFF's LZW, which most mapping programs write. The geotiff package's own decoder takes many times as long. */
import { BaseDecoder } from 'geotiff';

const CLEAR = 256;
const END = 257;
const MOST_CODES = 4096;

/** Every entry of the dictionary has been written out before, so it is kept as a place in the output. */
export function unpackLzw(packed: Uint8Array, size: number): Uint8Array<ArrayBuffer> {
  const out = new Uint8Array(size);
  const starts = new Int32Array(MOST_CODES);
  const lengths = new Int32Array(MOST_CODES);
  let codes = END + 1;
  let codeBits = 9;
  let held = 0;
  let heldBits = 0;
  let read = 0;
  let written = 0;
  while (written < size) {
    for (; heldBits < codeBits && read < packed.length; heldBits += 8) held = (held << 8) | packed[read++];
    if (heldBits < codeBits) break;
    heldBits -= codeBits;
    const code = (held >>> heldBits) & ((1 << codeBits) - 1);
    if (code === END) break;
    if (code === CLEAR) {
      codes = END + 1;
      codeBits = 9;
      continue;
    }
    if (code >= codes) throw new RangeError('An LZW code is not in the dictionary.');
    const start = written;
    if (code < CLEAR) out[written++] = code;
    else for (let i = starts[code], end = i + lengths[code]; i < end; i++) out[written++] = out[i];
    if (codes < MOST_CODES) {
      // The next entry is what was just written, and the byte that will follow it.
      starts[codes] = start;
      lengths[codes++] = written - start + 1;
      if (codes === 1 << codeBits && codeBits < 12) codeBits++;
    }
  }
  return out.subarray(0, written);
}

export class LzwDecoder extends BaseDecoder {
  blockBytes = 0;

  override decodeBlock(buffer: ArrayBufferLike): ArrayBuffer {
    const bytes = unpackLzw(new Uint8Array(buffer), this.blockBytes);
    return bytes.length === this.blockBytes ? bytes.buffer : bytes.slice().buffer;
  }
}
