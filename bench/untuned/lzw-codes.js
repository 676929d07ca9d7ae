const size = Number(process.argv[2]);

let seed = 7;
function roll(sides) {
  seed = (seed * 16807) % 2147483647;
  return seed % sides;
}

const words = ['sea ', 'shell ', 'she ', 'sells ', 'shore ', 'on ', 'the ', 'so ', 'sure '];

function compress(text) {
  const longer = [];
  for (let i = 0; i <= 127; i++) longer.push([]);
  const codes = [];
  let prefix = text.charCodeAt(0);
  for (let i = 1; i < text.length; i++) {
    const char = text.charCodeAt(i);
    const found = longer[prefix].find((entry) => entry.char === char);
    if (found) {
      prefix = found.code;
    } else {
      codes.push(prefix);
      longer[prefix].push({ char, code: longer.length });
      longer.push([]);
      prefix = char;
    }
  }
  codes.push(prefix);
  return codes;
}

function expand(codes) {
  const table = [];
  for (let i = 0; i <= 127; i++) table.push(String.fromCharCode(i));
  let text = table[codes[0]];
  for (let i = 1; i < codes.length; i++) {
    const previous = table[codes[i - 1]];
    const code = codes[i];
    table.push(previous + (code < table.length ? table[code] : previous)[0]);
    text += table[code];
  }
  return text;
}

let total = 0;
for (let i = 0; i < size; i++) {
  let text = '';
  for (let j = 0; j < 300; j++) text += words[roll(words.length)];
  const codes = compress(text);
  if (expand(codes) === text) total += codes.length;
}
console.log(`${total} codes`);
