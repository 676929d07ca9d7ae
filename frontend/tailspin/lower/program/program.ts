// The entries of a program: its main file, or each of that file's inline tests.
import {
  and,
  bind,
  discard,
  ifElse,
  integer,
  newRoutine,
  noDeclarations,
  nothing,
  operate,
  scope,
  sequenceOf,
} from '../../../../ir/build.js';
import { cached } from '../../../../ir/cache.js';
import { NO_FIELDS } from '../../../../ir/field-types.js';
import { HOST_SYMBOLS } from '../../../../ir/interface.js';
import type { Expr, Program, Routine } from '../../../../ir/nodes.js';
import { textOf, type Span } from '../../../../ir/source.js';
import type { ReadOptions } from '../../../front-end.js';
import { bringsValuesIn } from '../../host-modules.js';
import { literalText, type LoadedFile, type Sources } from '../../load.js';
import type { Statement, Test } from '../../syntax.js';
import { withCurrent, type Context, type Lowering } from '../context.js';
import { lowerExpression } from '../expressions/expressions.js';
import { lowerLensValue } from '../expressions/lens-values.js';
import { lowerTarget } from '../expressions/references.js';
import { lowerStages } from '../expressions/stages.js';
import { Decoder } from '../host/decoder.js';
import { exposeDefinitions } from '../host/exports.js';
import { Schemas } from '../host/schemas.js';
import { lowerArrayPattern } from '../matchers/array-matchers.js';
import { lowerMatcher } from '../matchers/matchers.js';
import { FileInstance, placed, withModifications } from '../modules/file-instance.js';
import type { UsedModule } from '../modules/used-module.js';
import type { Recursion } from '../recursion.js';
import { declareRoutine } from '../routines/routines.js';
import { Block, isDefinition, type Lower } from '../routines/statements.js';
import { DeclaredKeys, type Format } from '../standard/declared-keys.js';
import { declareTypes } from '../types/data.js';
import { lowerChain } from '../values/chains.js';
import { arrayOf } from '../values/collections.js';
import { lowerString } from '../values/strings.js';
import { coreSystem } from './core-system.js';
import { Modules, shared } from './uses.js';

type LoweringOptions = Pick<Lowering, 'diagnostics' | 'survey' | 'checksContracts'> &
  Pick<ReadOptions, 'entries'>;

const RECURSION: Recursion = {
  lowerExpression,
  lowerStages,
  lowerTarget,
  lowerLensValue,
  lowerArrayPattern,
  declareRoutine,
};

