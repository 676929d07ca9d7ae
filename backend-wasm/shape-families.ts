// Shapes that a record moves between, as it gains and loses keys in place, share one layout with room for all their
// keys. Such a change then only writes a field and the shape's number.
import { editedShape } from '../ir/analysis/structure-types.js';
import type { Program } from '../ir/nodes.js';
import { operandType } from '../ir/operations/index.js';
import { isFailureShape } from '../ir/parse-failure.js';
import { walkProgram } from '../ir/traverse.js';
import { membersOf, shapeName, shapeOf, type Shape } from '../ir/type.js';

export interface Family {
  readonly shapes: readonly Shape[];
  readonly keys: Shape;
}

/** Every record of a family is as large as this. */
const MOST_KEYS = 16;

/** By the names of their shapes. `{}` and a composer's failure keep types of their own, as do the `tupleShapes`. */
export function findFamilies(program: Program, tupleShapes: ReadonlySet<string>): Map<string, Family> {
  const mayJoin = (shape: Shape): boolean =>
    shape.length > 0 && !isFailureShape(shape) && !tupleShapes.has(shapeName(shape));
  const families = new Map<string, Family>();
  const built = new Set(program.fields.shapes.map(shapeName));
  const familyOf = (shape: Shape): Family =>
    families.get(shapeName(shape)) ?? { shapes: [shape], keys: shape };
  const unite = (from: Shape, to: Shape): void => {
    if (![from, to].every((shape) => built.has(shapeName(shape)) && mayJoin(shape))) return;
    const [first, second] = [familyOf(from), familyOf(to)];
    const keys = shapeOf([...first.keys, ...second.keys]);
    if (first === second || keys.length > MOST_KEYS) return;
    const family = { shapes: [...first.shapes, ...second.shapes], keys };
    for (const shape of family.shapes) families.set(shapeName(shape), family);
  };
  walkProgram(program, (node) => {
    if (node.kind !== 'operation') return;
    const { operation } = node;
    if (operation.name !== 'putField' && operation.name !== 'removeField') return;
    const isAdded = operation.name === 'putField';
    for (const { shape } of membersOf(operandType(node, 0), 'structure')) {
      if (shape && shape.length <= MOST_KEYS && shape.includes(operation.key) !== isAdded)
        unite(shape, editedShape(shape, operation.key, isAdded));
    }
  });
  return families;
}
