// Calls of templates in `stdlib/tailspin/`. Each call gets its own copy of what it needs, as a file that sees nothing
// of the program. That copy then takes the call's position, so that the user is never shown the module.
import { bindAll, discard, noDeclarations, scope, sequence, sequenceOf } from '../../../../ir/build.js';
import { cached } from '../../../../ir/cache.js';
import { present } from '../../../../ir/invariant.js';
import type { Expr } from '../../../../ir/nodes.js';
import { SourceFile, type Span } from '../../../../ir/source.js';
import { routinesOf, walkDeep } from '../../../../ir/traverse.js';
import { Diagnostics } from '../../../diagnostic.js';
import { parse } from '../../parser/parse.js';
import type { File } from '../../syntax.js';
import { invoke } from '../calls/calls.js';
import type { Lowering } from '../context.js';
import { FileInstance, withModifications } from '../modules/file-instance.js';
import type { StandardCall } from './function.js';
import { STANDARD_SOURCES } from './generated/source.js';

type ModuleName = keyof typeof STANDARD_SOURCES;

const PARSED = new Map<ModuleName, File>();

export function inTailspin(
  { lowering: outer, span }: StandardCall,
  [module, name]: readonly [ModuleName, string],
  input: Expr,
  parameters: Readonly<Record<string, Expr>> = {},
): Expr {
  const diagnostics = new Diagnostics();
  const { statements, keys } = cached(PARSED, module, () =>
    parse(new SourceFile(`std:${module}`, STANDARD_SOURCES[module]), diagnostics),
  );
  const lowering: Lowering = {
    ...outer,
    diagnostics,
    survey: undefined,
    isLibrary: false,
    mayHaveStringTemplates: false,
    hasEmptyCells: false,
    meetsOutside: false,
    keys,
    slots: [],
    outermost: noDeclarations(),
    signatures: [],
    localTags: new Set(),
    pending: [],
    finally: [],
  };
  const file = { definitions: withModifications(statements, []), includes: [] };
  const instance = new FileInstance(lowering, file, {
    sources: outer.sources,
    base: '',
    usedModules: [],
    included: new Map(),
  });
  const binding = instance.exported(name);
  for (const work of lowering.pending) work();
  for (const work of lowering.finally) work();
  const isSound = binding?.kind === 'callable' && !diagnostics.hasErrors;
  const callable = present(isSound ? binding.callable : undefined, `${name} in std:${module}`);

  return bindAll('operand', [input, ...Object.values(parameters)], ([value, ...values]) => {
    const given = Object.keys(parameters).map((key, i) => [key, { value: present(values[i], key) }] as const);
    const result = invoke(span, callable, [present(value, 'input')], new Map(given));
    const definitions = discard(sequenceOf(instance.initialization(new Set())));
    return movedTo(span, scope(lowering.outermost, sequence(definitions, result)));
  });
}

function movedTo(span: Span, code: Expr): Expr {
  walkDeep(code, (node) => {
    if ('span' in node) node.span = span;
    for (const routine of node.kind === 'scope' ? routinesOf(node) : []) {
      // No one else has seen the routine yet.
      Object.assign(routine, { span });
      delete routine.isShown;
    }
  });
  return code;
}
