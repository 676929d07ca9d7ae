const size = Number(process.argv[2]);

const listing = `
  set r1 ${size}
  set r2 r1
  set r3 r1
  set r4 r2
  set r5 r3
  mod r5 r4
  set r3 r4
  set r4 r5
  jnz r4 -4
  add r6 r3
  sub r2 1
  jnz r2 -9
  sub r1 1
  jnz r1 -12
`;

const [SET, ADD, SUB, MOD, JNZ] = [0, 1, 2, 3, 4];
const OPCODES = { set: SET, add: ADD, sub: SUB, mod: MOD, jnz: JNZ };

function assemble(text) {
  return Array.from(text.matchAll(/(\w+) r(\d) (r?)(-?\d+)/g), ([, op, target, indirect, operand]) => ({
    op: OPCODES[op],
    target: Number(target) - 1,
    indirect: indirect !== '',
    operand: indirect ? Number(operand) - 1 : Number(operand),
  }));
}

function run(code) {
  const registers = new Int32Array(6);
  let executed = 0;
  for (let pc = 0; pc < code.length; executed++) {
    const { op, target, indirect, operand } = code[pc++];
    const argument = indirect ? registers[operand] : operand;
    switch (op) {
      case SET:
        registers[target] = argument;
        break;
      case ADD:
        registers[target] += argument;
        break;
      case SUB:
        registers[target] -= argument;
        break;
      case MOD:
        registers[target] %= argument;
        break;
      case JNZ:
        if (registers[target] !== 0) pc += argument - 1;
        break;
    }
  }
  return { registers, executed };
}

const { registers, executed } = run(assemble(listing));
console.log(`${executed} instructions leave ${registers.join(' ')}`);
