// The format as docs/storage.md gives it, written apart from the product's code.

export function checksumOf(bytes: Uint8Array) {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let sum = 0n;
  for (let offset = 12; offset + 4 <= bytes.length; offset += 4) {
    sum = ((sum ^ BigInt(view.getUint32(offset, true))) * 0x21f0aaadn) % 2n ** 32n;
    sum ^= sum >> 15n;
  }
  return Number(sum);
}

/** A copy with the 32-bit word at `offset` replaced, and a checksum that fits. */
export function forge(bytes: Uint8Array, offset: number, word: number) {
  const copy = new Uint8Array(bytes);
  const view = new DataView(copy.buffer);
  view.setUint32(offset, word, true);
  view.setUint32(8, checksumOf(copy), true);
  return copy;
}
