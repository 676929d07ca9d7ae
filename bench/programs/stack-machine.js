// The twin of stack-machine.tt.
const size = Number(process.argv[2]);

const PUSH = 0;
const LOAD = 1;
const STORE = 2;
const ADD = 3;
const SUBTRACT = 4;
const MULTIPLY = 5;
const REMAINDER = 6;
const DUPLICATE = 7;
const JUMP = 8;
const JUMP_IF_ZERO = 9;
const HALT = 10;

// Addresses and memory cells count from 1.
const program = [
  [PUSH, size],
  [STORE, 1],
  [LOAD, 1],
  [JUMP_IF_ZERO, 24],
  [LOAD, 2],
  [DUPLICATE],
  [MULTIPLY],
  [LOAD, 1],
  [ADD],
  [PUSH, 30011],
  [REMAINDER],
  [DUPLICATE],
  [STORE, 2],
  [PUSH, 2],
  [REMAINDER],
  [JUMP_IF_ZERO, 19],
  [LOAD, 3],
  [JUMP, 26],
  [LOAD, 1],
  [PUSH, 1],
  [SUBTRACT],
  [STORE, 1],
  [JUMP, 3],
  [LOAD, 2],
  [HALT],
  [PUSH, 1],
  [ADD],
  [STORE, 3],
  [JUMP, 19],
];

const STACK_LIMIT = 1024;

function run(code) {
  const ops = Uint8Array.from(code, ([op]) => op);
  const args = Int32Array.from(code, ([, arg = 0]) => arg);
  const stack = new Int32Array(STACK_LIMIT);
  const memory = new Int32Array(4);
  let top = -1;
  let pc = 1;
  for (let steps = 1; ; steps++) {
    const op = ops[pc - 1];
    const arg = args[pc - 1];
    pc++;
    switch (op) {
      case PUSH:
        stack[++top] = arg;
        break;
      case LOAD:
        stack[++top] = memory[arg];
        break;
      case STORE:
        memory[arg] = stack[top--];
        break;
      case ADD:
        top--;
        stack[top] += stack[top + 1];
        break;
      case SUBTRACT:
        top--;
        stack[top] -= stack[top + 1];
        break;
      case MULTIPLY:
        top--;
        stack[top] *= stack[top + 1];
        break;
      case REMAINDER:
        top--;
        stack[top] %= stack[top + 1];
        break;
      case DUPLICATE:
        stack[top + 1] = stack[top];
        top++;
        break;
      case JUMP:
        pc = arg;
        break;
      case JUMP_IF_ZERO:
        if (stack[top--] === 0) pc = arg;
        break;
      case HALT:
        return `total ${stack[top]}, odd ${memory[3]}, steps ${steps}`;
    }
  }
}

console.log(run(program));
