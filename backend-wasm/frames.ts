// Where variables live when nested routines use them. They go in frames: structs that the nested routines
// reach through a chain of parents. Those that an entry declares once need no frame, and become globals.
import { findAnonymousClasses } from '../ir/analysis/anonymous-classes.js';
import { cached } from '../ir/cache.js';
import { isAtMostOne } from '../ir/count.js';
import { present } from '../ir/invariant.js';
import type { Class, Expr, Program, Routine, Variable } from '../ir/nodes.js';
import {
  allRoutines,
  childrenOf,
  routinesOf,
  variablesBoundBy,
  variableUsedBy,
  walk,
} from '../ir/traverse.js';
import { identifier } from './wasm/build.js';
import type { Name } from './wasm/tree.js';

/** Engines allow a struct 10,000 fields, but Binaryen is slow long before that. */
const MOST_VARIABLES = 1000;

export interface Frame {
  readonly type: Name;
  readonly parent: Frame | undefined;
  readonly owner: Routine;
  readonly variables: Variable[];
}

export const frameField = (variable: Variable, index: number): Name =>
  `${identifier(variable.name)}.${index}`;

export type Home =
  | { readonly kind: 'local' | 'global' }
  | { readonly kind: 'frame'; readonly frame: Frame; readonly index: number };

/** An object holds its class's frame. It is that frame if no other object ever will, or none has to be told from it. */
export interface ObjectLayout {
  readonly type: Name;
  readonly frame: Frame | undefined;
  readonly isFrame: boolean;
}

/** A stretch of code that runs at most once for each time it is entered: a routine's or a loop's body. */
interface Region {
  readonly routine: Routine;
  readonly isOutermost: boolean;
  /** The innermost frame, and whether it was opened in this region and so can take more variables. */
  readonly frame: Frame | undefined;
  readonly ownsFrame: boolean;
}

export class Frames {
  readonly all: Frame[] = [];
  private readonly captured = new Set<Variable>();
  private readonly homes = new Map<Variable, Home>();
  private readonly opened = new Map<Expr | Routine, Frame[]>();
  private readonly environments = new Map<Routine | Class, Frame | undefined>();
  /** For each class, the frames that its objects are made directly in. */
  private readonly births = new Map<Class, (Frame | undefined)[]>();
  private readonly soleClasses = new Map<Class, Frame>();

  readonly anonymous: ReadonlySet<Class>;

  constructor(program: Program) {
    this.anonymous = findAnonymousClasses(program);
    for (const routine of allRoutines(program)) this.findCaptured(routine);
    for (const { routine } of program.entries) this.placeRoutine(routine, undefined, true);
  }

  homeOf(variable: Variable): Home {
    return this.homes.get(variable) ?? { kind: 'local' };
  }

  /** Outermost first. There are several only if one cannot hold all the variables. */
  openedBy(binder: Expr | Routine): readonly Frame[] {
    return this.opened.get(binder) ?? [];
  }

  /** The frame that a routine is handed when it is called. */
  environmentOf(routine: Routine): Frame | undefined {
    return this.environments.get(routine);
  }

  objectLayout(instances: Class): ObjectLayout {
    const frame = this.environments.get(instances);
    const births = this.births.get(instances) ?? [];
    const isAlone = this.soleClasses.get(instances) === frame && births.length === 1 && births[0] === frame;
    const isFrame = frame !== undefined && (isAlone || this.anonymous.has(instances));
    return { type: isFrame ? frame.type : `$Class.${instances.id}`, frame, isFrame };
  }

  private findCaptured({ parameters, body }: Routine): void {
    const own = new Set(parameters);
    walk(body, (node) => {
      for (const variable of variablesBoundBy(node)) own.add(variable);
      const used = variableUsedBy(node);
      if (used && !own.has(used)) this.captured.add(used);
    });
  }

  private placeRoutine(routine: Routine, frame: Frame | undefined, isOutermost = false): void {
    this.environments.set(routine, frame);
    this.place(
      routine.body,
      this.bind(routine, routine.parameters, { routine, isOutermost, frame, ownsFrame: false }),
    );
  }

  private place(expr: Expr, region: Region): void {
    if (expr.kind === 'object') {
      this.births.set(expr.class, [
        ...(this.births.get(expr.class) ?? []),
        region.ownsFrame ? region.frame : undefined,
      ]);
    }
    const children = childrenOf(expr);
    const body = 'body' in expr ? children.pop() : undefined;
    for (const child of children) this.place(child, region);
    if (!body) return;

    const repeats = expr.kind === 'loop' || (expr.kind === 'each' && !isAtMostOne(expr.source.count));
    const classes = expr.kind === 'scope' ? expr.classes : [];
    // An object's frame is kept to itself, so that it holds on to no more than it needs.
    const outer = {
      ...region,
      isOutermost: region.isOutermost && !repeats,
      ownsFrame: region.ownsFrame && !repeats,
    };
    const bound = this.bind(
      expr,
      variablesBoundBy(expr),
      classes.length > 0 ? { ...outer, ownsFrame: false } : outer,
    );
    const inner = this.opened.has(expr) ? bound : outer;
    if (expr.kind === 'scope') {
      for (const instances of classes) this.environments.set(instances, inner.frame);
      if (classes.length === 1 && this.opened.has(expr))
        this.soleClasses.set(present(classes[0], 'class'), present(inner.frame, 'frame'));
      for (const routine of routinesOf(expr)) this.placeRoutine(routine, inner.frame);
    }
    this.place(body, inner);
  }

  private bind(binder: Expr | Routine, variables: readonly Variable[], region: Region): Region {
    const captured = variables.filter((variable) => this.captured.has(variable));
    if (region.isOutermost) for (const variable of captured) this.homes.set(variable, { kind: 'global' });
    if (region.isOutermost || captured.length === 0) return region;
    let { frame, ownsFrame } = region;
    for (const variable of captured) {
      if (!frame || !ownsFrame || frame.variables.length === MOST_VARIABLES) {
        frame = { type: `$Frame.${this.all.length}`, parent: frame, owner: region.routine, variables: [] };
        ownsFrame = true;
        this.all.push(frame);
        cached(this.opened, binder, () => []).push(frame);
      }
      this.homes.set(variable, { kind: 'frame', frame, index: frame.variables.push(variable) - 1 });
    }
    return { ...region, frame, ownsFrame };
  }
}
