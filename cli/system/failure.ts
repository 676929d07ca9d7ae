import { reasonOf } from '../../disk/reason.js';
import { LoadError, TailspinError, type Position } from '../../runtime/errors.js';
import { isArrayOf, isInteger, isOptional, isRecord, isString } from '../../runtime/guards.js';
import { reportOf, type Report } from '../../runtime/render.js';

export const ExitCode = { success: 0, fault: 1, usage: 2, bug: 70 } as const;

/** Why a command ended early, as plain data that can pass between threads. */
export type Failure =
  | { readonly kind: 'fault'; readonly reports: readonly Report[] }
  | { readonly kind: 'usage'; readonly message: string }
  | { readonly kind: 'output-closed' }
  | { readonly kind: 'bug'; readonly detail: string };

export class CommandError extends Error {
  constructor(readonly failure: Failure) {
    super(failure.kind);
  }
}

export const faultError = (message: string): CommandError => new CommandError(fault(message));

export const usageError = (message: string): CommandError => new CommandError({ kind: 'usage', message });

/** A fault for a system call that failed, as in "cannot read 'a.tt': no such file or directory". */
export function systemError(attempt: string, cause: unknown): CommandError {
  return faultError(`cannot ${attempt}: ${reasonOf(cause)}`);
}

export function errorCode(error: unknown): unknown {
  return error instanceof Error && 'code' in error ? error.code : undefined;
}

const isPosition = isRecord<Position>({
  file: isString,
  line: isInteger,
  column: isInteger,
  length: isInteger,
  sourceLine: isString,
});

export const isReports = isArrayOf(
  isRecord<Report>({
    severity: (value) => value === 'error' || value === 'warning',
    code: isOptional(isString),
    message: isString,
    position: isOptional(isPosition),
    notes: isOptional(isArrayOf(isRecord({ message: isString, position: isPosition }))),
    help: isOptional(isString),
    calls: isOptional(isArrayOf(isRecord({ name: isString, position: isPosition }))),
    hasMoreCalls: isOptional((value) => typeof value === 'boolean'),
  }),
);

/** Told by its shape, since importing the class would load the compiler. */
const isCompileError = isRecord({ diagnostics: isReports });

export function failureOf(error: unknown): Failure {
  if (error instanceof CommandError) return error.failure;
  if (error instanceof TailspinError) return { kind: 'fault', reports: [reportOf(error)] };
  if (error instanceof LoadError) return fault(error.message);
  if (isCompileError(error)) return { kind: 'fault', reports: error.diagnostics };
  if (errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY') {
    return fault('out of memory; NODE_OPTIONS=--max-old-space-size=MEGABYTES raises the limit');
  }
  if (errorCode(error) === 'ERR_WORKER_INIT_FAILED') {
    return fault('cannot start a thread with a large stack; try a lower TAILSPIN_STACK_MB');
  }
  return { kind: 'bug', detail: (error instanceof Error && error.stack) || String(error) };
}

function fault(message: string): Failure {
  return { kind: 'fault', reports: [{ severity: 'error', message }] };
}
