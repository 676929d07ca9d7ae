// The commands and their options.
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import type { OptimizationLevel } from '../../driver/options.js';
import { canBeGranted } from '../../stdlib/files/grants.js';
import { DEFAULT_FLAGS, type Invocation, type ModuleFlags } from './invocation.js';
import type { BuildCommand } from '../commands/build/build.js';
import type { CheckCommand } from '../commands/check.js';
import type { TestCommand } from '../commands/test/test.js';
import { STDERR, STDOUT, writeAll } from '../system/descriptors.js';
import { ExitCode, usageError } from '../system/failure.js';
import { version } from '../system/installation.js';
import { withOneLinerOptions } from './one-liner-options.js';
import type { OneLinerFlags } from '../commands/eval/plan.js';

interface AccessFlags {
  readonly cache: boolean;
  readonly allowRead?: readonly string[] | undefined;
  readonly allowWrite?: readonly string[] | undefined;
}

type RunFlags = ModuleFlags & AccessFlags;

const PATHS_HELP = 'source files, or folders to search for .tt files';

const MORE_HELP = `
In place of the reference interpreter:
  tailspin FILE [ARGS...]         the same as run
  tailspin --test FILE [ARGS...]  run the tests and report as the reference does

Environment:
  TAILSPIN_MODULES      the folder that module: paths start from
  TAILSPIN_CACHE_DIR    where compiled programs are kept
  TAILSPIN_STACK_MB     the size of the stack, for very deep recursion
  TAILSPIN_NO_RELAUNCH  fail on a Node without Wasm GC, instead of fetching one
  NO_COLOR              never use colour`;

export function parseCommand(argv: readonly string[], modulePath: string | undefined): Invocation {
  let invocation: Invocation = { command: 'exit', code: ExitCode.success };
  const program: Command = new Command('tailspin')
    .description('Compiles Tailspin programs to WebAssembly, and runs them.')
    .usage('<command> [options]')
    .version(version())
    .addHelpText('after', MORE_HELP)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({
      writeOut: (text) => writeAll(STDOUT, text),
      writeErr: (text) => writeAll(STDERR, text),
      outputError: (text, write) => write(withAdvice(text, program)),
    });

  withRunOptions(program.command('run'))
    .description('run a source file or a built .wasm')
    .argument('<file>', 'the program')
    .argument('[args...]', 'passed to the program untouched')
    .passThroughOptions()
    .action((file: string, args: string[], flags: RunFlags) => {
      invocation = { command: 'run', file, args, ...runSettings(flags, modulePath) };
    });

  withCompilerOptions(program.command('build'))
    .description('compile a source file to a .wasm module')
    .argument('<file>', 'the program')
    .option('-o, --output <file>', 'where to write; --emit defaults to standard output')
    .option('--library', 'build the definitions for JavaScript to call, with a .js and a .d.ts')
    .option('--watch', 'build again whenever a source file changes')
    .addOption(new Option('--emit <form>', 'write the program as text instead').choices(['ir', 'wat']))
    .addOption(new Option('--source-map', 'also write a source map, as OUT.wasm.map').conflicts('emit'))
    .action((file: string, flags: Omit<BuildCommand, 'command' | 'file' | 'modulePath'>) => {
      const output = flags.output === '-' || flags.output === '' ? undefined : flags.output;
      if (output === undefined && flags.emit === undefined) {
        throw usageError("build needs '-o <file>', or '--emit <form>' to print the program");
      }
      invocation = { command: 'build', file, modulePath, ...flags, output };
    });

  program
    .command('check')
    .description('report errors and warnings without running anything')
    .argument('[paths...]', PATHS_HELP, ['.'])
    .addOption(
      new Option('--format <form>', 'text goes to standard error, json to standard output')
        .choices(['text', 'json'])
        .default('text'),
    )
    .option('--copies', 'also warn of arrays that are copied in a loop', false)
    .addOption(noContractsOption())
    .action((paths: string[], flags: Pick<CheckCommand, 'format' | 'contracts' | 'copies'>) => {
      invocation = { command: 'check', paths, modulePath, ...flags };
    });

  withRunOptions(program.command('test'))
    .description('run inline tests')
    .argument('[paths...]', PATHS_HELP, ['.'])
    .option('--filter <text>', 'run only the tests whose name contains this')
    .action((paths: string[], { filter, ...flags }: RunFlags & Pick<TestCommand, 'filter'>) => {
      invocation = { command: 'test', paths, filter, ...runSettings(flags, modulePath) };
    });

  withAccessOptions(withOneLinerOptions(program.command('eval')))
    .description('run a chain on each record of files, or of standard input')
    .argument('<chain>', 'the stages, which data lines may precede')
    .argument('[files...]', 'the input; - is standard input, which is the default')
    .action((chain: string, files: string[], flags: OneLinerFlags & AccessFlags) => {
      const { cache, allowRead, allowWrite } = flags;
      invocation = {
        command: 'eval',
        request: { chain, files, flags },
        ...runSettings({ ...DEFAULT_FLAGS, cache, allowRead, allowWrite }, undefined),
      };
    });

  program
    .command('lsp')
    .description('start the language server, for an editor')
    .option('--stdio', 'speak on standard input and output, which is the only way')
    // Editors add options of their own, such as --clientProcessId, which the server library reads.
    .allowUnknownOption()
    .allowExcessArguments()
    .action(() => {
      invocation = { command: 'lsp' };
    });

  try {
    program.parse(argv, { from: 'user' });
    return invocation;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return { command: 'exit', code: error.exitCode === 0 ? ExitCode.success : ExitCode.usage };
  }
}

