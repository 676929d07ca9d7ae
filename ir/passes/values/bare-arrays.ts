// A state that is a table needs no header, no owner and no window. It becomes a bare Wasm array, or one of rows, whose
// cells are as narrow as the range analysis allows.
import { fillOf, findFixedArrays, onlyTransfers, type FixedArray } from '../../analysis/fixed-arrays.js';
import { effectsOf } from '../../analysis/removable.js';
import { get, integer, newVariable, operate, withFacts } from '../../build.js';
import { cached } from '../../cache.js';
import { Count, mayYield } from '../../count.js';
import { between, EMPTY, hull, INT32, INT64, isWithin } from '../../interval.js';
import { present } from '../../invariant.js';
import { PLAIN } from '../../label.js';
import type { Expr, ExprOf, Program } from '../../nodes.js';
import type { Span } from '../../source.js';
import { childrenOf, rewriteProgram } from '../../traverse.js';
import {
  DEFAULT_ORIGIN,
  elementType,
  isOnly,
  typeOf,
  type Cell,
  type MemberOf,
  type Type,
} from '../../type.js';

type Rewrite = (node: Expr) => Expr;

export function makeBareArrays(program: Program): void {
  const rewrites = new Map<Expr, Rewrite[]>();
  const plan = (node: Expr, rewrite: Rewrite): void => void cached(rewrites, node, () => []).push(rewrite);
  for (const array of findFixedArrays(program)) planRewrites(array, program.start, plan);
  if (rewrites.size > 0)
    rewriteProgram(program, (node) =>
      (rewrites.get(node) ?? []).reduce((result, rewrite) => rewrite(result), node),
    );
}

function planRewrites(array: FixedArray, span: Span, plan: (node: Expr, rewrite: Rewrite) => void): void {
  const { levels, views, literals, writes, escapes } = array;
  const bare = cellFor(array);
  const typeAt = (level: number): Type => {
    const member = present(levels[level], 'level');
    return typeOf({
      ...member,
      element: level + 1 < levels.length ? typeAt(level + 1) : member.element,
      bare,
    });
  };
  for (const [view, level] of views) {
    view.type = typeAt(level);
    if ('kind' in view && onlyTransfers(view)) plan(view, () => present(view.operands[0], 'operand'));
  }
  for (const [literal, level] of literals) plan(literal, () => bareLiteral(literal, typeAt(level)));
  for (const view of escapes) plan(view, (made) => ordinaryCopy(span, made, levels.slice(views.get(view))));
  for (const [write, puts] of writes) {
    puts.forEach((put, level) => (put.type = typeAt(level)));
    for (const put of puts.slice(0, -1)) plan(put, () => present(put.operands[2], 'row'));
    plan(write, () => effectsOf(write.value));
  }
}

const NARROW_CELLS = [
  ['i8', between(-(2n ** 7n), 2n ** 7n - 1n)],
  ['i32', INT32],
] as const;

function cellFor({ levels, literals, writes }: FixedArray): Cell {
  if (levels.some(({ element }) => isOnly(element, 'float'))) return 'f64';
  const sources = [
    ...[...literals].flatMap(([literal, level]) => (level + 1 === levels.length ? [literal] : [])),
    ...[...writes.values()].flatMap((puts) => puts.slice(-1)),
  ];
  const numbers = sources.map(({ proof }) => proof?.result ?? INT64).reduce(hull, EMPTY);
  return NARROW_CELLS.find(([, held]) => isWithin(numbers, held))?.[0] ?? 'i64';
}

function bareLiteral(literal: ExprOf<'operation'>, type: Type): Expr {
  const facts = { type, count: Count.one };
  const fill = fillOf(literal);
  if (!fill)
    return withFacts(operate(literal.span, 'bareCopy', withBareRows(literal, elementType(type))), facts);
  const made = (source: Expr): Expr => {
    if (source.kind === 'let') return { ...source, ...facts, body: made(source.body) };
    if (source.kind === 'sequence')
      return {
        ...source,
        ...facts,
        items: source.items.map((item) => (item === source.items.at(-1) ? made(item) : item)),
      };
    const bounds = childrenOf(source).slice(0, 2);
    return withFacts(operate(literal.span, 'bareFilled', ...bounds, fill.value, ...fill.before), facts);
  };
  return made(fill.source);
}

/** The literal is at first an ordinary array, though its rows are bare already. */
function withBareRows(literal: ExprOf<'operation'>, element: Type): Expr {
  if (!isOnly(element, 'array')) return literal;
  const retype = (stream: Expr): void => {
    if (!mayYield(stream.count)) return;
    stream.type = element;
    if (stream.kind === 'sequence') stream.items.forEach(retype);
    else if (stream.kind === 'if') [stream.then, stream.otherwise].forEach(retype);
    else if ('body' in stream) retype(stream.body);
  };
  retype(present(literal.operands[1], 'elements'));
  return { ...literal, type: typeOf({ kind: 'array', element, origin: DEFAULT_ORIGIN }) };
}

function ordinaryCopy(span: Span, view: Expr, [member, ...inner]: readonly MemberOf<'array'>[]): Expr {
  if (!member) return view;
  const parts = { type: elementType(view.type), count: Count.many };
  const variable = { ...newVariable('part'), type: parts.type };
  const copies: Expr = {
    kind: 'each',
    variable,
    source: withFacts(operate(span, 'deconstruct', view), parts),
    body: ordinaryCopy(span, get(variable), inner),
    schedule: 'fused',
    type: member.element,
    count: Count.many,
  };
  const origin = integer(member.origin.first ?? 1n, member.origin.label ?? PLAIN);
  return withFacts(operate(span, 'array', origin, copies), { type: typeOf(member), count: Count.one });
}
