// A structure, keyed value or tuple becomes a variable for each part, in a state, a definition, a parameter or a
// loop. It is then built only where the program asks for it whole, and each part gets a type of its own.
import {
  formOfTuple,
  innerSources,
  originsOf,
  isWide,
  operandsOfCombination,
  partsOfLiteral,
  type Form,
} from '../../analysis/forms.js';
import { findSoleMethods } from '../../analysis/call-sites.js';
import { Interleaving } from '../../analysis/interleaving.js';
import { findSplittable, indexRead } from '../../analysis/splittable.js';
import type { Edit } from '../../analysis/state-edits.js';
import { bind, bindAll, each, ifElse, is, letIn, nothing } from '../../build.js';
import { operate, scope, sequence, sequenceOf, set, withFacts } from '../../build.js';
import { lazy } from '../../cache.js';
import { Count, mayYield } from '../../count.js';
import { present } from '../../invariant.js';
import { diverges, type Expr, type ExprOf, type LoopHead, type Program } from '../../nodes.js';
import type { Routine, Variable } from '../../nodes.js';
import type { Span } from '../../source.js';
import { optionalPart, SplitValue, type Part, type Parts } from '../../split-value.js';
import { allRoutines, replaceChildren, rewriteProgram, routinesOf } from '../../traverse.js';
import { ANY } from '../../type.js';

export function splitValues(program: Program): void {
  moveTuplesToTheirUsers(program);
  const { forms, edits } = findSplittable(program);
  if (forms.size > 0) new Splitter(program, forms, edits).run();
}

/** A stage that makes a tuple for the next stage becomes a definition in that one. */
function moveTuplesToTheirUsers(program: Program): void {
  const interleaving = lazy(() => new Interleaving(program));
  rewriteProgram(program, (node) => {
    if (node.kind !== 'each' || node.source.kind !== 'each' || node.source.body.count !== Count.one)
      return node;
    const { variable, source, body } = node;
    return originsOf(source.body).every(formOfTuple) && interleaving().obstacles(node).length === 0
      ? withFacts({ ...source, body: letIn(variable, source.body, body) }, node)
      : node;
  });
}

/** The code that goes on with the parts of a value. */
type WithParts = (parts: Parts) => Expr;

class Splitter {
  private readonly splits = new Map<Variable, SplitValue>();
  /** The parameters that a routine or loop had before. */
  private readonly originals = new Map<Routine | LoopHead, readonly Variable[]>();
  private readonly soleMethods: ReadonlyMap<string, Routine>;
  private readonly span: Span;

  constructor(
    private readonly program: Program,
    forms: ReadonlyMap<Variable, Form>,
    private readonly edits: ReadonlyMap<Expr, Edit>,
  ) {
    this.span = program.start;
    this.soleMethods = findSoleMethods(program);
    for (const [variable, form] of forms) this.splits.set(variable, new SplitValue(form, variable, program));
  }

  run(): void {
    for (const routine of allRoutines(this.program)) {
      this.originals.set(routine, routine.parameters);
      routine.parameters = this.divided(routine.parameters);
    }
    for (const { routine } of this.program.entries) routine.body = this.visit(routine.body);
  }

  private divided(variables: readonly Variable[]): Variable[] {
    return variables.flatMap((variable) => this.splits.get(variable)?.variables ?? [variable]);
  }

  private splitOf(expr: Expr | undefined): SplitValue | undefined {
    return expr?.kind === 'get' ? this.splits.get(expr.variable) : undefined;
  }

  private readonly visit = (expr: Expr): Expr => {
    const replacement = this.replacementOf(expr);
    if (replacement) return withFacts(replacement, expr);
    replaceChildren(expr, this.visit);
    return expr;
  };

