// Finds the classes whose objects are never told apart, be it from each other or from those of another class.
// That is so for most templates and lenses that are passed as parameters.
import type { Class, Program } from '../nodes.js';
import { forEachChild, walkProgram } from '../traverse.js';
import { membersOf } from '../type.js';

export function findAnonymousClasses(program: Program): Set<Class> {
  const anonymous = new Set(program.classes);
  if (anonymous.size === 0) return anonymous;
  const exclude = (objects: readonly { class: Class | undefined }[]): void => {
    for (const object of objects) {
      if (object.class) anonymous.delete(object.class);
      else anonymous.clear();
    }
  };
  walkProgram(program, (node) => {
    const objects = membersOf(node.type, 'object');
    if (objects.length > 1 || (objects[0] && !objects[0].class)) exclude(objects);
    // An operation may compare an object, or put it where it is out of sight.
    if (node.kind === 'operation' || node.kind === 'admit')
      forEachChild(node, ({ type }) => exclude(membersOf(type, 'object')));
  });
  return anonymous;
}