/** An unknown option is often a known one in the wrong place. */
function withAdvice(complaint: string, { commands }: Command): string {
  const [line, typed] = /^error: unknown option '(--[^=']+|-\w).*/.exec(complaint) ?? [];
  const owners = commands
    .filter(({ options }) => options.some(({ short, long }) => typed && [short, long].includes(typed)))
    .map((command) => `'tailspin ${command.name()}'`);
  if (owners.length === 0) return complaint;
  const places = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(owners);
  return `${line}\n  help: ${typed} goes after ${places}\n`;
}

function withCompilerOptions(command: Command): Command {
  return command
    .addOption(optimizeOption())
    .option('--strict', 'refuse a program with a proven fault, instead of warning', DEFAULT_FLAGS.strict)
    .addOption(noContractsOption());
}

function withRunOptions(command: Command): Command {
  return withAccessOptions(withCompilerOptions(command));
}

function withAccessOptions(command: Command): Command {
  return command
    .option('--no-cache', 'neither read nor write the compile cache')
    .option('--allow-read <folder>', 'let std:files read under this folder (repeatable)', addFolder)
    .option('--allow-write <folder>', 'let std:files write under this folder (repeatable)', addFolder);
}

function addFolder(folder: string, earlier: readonly string[] = []): string[] {
  if (!canBeGranted(folder)) throw new InvalidArgumentError('It is not a folder.');
  return [...earlier, folder];
}

function runSettings(
  { allowRead, allowWrite, ...flags }: RunFlags,
  modulePath: string | undefined,
): Pick<TestCommand, 'settings' | 'grants'> {
  return { settings: { ...flags, modulePath }, grants: { read: allowRead, write: allowWrite } };
}

function noContractsOption(): Option {
  return new Option('--no-contracts', 'do not check requires and produces');
}

function optimizeOption(): Option {
  return new Option('-O, --optimize <level>', 'optimization level: 0, 1 or 2')
    .default(DEFAULT_FLAGS.optimize)
    .argParser((text): OptimizationLevel => {
      const level = ([0, 1, 2] as const).find((candidate) => `${candidate}` === text);
      if (level === undefined) throw new InvalidArgumentError('The levels are 0, 1 and 2.');
      return level;
    });
}
