// A one-liner as a program. The chain and its frame are parsed apart and joined as trees, so neither can change how
// the other reads, and every position in the chain is where the user typed it.
import { SourceFile } from '../../../ir/source.js';
import type { Diagnostics } from '../../diagnostic.js';
import { FRAME_FILE, type OneLiner } from '../../one-liner.js';
import { bringsValuesIn, STANDARD_MODULE_PATHS } from '../host-modules.js';
import { parseLoneChain } from '../parser/lone-chain.js';
import { parse } from '../parser/parse.js';
import type { File, Stage, Statement } from '../syntax.js';
import { EACH_RECORD, frameText, modulesOfFrame, variableAt, WHOLE_STREAM } from './frame.js';

export function oneLinerProgram(oneLiner: OneLiner, file: SourceFile, diagnostics: Diagnostics): File {
  const { data, stages, keys } = parseLoneChain(file, diagnostics);
  const firstCollector = stages.findIndex(({ kind }) => kind === 'collect' || kind === 'collect-groups');
  const split = firstCollector < 0 ? stages.length : firstCollector;
  const places = new Map([
    [EACH_RECORD, stages.slice(0, split)],
    [WHOLE_STREAM, stages.slice(split)],
  ]);
  const names = new Map(oneLiner.variables.map(({ name }, index) => [variableAt(index), name]));

  // A module costs nothing until it is called, unless it makes the program ready for its values. Having the
  // others lets the error about an unknown name suggest one of theirs.
  const needed = modulesOfFrame(oneLiner);
  const modules = STANDARD_MODULE_PATHS.filter(
    (path) => !bringsValuesIn(path) || needed.includes(path) || mayMention(file, path),
  );
  const frame = parse(
    new SourceFile(FRAME_FILE, frameText(oneLiner, modules, firstCollector >= 0)),
    diagnostics,
  );

  function filled(statement: Statement): Statement {
    if (statement.kind === 'def') {
      const { name } = statement;
      return { ...statement, name: { ...name, text: names.get(name.text) ?? name.text } };
    }
    if (statement.kind !== 'sink' && statement.kind !== 'emit') return statement;
    return {
      ...statement,
      chain: { ...statement.chain, stages: statement.chain.stages.flatMap(filledStage) },
    };
  }

  function filledStage(stage: Stage): readonly Stage[] {
    if (stage.kind === 'call' && stage.target.root.kind === 'name')
      return places.get(stage.target.root.name.text) ?? [stage];
    if (stage.kind !== 'inline') return [stage];
    const arms = stage.arms.map((arm) => ({ ...arm, block: arm.block.map(filled) }));
    return [{ ...stage, block: stage.block?.map(filled), arms }];
  }

  return {
    uses: frame.uses,
    includes: [],
    statements: [...data, ...frame.statements.map(filled)],
    keys: new Set([...keys, ...frame.keys]),
    span: { file, start: 0, end: file.text.length },
  };
}

/** A module that is loaded in vain costs only time, so a mention in a string or a comment may count. */
function mayMention({ text }: SourceFile, path: string): boolean {
  return new RegExp(String.raw`\b${path.slice('std:'.length)}\s*/`).test(text);
}
