const NAME_WIDTH = 22;
const COLUMN_WIDTH = 13;

/** Prints a name and its figures. The width is fixed so that each row can appear as soon as it is measured. */
export function printRow(name, ...cells) {
  const figures = cells.map((cell) => String(cell ?? '').padStart(COLUMN_WIDTH));
  console.log(`${name.padEnd(NAME_WIDTH)}${figures.join('')}`.trimEnd());
}

/** Prints a row that could not be measured, and makes the benchmark fail once the others have run. */
export function printFailure(name, error) {
  console.log(`${name.padEnd(NAME_WIDTH)}FAILED: ${error.message}`);
  process.exitCode = 1;
}

/** Prints the geometric mean and the worst of the results that have a ratio. */
export function printSummary(title, results, ratioOf) {
  const ratios = results.map(ratioOf).filter((ratio) => ratio !== undefined);
  if (ratios.length === 0) return;
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  const worst = Math.max(...ratios);
  const { name } = results.find((result) => ratioOf(result) === worst);
  console.log(
    `${title}: geometric mean ${mean.toFixed(2)} across ${ratios.length}, worst ${worst.toFixed(2)} (${name})`,
  );
}
