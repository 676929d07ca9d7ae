// Finds the definitions that can be reached from some names.
import { walk, type Code, type Definition, type Name } from './wasm/tree.js';

const MEMORY = '$memory';

/** A global comes after those that it mentions. `lookUp` gives nothing for a name that is defined elsewhere. */
export function link(roots: Iterable<Name>, lookUp: (name: Name) => Definition | undefined): Definition[] {
  const linked: Definition[] = [];
  const seen = new Set<Name>();
  const add = (name: Name | undefined): void => {
    if (name === undefined || seen.has(name)) return;
    seen.add(name);
    const definition = lookUp(name);
    if (definition?.kind === 'global') addMentioned(definition.value);
    if (definition) linked.push(definition);
  };
  const addMentioned = (code: Code): void => walk(code, (part) => add(nameMentionedBy(part)));
  for (const name of roots) add(name);
  // The list grows meanwhile.
  for (const definition of linked) if (definition.kind === 'function') addMentioned(definition.body);
  return linked;
}

function nameMentionedBy(code: Code): Name | undefined {
  if (code.kind === 'call' || code.kind === 'global') return code.name;
  return code.kind === 'memory' || code.kind === 'access' ? MEMORY : undefined;
}
