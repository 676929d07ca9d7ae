import type { LibraryInterface } from '../../ir/interface.js';
import type { Program } from '../../ir/nodes.js';
import type { FrontEnd } from '../front-end.js';
import { analyse } from './check/index.js';
import { libraryInterface } from './check/library-interface.js';
import { Sources } from './load.js';
import { lowerProgram } from './lower/program/program.js';
import { oneLinerProgram } from './one-liner/program.js';
import { Survey } from './survey.js';

export const readTailspin: FrontEnd = async (
  path,
  { host, modulePath, entries, checksContracts, oneLiner },
  diagnostics,
) => {
  const sources = new Sources(
    {
      host,
      modulePath,
      tests: entries === 'tests' || entries === 'both',
      parseMain: oneLiner && ((file) => oneLinerProgram(oneLiner, file, diagnostics)),
    },
    diagnostics,
  );
  const main = await sources.loadProgram(path);
  if (!main || diagnostics.hasErrors) return undefined;
  const lower = (survey?: Survey): Program =>
    lowerProgram(main, sources, { entries, checksContracts, survey, diagnostics });
  return {
    lower: () => lower(),
    analyse(options) {
      let library: LibraryInterface | undefined;
      analyse(lower, new Survey('packed'), options, diagnostics, (findings) => {
        if (entries === 'library') library ??= libraryInterface(findings, findings.survey);
      });
      return library;
    },
  };
};
