// Every place where a name stands, and the definitions that it may mean.
import { messagesOf } from '../frontend/tailspin/check/members.js';
import type { Declaration } from '../frontend/tailspin/survey.js';
import type { Name, Reference } from '../frontend/tailspin/syntax.js';
import { cached } from '../ir/cache.js';
import { textOf, wordIn, type Span } from '../ir/source.js';
import { covers, type Snapshot } from './snapshot.js';

export interface Occurrence {
  /** The bare word, without sigil or module prefix. */
  readonly span: Span;
  /** As the syntax tree has it, and so as marks do. */
  readonly written: Span;
  readonly isDefinition: boolean;
  /** More than one where only the run can tell. A key that no `data` declares has none. */
  readonly definitions: readonly Span[];
  /** For a key, tag or type. */
  readonly key?: string;
}

/** A quoted key is whole. */
export const bare = (span: Span): Span =>
  wordIn(span, /'[^]*'$|[a-z][\w-]*(?=#?$)/i.exec(textOf(span))?.[0] ?? '');

export function occurrencesIn(snapshot: Snapshot): Occurrence[] {
  const { declarations, uses, calls, keys } = snapshot.survey;
  const use = (written: Span, definitions: Iterable<Span>): Occurrence => ({
    span: bare(written),
    written,
    isDefinition: false,
    definitions: [...definitions],
  });
  const defined = [...declarations.values()].flatMap(({ name: { span, text }, whole }) => {
    const closing = whole && wordIn(whole, text.replace(/^\*/, ''));
    return [
      { ...use(span, [span]), isDefinition: true },
      ...(closing && closing.start >= span.end ? [use(closing, [span])] : []),
    ];
  });
  const owned = new Map<string, Declaration[]>();
  for (const declaration of declarations.values())
    if (declaration.owner) cached(owned, declaration.name.text, () => []).push(declaration);
  const resolved = [...calls]
    .flatMap((call) => resolveCall(snapshot, call, owned))
    .map(([{ span }, definitions]) => use(span, definitions));
  const keyed = [...keys].map(([{ span, text }, dictionary]): Occurrence => {
    const isSet =
      span.file.text[span.end] === '#' || /^\s*#\{/.test(span.file.text.slice(span.end, span.end + 20));
    const type = dictionary.typeOf(isSet ? `${text}#` : text);
    const definition = type.kind === 'autotyped' ? undefined : type.definition;
    return {
      ...use(span, definition ? [definition] : []),
      isDefinition: definition === span,
      key: text.replace(/#$/, ''),
    };
  });
  return [
    ...defined,
    ...[...uses].map(([span, definitions]) => use(span, definitions)),
    ...resolved,
    ...keyed,
  ];
}

/** Where the types do not say whose message or parameter it is, it may be that of any with its name. */
function resolveCall(
  snapshot: Snapshot,
  { root, path, message, parameters }: Reference,
  owned: ReadonlyMap<string, Declaration[]>,
): [Name, Span[]][] {
  const { survey } = snapshot;
  const named = (name: Name, isParameter: boolean, owners: readonly Span[] | undefined): Span[] =>
    (owned.get(name.text) ?? [])
      .filter(
        ({ kind, owner }) =>
          (kind === 'parameter') === isParameter && (!owners || (owner && owners.includes(owner))),
      )
      .map((declaration) => declaration.name.span);

  let callees: Span[] | undefined;
  if (message) {
    const receiver = snapshot.at(message.span, 'receiver');
    const isKnown =
      receiver?.type.members.length && receiver.type.members.every((m) => m.kind !== 'object' || m.class);
    const owners = isKnown
      ? messagesOf(receiver.type, receiver.program).flatMap(({ method }) => method?.span ?? [])
      : undefined;
    callees = named(message, false, owners);
  } else if (root.kind === 'name' && path.length === 0) {
    const meanings = [...(survey.uses.get(root.name.span) ?? [])];
    if (meanings.every((span) => survey.declarations.get(span)?.kind === 'routine')) callees = meanings;
  }
  const passed = parameters.map(({ name }): [Name, Span[]] => [name, named(name, true, callees)]);
  return message && callees ? [[message, callees], ...passed] : passed;
}

export function occurrenceAt(snapshot: Snapshot, offset: number): Occurrence | undefined {
  const all = occurrencesIn(snapshot);
  return (
    all.find(({ span }) => covers(span, snapshot.file, offset)) ??
    all.find(({ written }) => covers(written, snapshot.file, offset))
  );
}
