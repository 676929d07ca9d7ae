import type * as Parsed from '../../../../grammar/generated/TailspinParser.js';
import type { File, ModuleUse, Name, Statement, Test } from '../../syntax.js';
import { present, type Builder } from './builder.js';
import { buildChain } from './chains.js';
import { buildMatcher } from './matchers.js';
import { buildOuterStatement } from './statements.js';
import { buildString } from './strings.js';

export function buildFile(b: Builder, node: Parsed.FileContext): File {
  const { file } = b.draft;
  if (node.statement().length === 0 && !b.draft.isEdited) {
    b.error('syntax', 'The file has no statements', { file, start: 0, end: 0 });
  }
  return {
    uses: b.readable(node.use(), buildUse),
    includes: b.readable(node.include(), (_, include) => buildString(b, include.quoted())),
    statements: b.readable(node.statement(), buildOuterStatement),
    keys: b.keys,
    span: { file, start: 0, end: file.text.length },
  };
}

export function buildTest(b: Builder, node: Parsed.TestContext): Test {
  const name = present(node.quoted(0));
  const ending = present(node.quoted(1));
  const spelling = (string: Parsed.QuotedContext): string => b.text(string).replace(/\s/g, '');
  // The parse tree has stand-ins for some characters, and the source has spaces in interpolations.
  if (name.getText() !== ending.getText() || spelling(name) !== spelling(ending)) {
    b.error(
      'mismatched-end',
      `This ends ${b.text(ending)}, but the test is ${b.text(name)}`,
      b.span(ending),
      {
        help: `Write \`end ${b.text(name)}\``,
        replacement: b.text(name),
      },
    );
  }
  return {
    kind: 'test',
    span: b.span(node),
    name: buildString(b, name),
    uses: b.readable(node.use(), buildUse),
    modifications: b.readable(node.modification()?.statement(), buildReplacement),
    statements: b.each(node.check(), buildCheck).flat(),
  };
}

/** A statement that modifies or shadows a file, of which nothing but definitions would ever run. */
function buildReplacement(b: Builder, node: Parsed.StatementContext): Statement {
  const statement = buildOuterStatement(b, node);
  if (!node.definition() && !node.routine()) {
    b.error('misplaced', 'Only definitions can modify or shadow a program or module', statement.span);
  }
  return statement;
}

function buildCheck(b: Builder, node: Parsed.CheckContext): Statement[] {
  return [
    ...b.readable(node.statement(), buildOuterStatement),
    ...b.readable([node.ASSERT()], (_, keyword): Statement => ({
      kind: 'assert',
      span: b.span(keyword, node),
      chain: buildChain(b, node.chain()),
      matcher: buildMatcher(b, node.matcher()),
      description: buildString(b, node.quoted()),
    })),
  ];
}

function buildUse(b: Builder, node: Parsed.UseContext): ModuleUse {
  return buildModule(b, node.moduleUse());
}

/** The name after a module's `end` is not checked, since the reference implementation takes any. */
function buildModule(b: Builder, node: Parsed.ModuleUseContext): ModuleUse {
  const span = b.span(node);
  const prefix = b.optional(node.PREFIX(), (_, token) => moduleName(b.name(token)));

  const inherited = node.inherited();
  if (inherited) {
    const from = inherited.moduleName();
    const original = from ? moduleName(b.name(from)) : present(prefix);
    return { kind: 'inherit', span, prefix, original, provided: [], definitions: [] };
  }

  const supply = present(node.supply());
  const shadowed = supply.shadowed();
  const modified = supply.modified();
  const loaded = supply.loaded();
  const options = {
    span,
    prefix,
    provided: b.each((shadowed ?? modified ?? loaded)?.provision()?.moduleUse(), buildModule),
    definitions: b.readable((shadowed ?? modified)?.statement(), buildReplacement),
  };
  if (shadowed) {
    return { kind: 'inherit', ...options, original: moduleName(b.name(present(shadowed.moduleName(0)))) };
  }
  return { kind: 'load', ...options, path: buildString(b, present(loaded?.quoted() ?? modified?.quoted(0))) };
}

function moduleName(name: Name): Name {
  return name.text === 'core-system/' ? { ...name, text: '' } : name;
}
