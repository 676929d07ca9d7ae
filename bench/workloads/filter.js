const SERVER_ERROR = / status=5\d\d /;

export function run({ stdin, stdout }) {
  for (let start = 0; start < stdin.length;) {
    const newline = stdin.indexOf('\n', start);
    const end = newline < 0 ? stdin.length : newline;
    const line = stdin.slice(start, end);
    if (SERVER_ERROR.test(line)) stdout(`${line}\n`);
    start = end + 1;
  }
}
