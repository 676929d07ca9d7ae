import type { ExportedFunction, LibraryInterface } from '../../../ir/interface.js';
import { present } from '../../../ir/invariant.js';
import type { Span } from '../../../ir/source.js';
import { joinAll, type Type } from '../../../ir/type.js';
import type { Survey } from '../survey.js';
import type { Findings } from './findings.js';

export function libraryInterface({ instances, program }: Findings, survey: Survey): LibraryInterface {
  const { lowering, dictionary } = present(survey.main, 'main file');
  const typeAt = (span: Span): Type =>
    joinAll((instances.get(survey.markOf(span, 'result')) ?? []).map(({ type }) => type));
  const exportsOf = (marker: string | undefined): ExportedFunction[] =>
    survey.exports
      .filter(({ processor }) => processor === marker)
      .map(({ takes, exact, extended }) => ({
        ...takes,
        results: { exact: typeAt(exact), extended: typeAt(extended) },
      }));
  return {
    functions: exportsOf(undefined),
    processors: lowering.processors.map(({ name, marker }) => ({
      name,
      includes: ({ methods }) => methods.has(marker),
      messages: exportsOf(marker),
    })),
    schemaOf: (key) => lowering.decoder().schemas.ofKey(key),
    symbolsOf(set) {
      const type = dictionary.typeOf(`${set}#`);
      return type.kind === 'symbols' ? [...type.members] : undefined;
    },
    fields: program.fields,
  };
}
