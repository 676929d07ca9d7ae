// Does one job for the fuzzer in a process of its own, which can be killed if it hangs. Answers each message.
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { inspect } from 'node:util';

const modulePath = join(import.meta.dirname, '../programs/modules/lib');

const EXHAUSTION = /^stack overflow|^out of memory|has grown too (?:long|large)/;

const JOBS = {
  async compiler() {
    const { check, compile, CompileError, fileSystemHost } = await import('../../dist/driver/node.js');
    return async ({ path, text, tests, builds }) => {
      const read = async (asked) => (asked === path ? text : fileSystemHost.read(asked));
      const realPath = async (asked) => (asked === path ? path : fileSystemHost.realPath(asked));
      const options = { host: { ...fileSystemHost, read, realPath }, modulePath };
      await check(path, options);
      const modules = [];
      for (const build of builds) {
        try {
          modules.push((await compile(path, { ...options, ...build, tests, verify: true })).wasm);
        } catch (error) {
          if (!(error instanceof CompileError)) throw error;
          modules.push(null);
        }
      }
      return modules;
    };
  },

  async runner() {
    const { instantiate, LoadError, TailspinError } = await import('../../dist/runtime/index.js');
    return async ({ wasm, stdin, tests }) => {
      const digest = createHash('sha1');
      let tail = '';
      const stdout = (text) => {
        digest.update(text);
        tail = (tail + text).slice(-2000);
      };
      // This also has the engine validate the module.
      const program = await instantiate(wasm, { stdin, stdout });
      try {
        const results = tests ? await program.test() : (await program.run(), []);
        for (const { name, failures, error } of results) {
          if (error) throw error;
          stdout(`${name}: ${JSON.stringify(failures.map(({ problem, actual }) => [problem, actual]))}\n`);
        }
        return { kind: 'finished', output: `${tail}\n(all of it: ${digest.digest('hex')})` };
      } catch (error) {
        // Mutants are given no files and no host functions.
        const lacksModule = error instanceof LoadError && error.problem === 'missing-module';
        if (!(error instanceof TailspinError || lacksModule)) throw error;
        return { kind: EXHAUSTION.test(error.message) ? 'exhausted' : 'failed', message: error.message };
      }
    };
  },
};

const answer = await JOBS[process.argv[2]]();
process.on('message', (question) =>
  answer(question).then(
    (value) => process.send({ kind: 'value', value }),
    (error) => process.send({ kind: 'error', stack: inspect(error) }),
  ),
);
process.send('ready');