  private replacementOf(expr: Expr): Expr | undefined {
    switch (expr.kind) {
      case 'get':
        return this.splitOf(expr)?.built(expr.type);
      case 'is': {
        const split = this.splitOf(expr.value);
        return split?.form.kind === 'structure' ? split.passes(expr.test, expr.value.type) : undefined;
      }
      case 'operation':
        return this.partRead(expr);
      case 'let':
        return this.splits.has(expr.variable) ? this.bound(expr, () => this.visit(expr.body)) : undefined;
      case 'set': {
        const [split, edit] = [this.splits.get(expr.variable), this.edits.get(expr)];
        if (!split || !edit) return split && this.stored(split, expr.value);
        this.splits.set(edit.structure, split);
        return this.edited(split, edit.body);
      }
      case 'scope':
        expr.variables = this.divided(expr.variables);
        for (const routine of routinesOf(expr)) routine.body = this.visit(routine.body);
        return undefined;
      case 'loop':
        this.originals.set(expr.head, expr.variables);
        return this.passing(expr, expr.head, (operands) => ({
          ...expr,
          operands,
          variables: this.divided(expr.variables),
          body: this.visit(expr.body),
        }));
      case 'repeat':
        return this.passing(expr, expr.head, (operands) => ({ ...expr, operands }));
      case 'call':
        return this.passing(expr, expr.routine, (operands) => ({ ...expr, operands }));
      case 'send':
        return this.sent(expr);
      default:
        return undefined;
    }
  }

  private partRead(read: ExprOf<'operation'>): Expr | undefined {
    const { operation, operands, span } = read;
    const [split, type] = [this.splitOf(operands[0]), operands[0]?.type ?? ANY];
    if (!split) return undefined;
    const { kind, keys } = split.form;
    if (kind === 'structure')
      return operation.name === 'field' ? split.read(operation.key, type, span) : undefined;
    if (kind === 'keyValue')
      return operation.name === 'valueOf' ? split.read(present(keys[0], 'key'), type, span) : undefined;
    if (operation.name === 'length') return split.length();
    if (operation.name === 'deconstruct') return split.elements();
    const [key, position] = [indexRead(read), operands[1]];
    return key !== undefined && keys.includes(key) && position?.kind === 'operation'
      ? split.read(key, type, position.span)
      : undefined;
  }

  private bound(binding: ExprOf<'let'>, body: () => Expr): Expr {
    const { variable, value } = binding;
    const split = this.splits.get(variable);
    if (!split) return letIn(variable, this.visit(value), body());
    return this.takeApart(value, split.form, (parts) =>
      split.contents(parts).reduceRight((rest, [place, content]) => letIn(place, content, rest), body()),
    );
  }

  private stored(split: SplitValue, value: Expr): Expr {
    return this.takeApart(value, split.form, (parts) => assigned(split.contents(parts)));
  }

  private edited(split: SplitValue, expr: Expr): Expr {
    if (expr.kind === 'let') return this.bound(expr, () => this.edited(split, expr.body));
    if (expr.kind !== 'operation' || !('key' in expr.operation)) return nothing();
    const [target, value] = expr.operands;
    const earlier = this.edited(split, present(target, 'target'));
    const contents = split.contentsFor(expr.operation.key, value && { value: () => this.visit(value) });
    return sequence(earlier, assigned(contents));
  }

  private sent(send: ExprOf<'send'>): Expr | undefined {
    const method = this.soleMethods.get(send.method);
    if (!method || !this.originals.get(method)?.some((parameter) => this.splits.has(parameter)))
      return undefined;
    return bind('receiver', withFacts(this.visit(send.receiver), send.receiver), (receiver) =>
      present(
        this.passing(send, method, (operands) => ({ ...send, receiver: receiver(), operands })),
        'send',
      ),
    );
  }

  private passing(
    { operands }: ExprOf<'call' | 'send' | 'loop' | 'repeat'>,
    owner: Routine | LoopHead,
    build: (operands: Expr[]) => Expr,
  ): Expr | undefined {
    const splits = present(this.originals.get(owner), 'parameters').map((each) => this.splits.get(each));
    const last = splits.findLastIndex(Boolean);
    const from = (index: number, passed: readonly Expr[]): Expr => {
      if (index > last) return build([...passed, ...operands.slice(index).map(this.visit)]);
      const [operand, split] = [present(operands[index], 'operand'), splits[index]];
      return split
        ? this.takeApart(operand, split.form, (parts) =>
            from(index + 1, [...passed, ...split.contents(parts).map(([, content]) => content)]),
          )
        : bind('argument', this.visit(operand), (argument) => from(index + 1, [...passed, argument()]));
    };
    return last < 0 ? undefined : from(0, []);
  }

