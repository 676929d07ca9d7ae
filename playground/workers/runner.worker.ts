// Runs built modules. It holds only the runtime, so it is cheap to end and to replace.
import { instantiate, LoadError, TailspinError } from '../../runtime/index.js';
import { reportOf, type Report } from '../../runtime/render.js';
import { OutputLimiter, type OutputNotice } from './output-limiter.js';
import { serve, type Method } from './protocol.js';

export interface StreamNotice {
  readonly stream: 'stdout' | 'stderr';
  readonly notice: OutputNotice;
}

export interface RunnerService {
  run: Method<
    { wasm: Uint8Array; stdin: string },
    { milliseconds: number; fault: Report | undefined },
    StreamNotice
  >;
}

const NO_HOST_MODULES: Report = {
  severity: 'error',
  message: 'The playground has neither std:files nor js: modules.',
  help: 'Put the data in Standard input, and read it with $IN::lines, $IN -> json/read or $IN -> csv/read.',
};

serve<RunnerService>({
  async run({ wasm, stdin }, notify) {
    const output = new OutputLimiter((notice) => notify({ stream: 'stdout', notice }));
    const errors = new OutputLimiter((notice) => notify({ stream: 'stderr', notice }));
    const program = await instantiate(wasm, {
      stdin,
      stdout: (text) => output.write(text),
      stderr: (text) => errors.write(text),
      outputBuffer: 0,
    });
    const start = performance.now();
    let fault: Report | undefined;
    try {
      const code = await program.run();
      if (code) fault = { severity: 'error', message: `The program exited with code ${code}.` };
    } catch (error) {
      if (error instanceof TailspinError) fault = reportOf(error);
      else if (error instanceof LoadError && error.problem === 'missing-module') fault = NO_HOST_MODULES;
      else throw error;
    } finally {
      output.flush();
      errors.flush();
    }
    return { milliseconds: performance.now() - start, fault };
  },
});
