// Times each workload beside its JavaScript and C twins: node bench/run.js [--only REGEX]
import { WORKLOADS } from './catalog.js';
import { hasCCompiler, timeC, timeJavaScript, timeTailspin } from './implementations.js';
import { selected } from './selection.js';
import { printFailure, printRow, printSummary } from './table.js';

function checkAgreement(language, { output }, expected) {
  if (output === expected) return;
  const [actualLines, expectedLines] = [output, expected].map((text) => text.split('\n'));
  let line = 0;
  while (actualLines[line] === expectedLines[line]) line++;
  const show = (lines) => JSON.stringify(lines[line]) ?? 'nothing';
  throw new Error(
    `on line ${line + 1}, ${language} printed ${show(actualLines)} and JavaScript ${show(expectedLines)}`,
  );
}

function compare({ name, args, input, hasC, extension = 'tt' }, canBuildC) {
  const job = { args, stdin: input?.() };
  const tailspin = timeTailspin(`workloads/${name}.${extension}`, job);
  const js = timeJavaScript(`workloads/${name}.js`, job);
  const c = hasC && canBuildC ? timeC(`workloads/${name}.c`, job) : undefined;
  checkAgreement('Tailspin', tailspin, js.output);
  if (c) checkAgreement('C', c, js.output);
  return {
    name,
    times: [tailspin.ms, js.ms, c?.ms],
    overJs: tailspin.ms / js.ms,
    overC: c && tailspin.ms / c.ms,
  };
}

const workloads = selected(WORKLOADS);
const canBuildC = hasCCompiler();
if (!canBuildC) console.log('There is no cc on the path, so the C twins are skipped.\n');

printRow('workload', 'Tailspin ms', 'JS ms', 'C ms', 'over JS', 'over C');
const results = [];
for (const workload of workloads) {
  try {
    const result = compare(workload, canBuildC);
    const times = result.times.map((ms) => ms?.toFixed(1));
    printRow(result.name, ...times, result.overJs.toFixed(2), result.overC?.toFixed(2));
    results.push(result);
  } catch (error) {
    printFailure(workload.name, error);
  }
}

console.log();
printSummary('Over JavaScript', results, (result) => result.overJs);
printSummary('Over C', results, (result) => result.overC);
if (results.length < workloads.length) console.log(`${workloads.length - results.length} failed.`);