  /** Evaluates `expr`, if possible without building its value. */
  private takeApart(expr: Expr, form: Form, use: WithParts): Expr {
    if (isWide(form)) return this.readParts(expr, form, use);
    const [inner] = innerSources(expr);
    if (!inner) return this.takeOriginApart(expr, form, use);
    switch (expr.kind) {
      case 'let':
        return this.bound(expr, () => this.takeApart(inner, form, use));
      case 'scope':
        return scope({ variables: this.divided(expr.variables) }, this.takeApart(inner, form, use));
      case 'sequence':
        return sequence(...expr.items.slice(0, -1).map(this.visit), this.takeApart(inner, form, use));
      case 'if': {
        const chosen = new SplitValue(form, { name: 'chosen', mutable: true }, this.program);
        const choose = (branch: Expr): Expr => {
          if (diverges(branch)) return this.visit(branch);
          return branch.kind === 'if'
            ? ifElse(this.visit(branch.condition), choose(branch.then), choose(branch.otherwise))
            : this.stored(chosen, branch);
        };
        return scope({ variables: chosen.variables }, sequence(choose(expr), use(chosen.parts())));
      }
      default:
        return this.takeApart(inner, form, use);
    }
  }

  private takeOriginApart(origin: Expr, form: Form, use: WithParts): Expr {
    const literal = partsOfLiteral(origin);
    if (literal) {
      const partOf = (value: () => Expr, { count }: Expr): Part =>
        count === Count.optional ? optionalPart(this.span, value) : { value };
      return bindAll(
        'part',
        literal.map(([, value]) => this.visit(value)),
        (values) =>
          use(new Map(literal.map(([key, value], i) => [key, partOf(present(values[i], key), value)]))),
      );
    }
    const combined = operandsOfCombination(origin);
    if (combined) return this.takeAllApart(combined, new Map(), use);
    const split = this.splitOf(origin);
    if (!split || isWide(split.form)) return this.readParts(origin, form, use);
    if (origin.kind === 'get' && !origin.variable.mutable) return use(split.parts(origin.type));
    // The state may change before its parts are used.
    const copy = new SplitValue(split.form, { name: 'read', mutable: false }, this.program);
    return copy
      .contents(split.parts())
      .reduceRight((rest, [place, content]) => letIn(place, content, rest), use(copy.parts(origin.type)));
  }

  private takeAllApart(
    [first, ...rest]: readonly { operand: Expr; form: Form }[],
    earlier: Parts,
    use: WithParts,
  ): Expr {
    if (!first) return use(earlier);
    const { operand, form } = first;
    const proceed: WithParts = (parts) => this.takeAllApart(rest, new Map([...earlier, ...parts]), use);
    if (operand.count === Count.one) return this.takeApart(operand, form, proceed);
    const key = present(form.keys[0], 'key');
    return bind('part', this.onlyPartOf(this.visit(operand), form, key), (stream) =>
      proceed(new Map([[key, optionalPart(this.span, stream)]])),
    );
  }

  /** For a stream of values that have just one part. */
  private onlyPartOf(stream: Expr, form: Form, key: string): Expr {
    const within = (expr: Expr): Expr => this.onlyPartOf(expr, form, key);
    if (!mayYield(stream.count)) return stream;
    if (stream.kind === 'let' || stream.kind === 'each')
      return { ...stream, type: ANY, body: within(stream.body) };
    if (stream.kind === 'if') return ifElse(stream.condition, within(stream.then), within(stream.otherwise));
    const [[, value] = []] = partsOfLiteral(stream) ?? [];
    return value ?? each('whole', stream, (whole) => this.partIn(whole(), form, key));
  }

  private readParts(expr: Expr, form: Form, use: WithParts): Expr {
    return bind('whole', this.visit(expr), (whole) => {
      const partFor = (key: string): Part => ({
        value: () => this.partIn(whole(), form, key),
        ...(form.shapes.length > 1 &&
          !form.shapes.every((shape) => shape.includes(key)) && {
            isThere: () => is(whole(), { kind: 'structure', has: [key] }),
          }),
      });
      return use(new Map(form.keys.map((key) => [key, partFor(key)])));
    });
  }

  private partIn(whole: Expr, { kind }: Form, key: string): Expr {
    return operate(this.span, kind === 'keyValue' ? 'valueOf' : { name: 'field', key }, whole);
  }
}

const assigned = (contents: readonly [Variable, Expr][]): Expr =>
  sequenceOf(contents.map(([variable, content]) => set(variable, content)));
