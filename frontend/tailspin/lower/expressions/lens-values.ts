// A lens passed as a parameter is an object with a method for each use that can be made of it.
import { closure, get, newRoutine, newVariable } from '../../../../ir/build.js';
import type { Expr, Routine, Variable } from '../../../../ir/nodes.js';
import type { Lens } from '../../syntax.js';
import type { Context, Mention } from '../context.js';
import { proceedWith } from '../paths/named-lenses.js';
import { readPath } from '../paths/reading.js';
import { stepsOf } from '../paths/steps.js';
import { placeIn, placeObject } from '../state/places.js';
import { visitingAlike, visitPlaces } from '../state/state-paths.js';

export function lowerLensValue(context: Context, lens: Lens): Expr {
  const { span } = lens;
  const steps = stepsOf(context, lens);
  const access = { context, isState: false };
  const method = (name: string, parameters: Variable[], body: Expr): [string, Routine] => [
    name,
    newRoutine(`lens-${name}`, span, parameters, body),
  ];
  /** The method hands each part that it reaches to the rest of the path. */
  const continued = (
    name: string,
    body: (whole: Mention, proceed: (part: Expr) => Expr) => Expr,
  ): [string, Routine] => {
    const [whole, rest] = [newVariable('whole'), newVariable('rest')];
    return method(
      name,
      [whole, rest],
      body(
        () => get(whole),
        (part) => proceedWith(span, get(rest), part),
      ),
    );
  };
  const whole = newVariable('whole');
  return closure('lens', [
    method('read', [whole], readPath(access, get(whole), steps)),
    continued('readThen', (value, proceed) => readPath(access, value(), steps, proceed)),
    continued('visit', (place, proceed) =>
      visitPlaces(
        context,
        placeIn(span, place),
        steps,
        visitingAlike((part) => proceed(placeObject(span, part)), true),
      ),
    ),
  ]);
}
