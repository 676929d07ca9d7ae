// A parameter's tag means nothing outside its own templates. So an array that starts with a parameter may go on
// with raw values, as in `{path: [$start, 1, 2]}`, although any other tag would have to be on every element.
import { and, call, get, is, newRoutine, newVariable, operate, or } from '../../../../ir/build.js';
import { PLAIN, tagLabel } from '../../../../ir/label.js';
import type { DeclaredTypes } from '../../../../ir/operations/index.js';
import type { Span } from '../../../../ir/source.js';
import type { Lowering } from '../context.js';

/** Extends a file's declared types so that a sample with a local tag also accepts raw values of its kind. */
export function withLocalTags(
  lowering: Lowering,
  span: Span,
  declared: DeclaredTypes | undefined,
): DeclaredTypes {
  const [sample, value] = [newVariable('sample'), newVariable('value')];
  const accepts = newRoutine('may-be-stored-like', span, [sample, value]);
  const tags = new Set(declared?.tags);
  lowering.outermost.routines.push(accepts);
  lowering.finally.push(() => {
    const labels = [...lowering.localTags].map(tagLabel).filter((label) => !tags.has(label));
    for (const label of labels) tags.add(label);
    accepts.body = or(
      ...(['number', 'string'] as const).map((kind) =>
        and(
          is(get(value), { kind, label: PLAIN }),
          is(get(sample), ...labels.map((label) => ({ kind, label }))),
        ),
      ),
      declared
        ? call(span, declared.accepts, get(sample), get(value))
        : operate(span, 'sameLabel', get(sample), get(value)),
    );
  });
  return { tags, accepts };
}
