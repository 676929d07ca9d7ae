import { Buffer } from 'node:buffer';

const size = Number(process.argv[2]);

let seed = 99;
function roll(sides) {
  seed = (seed * 16807) % 2147483647;
  return seed % sides;
}

const table = new Uint16Array(256);
for (let byte = 0; byte < 256; byte++) {
  let rest = byte << 8;
  for (let i = 0; i < 8; i++) rest = (rest & 0x8000 ? (rest << 1) ^ 0x1021 : rest << 1) & 0xffff;
  table[byte] = rest;
}

function crc(bytes, length) {
  let rest = 0xffff;
  for (let i = 0; i < length; i++) rest = ((rest << 8) & 0xffff) ^ table[(rest >> 8) ^ bytes[i]];
  return rest;
}

const frames = [];
for (let station = 1; station <= size; station++) {
  const text = `station ${station}: level ${roll(1000)}, flow ${roll(100000)}`;
  const frame = Buffer.allocUnsafe(text.length + 2);
  frame.write(text);
  frame.writeUInt16BE(crc(frame, text.length), text.length);
  frames.push(frame);
}
let total = 0;
for (const frame of frames) {
  if (roll(5) === 0) frame[frame.length - 2] ^= 4;
  if (crc(frame, frame.length) === 0) total += frame[frame.length - 1];
}
console.log(`the intact frames end in bytes that sum to ${total}`);
