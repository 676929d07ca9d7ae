// Runs the language server, and starts it anew when what it was started with changes.
import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { commands, window, workspace, type ExtensionContext } from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';
import { serverCommandIn } from './server-command.js';

let running: Promise<LanguageClient | undefined> = Promise.resolve(undefined);

export function activate({ subscriptions }: ExtensionContext): void {
  const restart = (): void => {
    running = running.then(stop).then(start);
  };
  subscriptions.push(
    commands.registerCommand('tailspin.restartServer', restart),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration('tailspin') && restart()),
    workspace.onDidChangeWorkspaceFolders(restart),
    workspace.onDidGrantWorkspaceTrust(restart),
  );
  restart();
}

export const deactivate = (): Promise<void> => running.then(stop);

/** A server that has died cannot be stopped, which must not hinder the next one. */
async function stop(client: LanguageClient | undefined): Promise<void> {
  await client?.dispose().catch(() => undefined);
}

async function start(): Promise<LanguageClient | undefined> {
  const settings = workspace.getConfiguration('tailspin');
  const folders = workspace.workspaceFolders?.map(({ uri }) => uri.fsPath) ?? [];
  const trustedFolders = workspace.isTrusted ? folders : [];
  const configured = settings.get<string | string[]>('server.command') ?? [];
  const server = serverCommandIn({
    configured: [configured].flat().filter((word) => word !== ''),
    trustedFolders,
    searchPath: process.env.PATH ?? '',
  });
  if (server.kind === 'missing') {
    void offerSettings(server.message);
    return undefined;
  }

  const { command, args, shell } = server;
  const modulePath = settings.get<string>('modulePath');
  const client = new LanguageClient(
    'tailspin',
    'Tailspin',
    { command, args, options: { shell, cwd: trustedFolders[0] ?? homedir() } },
    {
      documentSelector: ['file', 'untitled'].map((scheme) => ({ scheme, language: 'tailspin' })),
      initializationOptions: {
        modulePath: modulePath && resolve(folders[0] ?? homedir(), modulePath),
        copies: settings.get<boolean>('copies'),
      },
    },
  );
  // The client shows the reason for a failure itself.
  await client.start().catch(() => undefined);
  return client;
}

async function offerSettings(message: string): Promise<void> {
  if (await window.showErrorMessage(message, 'Open Settings'))
    await commands.executeCommand('workbench.action.openSettings', 'tailspin.server.command');
}