export function lowerProgram(
  main: LoadedFile,
  sources: Sources,
  { entries, ...options }: LoweringOptions,
): Program {
  const { statements, includes, uses, span } = main.syntax;
  const start = { file: span.file, start: 0, end: 0 };
  const base = main.directory;
  const mayHaveStringTemplates = sources.files.some(({ syntax }) =>
    /_(\s|\/\/.*)*'/.test(syntax.span.file.text),
  );

  const keys = new Set(sources.files.flatMap(({ syntax }) => [...syntax.keys]));

  const meetsOutside =
    entries === 'library' ||
    [...sources.hostModules].some(bringsValuesIn) ||
    sources.files.some(({ syntax }) => syntax.keys.has(`${HOST_SYMBOLS.set}#`));

  /** `open` sets up the entry's instance of the main file, and may return code that runs after it. */
  const entry = (
    name: string,
    at: Span,
    open: (lowering: Lowering, modules: Modules, usedModules: UsedModule[]) => [FileInstance, () => Expr],
  ): Routine => {
    let decoder: Decoder | undefined;
    const declaredKeys = new Map<Format, DeclaredKeys>();
    const lowering: Lowering = {
      ...options,
      recursion: RECURSION,
      sources,
      start,
      decoder: () =>
        (decoder ??= new Decoder(new Schemas(instance.dictionary, statements, keys), instance.dictionary)),
      declaredKeys: (format) =>
        cached(
          declaredKeys,
          format,
          () => new DeclaredKeys(lowering.decoder().schemas, instance.dictionary, format),
        ),
      isLibrary: entries === 'library',
      processors: [],
      slots: [],
      outermost: noDeclarations(),
      mayHaveStringTemplates,
      meetsOutside,
      hasReaders: ['std:json', 'std:csv'].some((path) => sources.hostModules.has(path)),
      hasEmptyCells: sources.hostModules.has('std:csv'),
      keys,
      signatures: [],
      localTags: new Set(),
      pending: [],
      finally: [],
    };
    const modules = new Modules(lowering, sources);
    const core = coreSystem(lowering);
    const [instance, lowerRest] = open(lowering, modules, [...modules.declareAll(uses, [core], base), core]);
    const afterwards = lowerRest();
    for (const work of lowering.pending) work();
    for (const work of lowering.finally) work();
    return newRoutine(
      name,
      at,
      [],
      scope(lowering.outermost, discard(sequenceOf([...instance.initialization(new Set()), afterwards]))),
    );
  };

  const mainEntry = (): Routine =>
    entry('main', start, (lowering, _, usedModules) => {
      // Like any module, a library runs its definitions and none of its other statements.
      const definitions = lowering.isLibrary
        ? withModifications(statements, [])
        : statements.filter(({ kind }) => kind !== 'test').map(placed);
      const surroundings = { sources, base, usedModules, included: new Map() };
      const instance = new FileInstance(lowering, { definitions, includes }, surroundings, { isMain: true });
      if (options.survey) options.survey.main = instance.context;
      return [
        instance,
        () => (lowering.isLibrary ? exposeDefinitions(instance.context, statements) : nothing()),
      ];
    });

  const testEntry = (test: Test): Routine =>
    entry('test', test.name.span, (lowering, modules, programModules) => {
      const mocks: UsedModule[] = [];
      const mocked = programModules.map((usedModule) => usedModule.fresh(() => mocks));
      for (const use of test.uses) mocks.unshift(shared(modules.declare(use, [...mocks, ...mocked], base)));
      const file = { definitions: withModifications(statements, test.modifications), includes };
      const instance = new FileInstance(lowering, file, {
        sources,
        base,
        usedModules: [...mocks, ...mocked],
        included: new Map(),
      });
      return [instance, () => lowerTestBody(instance, test)];
    });

  const tests = (entries === 'tests' || entries === 'both' ? statements : []).flatMap((test) =>
    test.kind === 'test'
      ? [{ routine: testEntry(test), testName: literalText(test.name) ?? textOf(test.name.span) }]
      : [],
  );
  // A file of nothing but definitions and tests may leave it to the tests to provide its modules.
  if (statements.every((statement) => isDefinition(statement) || ['data', 'test'].includes(statement.kind)))
    options.survey?.excuseUsesSoFar();
  return {
    entries: [...(entries === 'tests' ? [] : [{ routine: mainEntry() }]), ...tests],
    start,
    kind: entries === 'both' ? 'statements' : entries,
    fields: NO_FIELDS,
    classes: new Set(),
  };
}

function lowerTestBody({ context, dictionary }: FileInstance, test: Test): Expr {
  const block = new Block(context.lowering, context.lowering.outermost);
  const declared = test.statements.map((statement, position): Lower => {
    if (statement.kind === 'data') return declareTypes(dictionary, statement.types);
    return statement.kind === 'assert'
      ? (at) => lowerAssertion(at, test, statement)
      : block.declare(statement, position);
  });
  return sequenceOf(declared.map((lower, position) => lower(block.at(context, position))));
}

function lowerAssertion(
  context: Context,
  test: Test,
  { chain, matcher, description, span }: Extract<Statement, { kind: 'assert' }>,
): Expr {
  return bind('values', arrayOf(span, lowerChain(context, chain)), (values) => {
    const holds = and(
      operate(span, 'equal', operate(span, 'length', values()), integer(1)),
      bind('$', operate(span, 'element', values(), integer(0)), (value) =>
        lowerMatcher(withCurrent(context, value), matcher, value),
      ),
    );
    return ifElse(
      holds,
      nothing(),
      operate(
        span,
        'reportAssertion',
        lowerString(context, test.name),
        lowerString(context, description),
        values(),
      ),
    );
  });
}
