// Times whole processes of the command, each beside what it is compared with:
// node bench/startup.js [--only REGEX] [--reference FOLDER]
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { WORKLOADS } from './catalog.js';
import { LARGE_PROGRAMS } from './large-programs.js';
import { execute, leastTimes, tailspin } from './processes.js';
import { scratchPath } from './scratch.js';
import { commandLine, selected } from './selection.js';
import { printFailure, printRow } from './table.js';

const { only, reference } = commandLine({ reference: { type: 'string' } });

function saved(name, source) {
  writeFileSync(scratchPath(name), source);
  return scratchPath(name);
}

function built(file) {
  execute(tailspin('build', file, '-o', scratchPath('built.wasm')));
  return scratchPath('built.wasm');
}

function expectOutput({ output }, expected) {
  if (output !== expected) throw new Error('it printed something else than it should');
}

/** `argumentsFor` gives what follows `tailspin run`. */
const hello = (name, argumentsFor, targets) => ({
  name: `hello ${name}`,
  targets,
  measure() {
    const file = saved('hello.tt', "'Hello, world' -> !OUT::write");
    const commands = [tailspin('run', ...argumentsFor(file)), [process.execPath, '-e', '0']];
    const [ours, node] = leastTimes(commands, { rounds: 20 });
    expectOutput(ours, 'Hello, world');
    return [ours.ms, node.ms];
  },
});

const tutorial = {
  name: 'tutorial',
  targets: [0.5, 0.25],
  obstacle: !reference && 'it needs --reference, a checkout of the reference with tailspin.jar built in it',
  measure() {
    const file = resolve(reference, 'samples/learnxinyminutes.tt');
    const commands = [
      tailspin('run', '--no-cache', file),
      ['java', '-jar', resolve(reference, 'tailspin.jar'), file],
    ];
    // The outputs are not compared, since some orders differ on purpose.
    return leastTimes(commands, { rounds: 5 }).map(({ ms }) => ms);
  },
};

const WORKLOAD_TARGETS = [1.1, 1];

const workload = ({ name, args = [], input, extension = 'tt' }) => ({
  name: `run ${name}`,
  isWorkload: true,
  measure() {
    const file = join(import.meta.dirname, `workloads/${name}.${extension}`);
    const commands = [file, built(file)].map((program) => tailspin('run', program, ...args.map(String)));
    const [source, module] = leastTimes(commands, { rounds: 5, input: input?.() });
    expectOutput(source, module.output);
    return [source.ms, module.ms];
  },
});

const STRUCTURES = LARGE_PROGRAMS.find(({ name }) => name === 'structures');

/** Its figure is in seconds. */
const literal = (command, level) => ({
  name: `literal ${command} -O${level}`,
  targets: [5, 2],
  measure() {
    const file = saved('literal.tt', STRUCTURES.source(STRUCTURES.n));
    const module = scratchPath('literal.wasm');
    const rest = command === 'run' ? ['--no-cache', file] : [file, '-o', module];
    const [timed] = leastTimes([tailspin(command, `-O${level}`, ...rest)], { rounds: 2 });
    expectOutput(
      command === 'run' ? timed : execute(tailspin('run', module)),
      STRUCTURES.output(STRUCTURES.n),
    );
    return [timed.ms];
  },
});

const ROWS = [
  hello('uncached', (file) => ['--no-cache', file], [7, 4]),
  hello('cached', (file) => [file], [2.5, 1.5]),
  hello('built', (file) => [built(file)], [2.5, 1.5]),
  tutorial,
  ...WORKLOADS.map(workload),
  ...['run', 'build'].flatMap((command) => [0, 1, 2].map((level) => literal(command, level))),
];

const NAME_WIDTH = Math.max(...ROWS.map(({ name }) => name.length));

function printResult(name, times, figure, [target, goal] = [], unit = '') {
  const [ms, otherMs] = times.map((time) => time.toFixed(0));
  const bounds = target ? [target + unit, goal + unit, figure > target ? 'MISSED' : 'met'] : [];
  printRow(name.padEnd(NAME_WIDTH), ms, otherMs, figure.toFixed(2) + unit, ...bounds);
}

const rows = selected(ROWS, { only });
console.log(
  'Hello world is compared with `node -e 0`, the tutorial with the reference, and a workload that is run',
);
console.log('from its source with the same run from a built module. Each time is the least of several.\n');
printRow(''.padEnd(NAME_WIDTH), 'ms', 'other ms', 'result', 'must reach', 'toward');

const workloadRatios = [];
for (const { name, targets, obstacle, isWorkload, measure } of rows) {
  if (obstacle) {
    console.log(`${name.padEnd(NAME_WIDTH)} skipped: ${obstacle}`);
    continue;
  }
  try {
    const [ms, otherMs] = measure();
    if (otherMs === undefined) printResult(name, [ms], ms / 1000, targets, ' s');
    else printResult(name, [ms, otherMs], ms / otherMs, targets);
    if (isWorkload) workloadRatios.push(ms / otherMs);
  } catch (error) {
    printFailure(`${name.padEnd(NAME_WIDTH)} `, error);
  }
}

if (workloadRatios.length > 0) {
  const mean = workloadRatios.reduce((product, ratio) => product * ratio) ** (1 / workloadRatios.length);
  printResult('run, geom. mean', [], mean, WORKLOAD_TARGETS);
}
