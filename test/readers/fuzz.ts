// Tries the readers' properties on new seeds: node test/readers/fuzz.ts [MINUTES] [FIRST_SEED]
import { readerProperties } from './properties.ts';

const [minutes = 1, first = Date.now() % 1e9] = process.argv.slice(2).map(Number);
const properties = Object.entries(await readerProperties());
const deadline = performance.now() + minutes * 60_000;
let [seed, failures] = [first, 0];
for (; performance.now() < deadline && failures < 10; seed++) {
  for (const [name, holds] of properties) {
    await holds(seed).catch((error: Error) => {
      console.log(`seed ${seed}: ${name}\n${error.message.slice(0, 1500)}\n`);
      failures++;
    });
  }
}
console.log(`seeds ${first} to ${seed - 1}, ${properties.length} properties each: ${failures} failed`);
process.exitCode = failures > 0 ? 1 : 0;
