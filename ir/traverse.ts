import { mayYield, Count } from './count.js';
import type { Expr, ExprOf, Program, Routine, Variable } from './nodes.js';
import type { Operation } from './operations/index.js';
import { ANY } from './type.js';

/** Replaces each direct child, in the order they are evaluated. Nested routines are not children. */
export function replaceChildren(expr: Expr, replace: (child: Expr) => Expr): void {
  switch (expr.kind) {
    case 'constant':
    case 'get':
    case 'object':
      return;
    case 'set':
    case 'is':
    case 'expect':
    case 'single':
    case 'admit':
      expr.value = replace(expr.value);
      return;
    case 'let':
      expr.value = replace(expr.value);
      expr.body = replace(expr.body);
      return;
    case 'scope':
      expr.body = replace(expr.body);
      return;
    case 'sequence':
      return replaceAll(expr.items, replace);
    case 'each':
      expr.source = replace(expr.source);
      expr.body = replace(expr.body);
      return;
    case 'if':
      expr.condition = replace(expr.condition);
      expr.then = replace(expr.then);
      expr.otherwise = replace(expr.otherwise);
      return;
    case 'loop':
      replaceAll(expr.operands, replace);
      expr.body = replace(expr.body);
      return;
    case 'send':
      expr.receiver = replace(expr.receiver);
      return replaceAll(expr.operands, replace);
    case 'repeat':
    case 'call':
    case 'operation':
    case 'fail':
      return replaceAll(expr.operands, replace);
  }
}

function replaceAll(children: Expr[], replace: (child: Expr) => Expr): void {
  let i = 0;
  for (const child of children) children[i++] = replace(child);
}

/** In the same order. It could be said with `replaceChildren`, but most of a compilation is spent here. */
export function forEachChild(expr: Expr, visit: (child: Expr) => void): void {
  switch (expr.kind) {
    case 'constant':
    case 'get':
    case 'object':
      return;
    case 'set':
    case 'is':
    case 'expect':
    case 'single':
    case 'admit':
      return visit(expr.value);
    case 'let':
      visit(expr.value);
      return visit(expr.body);
    case 'scope':
      return visit(expr.body);
    case 'sequence':
      for (const item of expr.items) visit(item);
      return;
    case 'each':
      visit(expr.source);
      return visit(expr.body);
    case 'if':
      visit(expr.condition);
      visit(expr.then);
      return visit(expr.otherwise);
    case 'loop':
      for (const operand of expr.operands) visit(operand);
      return visit(expr.body);
    case 'send':
      visit(expr.receiver);
      for (const operand of expr.operands) visit(operand);
      return;
    case 'repeat':
    case 'call':
    case 'operation':
    case 'fail':
      for (const operand of expr.operands) visit(operand);
  }
}

export function childrenOf(expr: Expr): Expr[] {
  const children: Expr[] = [];
  forEachChild(expr, (child) => children.push(child));
  return children;
}

/** The routines and methods that a scope declares. */
export function routinesOf({ routines, classes }: ExprOf<'scope'>): Routine[] {
  return classes.length === 0
    ? routines
    : [...routines, ...classes.flatMap(({ methods }) => [...methods.values()])];
}

const NO_VARIABLES: readonly Variable[] = [];

/** The variables that a node binds for its body. */
export function variablesBoundBy(expr: Expr): readonly Variable[] {
  if (expr.kind === 'let' || expr.kind === 'each') return [expr.variable];
  return expr.kind === 'scope' || expr.kind === 'loop' ? expr.variables : NO_VARIABLES;
}

/** The variable that a node reads or writes. */
export function variableUsedBy(expr: Expr): Variable | undefined {
  if (expr.kind === 'get' || expr.kind === 'set') return expr.variable;
  return expr.kind === 'admit' ? expr.slot : undefined;
}

/** The routine that a node calls by name, itself or through the support library or the host. */
export function routineCalledBy(expr: Expr): Routine | undefined {
  if (expr.kind === 'call') return expr.routine;
  if (expr.kind === 'admit') return expr.declared?.accepts;
  if (expr.kind === 'operation' && 'routine' in expr.operation) return expr.operation.routine;
  return expr.kind === 'operation' && 'declared' in expr.operation
    ? expr.operation.declared?.accepts
    : undefined;
}

/** Visits a tree, parents first, without entering nested routines. */
export function walk(expr: Expr, visit: (node: Expr) => void): void {
  const descend = (node: Expr): void => {
    visit(node);
    forEachChild(node, descend);
  };
  descend(expr);
}

