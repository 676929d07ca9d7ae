// The warning about arrays that are copied in a loop. Only the optimizer knows which copies are left.
import { Diagnostics, type Diagnostic } from '../frontend/diagnostic.js';
import type { SourceHost } from '../frontend/source-host.js';
import { readTailspin } from '../frontend/tailspin/index.js';
import type { RepeatedCopy } from '../ir/analysis/ownership/repeated-copies.js';
import { optimize } from '../ir/optimize.js';
import type { CheckOptions } from './options.js';
import { isStackOverflow } from './too-deep.js';

const NOTES: Record<RepeatedCopy['oldValueIs'], string> = {
  kept: 'The value that is read here is still in use after the write',
  'read again': 'This reads the old value again after the write',
};

/** For the statements of a Tailspin program. One that has errors gets none, and is left to `check`. */
export async function findCopies(
  path: string,
  { host, modulePath, contracts = true }: CheckOptions & { readonly host: SourceHost },
): Promise<Diagnostic[]> {
  const [faults, warnings] = [new Diagnostics(), new Diagnostics()];
  const options = { host, modulePath, entries: 'statements', checksContracts: contracts } as const;
  const onCopy = ({ write, read, oldValueIs }: RepeatedCopy): void =>
    warnings.warning(
      'copies-array',
      'This write is in a loop, and copies the array to keep its old value',
      write,
      {
        notes: [{ span: read, message: NOTES[oldValueIs] }],
        help: 'If the array is long, read what you need of it before the write, or undo the write afterwards',
      },
    );
  try {
    const program = (await readTailspin(path, options, faults))?.lower();
    if (program && !faults.hasErrors) optimize(program, { level: 2, verify: false, onCopy });
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
  }
  return warnings.all;
}
