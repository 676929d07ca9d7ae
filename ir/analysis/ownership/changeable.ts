// The types whose holders matter: those that some code changes in place, and those that contain them.
import { cached } from '../../cache.js';
import { isAtMostOne } from '../../count.js';
import type { Expr, Program } from '../../nodes.js';
import { traitsOf } from '../../operations/index.js';
import { walkProgram } from '../../traverse.js';
import {
  isNested,
  isNever,
  leavesOf,
  mayBeContainer,
  membersOf,
  shapeName,
  type Member,
  type Shape,
  type Type,
} from '../../type.js';
import { baseOf } from './roles.js';

export type TypeTest = (type: Type) => boolean;

/** There is no test if the program changes nothing in place. */
export function findChangeable(program: Program): TypeTest | undefined {
  const changed = new Map<string, Member[]>();
  walkProgram(program, (node) => {
    const type = changedBy(node)?.type;
    const containers = type?.members.filter(({ kind }) => kind === 'array' || kind === 'structure') ?? [];
    if (type && containers.length > 0) changed.set(type.name, containers);
  });
  if (changed.size === 0) return undefined;

  const members = [...changed.values()].flat();
  const { fields } = program;
  const shapes = new Set<string>();
  const isChangeable = (member: Member): boolean => {
    if (members.some((other) => overlap(member, other))) return true;
    if (member.kind === 'structure') return !member.shape || shapes.has(shapeName(member.shape));
    if (member.kind !== 'array') return false;
    return (isNested(member.element) ? leavesOf(member.element) : member.element).members.some(isChangeable);
  };
  const holdsChangeable = (shape: Shape): boolean =>
    !shapes.has(shapeName(shape)) && shape.some((key) => fields.field(shape, key).members.some(isChangeable));
  for (let found = fields.shapes.filter(holdsChangeable); found.length > 0;) {
    for (const shape of found) shapes.add(shapeName(shape));
    found = fields.shapes.filter(holdsChangeable);
  }
  const verdicts = new Map<string, boolean>();
  return (type) => cached(verdicts, type.name, () => type.members.some(isChangeable));
}

function changedBy(node: Expr): Expr | undefined {
  if (node.kind !== 'operation') return undefined;
  const { owns, inPlace } = traitsOf(node.operation);
  return owns || inPlace ? node.operands[0] : baseOf(node)?.array;
}

/** The holders of an array that is sure to be empty are not followed, so what this makes must not keep its flag. */
export function mayOwnEmptyArray(node: Expr): boolean {
  if (node.kind !== 'operation') return false;
  const { owns, inPlace } = traitsOf(node.operation);
  return Boolean(owns ?? inPlace) && membersOf(node.type, 'array').some(({ element }) => isNever(element));
}

/** A fused stage outside the loop may then take a snapshot of one between two passes. */
export const mayEmitContainers = (loop: Expr): boolean =>
  !isAtMostOne(loop.count) && mayBeContainer(loop.type);

/**
 * Whether one value may be of both, leaving empty arrays aside. What holds for a type holds for any wider one, so no
 * value slips out of sight on its way to a change.
 */
function overlap(a: Member, b: Member): boolean {
  if (a.kind === 'structure' && b.kind === 'structure')
    return !a.shape || !b.shape || shapeName(a.shape) === shapeName(b.shape);
  if (a.kind !== 'array' || b.kind !== 'array') return a.kind === b.kind;

  const alike = (x: Member, y: Member): boolean => (x.kind === 'array' ? y.kind === 'array' : overlap(x, y));
  return a.element.members.some((x) => b.element.members.some((y) => alike(x, y)));
}
