import { version } from '../system/installation.js';
import type { LargeStack } from '../threads/large-stack.js';

/** The server ends the process itself, with the exit code that the protocol asks for. */
export async function lsp(stack: LargeStack): Promise<never> {
  stack.stop();
  const { serve } = await import('../../integrations/lsp/server.js');
  serve(version());
  return new Promise(() => {});
}
