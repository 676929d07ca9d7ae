import { version } from '../system/installation.js';

/** The server ends the process itself, with the exit code that the protocol asks for. */
export async function lsp(): Promise<never> {
  const { serve } = await import('../../integrations/lsp/server.js');
  serve(version());
  return new Promise(() => {});
}
