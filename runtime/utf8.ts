// Between text and its UTF-8 bytes, where bytes are a string with one code unit per byte.

const NOT_ASCII = /[\u0080-\uffff]/;

/** Far below any engine's limit on the number of arguments. */
const BYTES_PER_CALL = 8192;

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export function encodeUtf8(text: string): string {
  return NOT_ASCII.test(text) ? asUnits(encoder.encode(text)) : text;
}

export function asUnits(bytes: Uint8Array): string {
  let units = '';
  for (let start = 0; start < bytes.length; start += BYTES_PER_CALL) {
    units += String.fromCharCode(...bytes.subarray(start, start + BYTES_PER_CALL));
  }
  return units;
}

/** Malformed bytes become U+FFFD, as `::asUtf8String` demands. */
export function decodeUtf8(units: string): string {
  if (!NOT_ASCII.test(units)) return units;
  const bytes = new Uint8Array(units.length);
  for (let i = 0; i < units.length; i++) bytes[i] = units.charCodeAt(i);
  return decoder.decode(bytes);
}
