// A mutable variable that is only set in straight-line code, as most definitions are, becomes a `let` for each
// value. Its reads then have no effects, and can be narrowed and propagated.
import { Uses } from '../../analysis/uses.js';
import { letIn, newVariable, scope, sequenceOf, withFacts } from '../../build.js';
import type { Expr, ExprOf, Program, Variable } from '../../nodes.js';
import { rewriteProgram, routinesOf, variableUsedBy, walkDeep } from '../../traverse.js';

/** Each `let` nests the rest of its block, and the passes recurse on nesting. */
const LONGEST_SPINE = 100;

/** A step of straight-line code. A binder's body is the rest of the spine. */
type Link =
  | { readonly kind: 'statement'; readonly expr: Expr }
  | { readonly kind: 'let'; readonly variable: Variable; readonly expr: Expr }
  | { readonly kind: 'variables'; readonly variables: Variable[] };

export function promote(program: Program): void {
  const uses = new Uses(program);
  rewriteProgram(program, (node) => (node.kind === 'scope' ? promoted(node, uses) : node));
}

function promoted(node: ExprOf<'scope'>, uses: Uses): Expr {
  const candidates = new Set(node.variables.filter(({ startsEmpty }) => !startsEmpty));
  const spine = candidates.size > 0 ? spineOf(node.body) : [];
  if (spine.length > LONGEST_SPINE) return node;

  const spineSets = new Set<Expr>(
    spine.flatMap((link) => (link.kind === 'statement' && link.expr.kind === 'set' ? [link.expr] : [])),
  );
  for (const variable of candidates) {
    const writes = uses.of(variable).filter(({ kind }) => kind !== 'get');
    // A nested routine sees each new value of a variable, but would keep the one `let` it was declared under.
    if (!writes.every((write) => spineSets.has(write)) || (writes.length > 1 && uses.isCaptured(variable)))
      candidates.delete(variable);
  }
  const assigned = new Set<Variable>();
  const dropEarlyReads = (expr: Expr): void =>
    walkDeep(expr, (inner) => {
      const variable = variableUsedBy(inner);
      if (variable && inner.kind === 'get' && !assigned.has(variable)) candidates.delete(variable);
    });
  for (const { body } of routinesOf(node)) dropEarlyReads(body);
  for (const link of spine) {
    if (candidates.size === 0) return node;
    if (link.kind === 'variables') continue;
    dropEarlyReads(link.expr);
    if (link.expr.kind === 'set') assigned.add(link.expr.variable);
  }
  if (candidates.size === 0) return node;

  const current = new Map<Variable, Variable>();
  const links = spine.map((link): Link => {
    if (link.kind === 'variables') return link;
    const { expr } = link;
    walkDeep(
      expr,
      (inner) => inner.kind === 'get' && (inner.variable = current.get(inner.variable) ?? inner.variable),
    );
    if (link.kind === 'let' || expr.kind !== 'set' || !candidates.has(expr.variable)) return link;
    const { name, type, count } = expr.variable;
    const variable = { ...newVariable(name, count), type };
    current.set(expr.variable, variable);
    return { kind: 'let', variable, expr: expr.value };
  });
  return {
    ...node,
    variables: node.variables.filter((variable) => !candidates.has(variable)),
    body: withFacts(joined(links), node),
  };
}

function spineOf(expr: Expr): Link[] {
  if (expr.kind === 'sequence') return expr.items.flatMap(spineOf);
  if (expr.kind === 'let')
    return [{ kind: 'let', variable: expr.variable, expr: expr.value }, ...spineOf(expr.body)];
  if (expr.kind !== 'scope' || routinesOf(expr).length + expr.classes.length > 0)
    return [{ kind: 'statement', expr }];
  return [{ kind: 'variables', variables: expr.variables }, ...spineOf(expr.body)];
}

function joined(links: readonly Link[]): Expr {
  const items = links.reduceRight<Expr[]>((rest, link) => {
    if (link.kind === 'statement') return [link.expr, ...rest];
    return [
      link.kind === 'let'
        ? letIn(link.variable, link.expr, sequenceOf(rest))
        : scope({ variables: link.variables }, sequenceOf(rest)),
    ];
  }, []);
  return sequenceOf(items);
}