/** Visits a tree and the routines nested in it. */
export function walkDeep(expr: Expr, visit: (node: Expr) => void): void {
  const descend = (node: Expr): void => {
    visit(node);
    if (node.kind === 'scope') for (const { body } of routinesOf(node)) descend(body);
    forEachChild(node, descend);
  };
  descend(expr);
}

export function walkProgram({ entries }: Program, visit: (node: Expr) => void): void {
  for (const { routine } of entries) walkDeep(routine.body, visit);
}

/** Every routine, each before those nested in it. */
export function allRoutines(program: Program): Routine[] {
  const routines = program.entries.map(({ routine }) => routine);
  walkProgram(program, (node) => {
    if (node.kind === 'scope') for (const routine of routinesOf(node)) routines.push(routine);
  });
  return routines;
}

/** Rewrites every node of the program, children and nested routines first. */
export function rewriteProgram({ entries }: Program, rewrite: (node: Expr) => Expr): void {
  const visit = (expr: Expr): Expr => {
    if (expr.kind === 'scope') for (const routine of routinesOf(expr)) routine.body = visit(routine.body);
    replaceChildren(expr, visit);
    return rewrite(expr);
  };
  for (const { routine } of entries) routine.body = visit(routine.body);
}

export function sizeOf(expr: Expr): number {
  let size = 0;
  walkDeep(expr, () => size++);
  return size;
}

export function contains(expr: Expr, wanted: (node: Expr) => boolean): boolean {
  let found = false;
  const search = (node: Expr): void => {
    if ((found ||= wanted(node))) return;
    if (node.kind === 'scope') for (const { body } of routinesOf(node)) search(body);
    forEachChild(node, search);
  };
  search(expr);
  return found;
}

export function isOperation<Name extends Operation['name']>(
  expr: Expr | undefined,
  name: Name,
): expr is ExprOf<'operation'> & { operation: { name: Name } } {
  return expr?.kind === 'operation' && expr.operation.name === name;
}

export function isLoop(expr: Expr): boolean {
  return expr.kind === 'loop' || (expr.kind === 'each' && expr.schedule !== 'once');
}

/** An `if`, its `otherwise` if that is one too, and so on. */
export function chainOf(expr: Expr): ExprOf<'if'>[] {
  const chain: ExprOf<'if'>[] = [];
  for (let link = expr; link.kind === 'if'; link = link.otherwise) chain.push(link);
  return chain;
}

/** Replaces the expressions after which nothing more of `expr` runs. */
export function replaceTails(expr: Expr, replace: (tail: Expr) => Expr): Expr {
  const last = expr.kind === 'sequence' ? expr.items.at(-1) : undefined;
  if (expr.kind === 'sequence' && last) {
    expr.items[expr.items.length - 1] = replaceTails(last, replace);
  } else if (expr.kind === 'if') {
    expr.then = replaceTails(expr.then, replace);
    expr.otherwise = replaceTails(expr.otherwise, replace);
  } else if (
    expr.kind === 'let' ||
    expr.kind === 'scope' ||
    expr.kind === 'loop' ||
    (expr.kind === 'each' && expr.schedule === 'once')
  ) {
    expr.body = replaceTails(expr.body, replace);
  } else {
    return replace(expr);
  }
  return expr;
}

/** The parts of `expr` that its values come from. */
export function yieldsOf(expr: Expr): Expr[] {
  if (!mayYield(expr.count) || expr.kind === 'repeat') return [];
  if (expr.kind === 'sequence') return expr.items.flatMap(yieldsOf);
  if (expr.kind === 'if') return [...yieldsOf(expr.then), ...yieldsOf(expr.otherwise)];
  return 'body' in expr ? yieldsOf(expr.body) : [expr];
}

/** Replaces those parts. Nothing is then claimed of the nodes around them. */
export function replaceYields(expr: Expr, replace: (part: Expr) => Expr): Expr {
  const inPart = (part: Expr): Expr => replaceYields(part, replace);
  const unknown = { type: ANY, count: Count.many };
  if (!mayYield(expr.count)) return expr;
  if (expr.kind === 'repeat') return { ...expr, ...unknown };
  if (expr.kind === 'sequence') return { ...expr, ...unknown, items: expr.items.map(inPart) };
  if (expr.kind === 'if')
    return { ...expr, ...unknown, then: inPart(expr.then), otherwise: inPart(expr.otherwise) };
  return 'body' in expr ? { ...expr, ...unknown, body: inPart(expr.body) } : replace(expr);
}
