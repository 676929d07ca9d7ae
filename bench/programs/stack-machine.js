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
].map(([op, arg = 0]) => ({ op, arg }));

function run(code) {
  const stack = [];
  const memory = [0, 0, 0, 0];
  let pc = 1;
  for (let steps = 1; ; steps++) {
    const { op, arg } = code[pc++ - 1];
    switch (op) {
      case PUSH:
        stack.push(arg);
        break;
      case LOAD:
        stack.push(memory[arg]);
        break;
      case STORE:
        memory[arg] = stack.pop();
        break;
      case ADD:
        stack.push(stack.pop() + stack.pop());
        break;
      case SUBTRACT: {
        const right = stack.pop();
        stack.push(stack.pop() - right);
        break;
      }
      case MULTIPLY:
        stack.push(stack.pop() * stack.pop());
        break;
      case REMAINDER: {
        const right = stack.pop();
        stack.push(stack.pop() % right);
        break;
      }
      case DUPLICATE:
        stack.push(stack[stack.length - 1]);
        break;
      case JUMP:
        pc = arg;
        break;
      case JUMP_IF_ZERO:
        if (stack.pop() === 0) pc = arg;
        break;
      case HALT:
        return `total ${stack.pop()}, odd ${memory[3]}, steps ${steps}`;
    }
  }
}

console.log(run(program));
