// A value that has passed the test of a declared type is not tested again, nor are the elements that an array has
// taken over from one that passed.
import { findCallSites } from '../../analysis/call-sites.js';
import { ClaimTable, MOST_NEW_ELEMENTS, type Claims } from '../../analysis/claims.js';
import { findProofs } from '../../analysis/proofs.js';
import { afterEffectsOf } from '../../analysis/removable.js';
import { steadyTests, steadyValues } from '../../analysis/steady-tests.js';
import { and, boolean, get, integer, newVariable, operate, or, sequence, withFacts } from '../../build.js';
import { present } from '../../invariant.js';
import type { Expr, ExprOf, Program, Routine, Variable } from '../../nodes.js';
import { allRoutines, isOperation, rewriteProgram } from '../../traverse.js';
import { ALL_ELEMENTS } from '../../type-test.js';
import { INTEGER, mayBeContainer } from '../../type.js';

/** A doubt is how many elements at each end a test has to look at, or this. */
const NO_DOUBT = -1;

/** Each expression has claims about all of them, so this keeps the analysis linear. */
const MOST_TESTS = 400;

export function dropProvedTests(program: Program): void {
  const routines = allRoutines(program);
  const tests = routines.filter(({ typeTest }) => typeTest);
  if (tests.length === 0) return;
  const steady = new Set(steadyTests(program, tests).slice(0, MOST_TESTS));
  const table = new ClaimTable([...steady]);
  const isSteady = steadyValues(program);
  const claimsOf = findProofs(program, table);
  const doubtAbout = (value: Expr, test: Routine): number => doubt(claimsOf(value), test, table);
  const { calls, escaping } = findCallSites(program);
  const owners = new Map(routines.flatMap((routine) => routine.parameters.map((p) => [p, routine])));

  /** Where some callers know more of an argument than others, each tells its own doubt in a new parameter. */
  const doubtOfCallers = (value: Expr, test: Routine): Variable | undefined => {
    if (value.kind !== 'get') return undefined;
    const owner = owners.get(value.variable);
    if (!owner || escaping.has(owner) || owner.typeTest) return undefined;
    const position = owner.parameters.indexOf(value.variable);
    const sites = calls.get(owner) ?? [];
    const doubts = sites.map(({ operands }) => doubtAbout(present(operands[position], 'argument'), test));
    if (doubts.every((each) => each >= doubtAbout(value, test))) return undefined;
    sites.forEach(({ operands }, i) => operands.push(integer(present(doubts[i], 'doubt'))));
    const parameter = { ...newVariable('doubt'), type: INTEGER };
    owner.parameters.push(parameter);
    return parameter;
  };

  const replacements = new Map<Expr, (call: ExprOf<'call'>) => Expr>();
  for (const test of steady) {
    for (const call of calls.get(test) ?? []) {
      const value = present(call.operands[0], 'value');
      const own = doubtAbout(value, test);
      const told = own === NO_DOUBT ? undefined : doubtOfCallers(value, test);
      const proof = replacements.size;
      if (test.typeTest?.scan) call.operands[1] = told ? get(told) : integer(own);
      if (own === NO_DOUBT) replacements.set(call, ({ operands }) => afterEffectsOf(operands, boolean(true)));
      else if (told) replacements.set(call, (node) => unlessTold(node, told));
      else if (mayBeContainer(value.type) && isSteady(value))
        replacements.set(call, (node) => untilPassed(node, proof));
    }
  }
  rewriteProgram(program, (node) => {
    if (node.kind === 'call') return replacements.get(node)?.(node) ?? node;
    if (!isOperation(node, 'isProved')) return node;
    const isProved = doubtAbout(present(node.operands[0], 'value'), node.operation.test) === NO_DOUBT;
    return afterEffectsOf(node.operands, boolean(isProved));
  });
}

function doubt(claims: Claims, test: Routine, table: ClaimTable): number {
  if (claims & table.claim(test, 'passes')) return NO_DOUBT;
  if (!test.typeTest?.scan) return ALL_ELEMENTS;
  if (claims & table.claim(test, 'is-scanned', 1)) return 0;
  return claims & table.claim(test, 'is-scanned-inside') ? MOST_NEW_ELEMENTS : ALL_ELEMENTS;
}

function unlessTold(call: ExprOf<'call'>, told: Variable): Expr {
  return withFacts(or(operate(call.span, 'equal', get(told), integer(NO_DOUBT)), call), call);
}

function untilPassed(call: ExprOf<'call'>, proof: number): Expr {
  const step = (name: 'hasPassed' | 'notePassed'): Expr => operate(call.span, { name, proof });
  return withFacts(or(step('hasPassed'), and(call, sequence(step('notePassed'), boolean(true)))), call);
}
