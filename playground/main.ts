// Wires the page together.
import type { OptimizationLevel } from '../driver/index.js';
import { Compiler } from './compiler.js';
import { loadDraft, saveDraft } from './draft.js';
import { ListingView } from './editor/listing-view.js';
import { SourceEditor } from './editor/source-editor.js';
import { EXAMPLES, WELCOME } from './examples.js';
import { Listings } from './listings.js';
import { Runs } from './runs.js';
import { fromFragment, isShareFragment, toFragment } from './share-link.js';
import type { Snippet } from './snippet.js';
import { byId } from './view/elements.js';
import { OutputView } from './view/output.js';
import { SnippetMenu } from './view/snippet-menu.js';
import { StatusView } from './view/status.js';
import { Tabs } from './view/tabs.js';
import { toast } from './view/toast.js';

const LEVELS: readonly OptimizationLevel[] = [0, 1, 2];
const DRAFT = 'Your draft';
const SHARED = 'Shared program';

const input = byId('input', HTMLTextAreaElement);
const levelMenu = byId('level', HTMLSelectElement);
const editor = new SourceEditor(byId('editor', HTMLElement), {
  onEdit: keepDraft,
  onPause: () => void listings.refresh(),
});
const tabs = new Tabs(() => void listings.refresh());
const menu = new SnippetMenu(EXAMPLES, (title, snippet) => {
  forgetLink();
  open(title, snippet);
  if (title !== DRAFT && title !== SHARED) run();
});

const compiler = new Compiler();
const runs = new Runs(compiler, new OutputView((position) => editor.reveal(position)), new StatusView());
const listings = new Listings(
  compiler,
  new ListingView(byId('listing', HTMLElement)),
  () => tabs.listing && { source: editor.source, optimize: level(), emit: tabs.listing },
);

const level = (): OptimizationLevel => LEVELS[levelMenu.selectedIndex] ?? 2;
const currentSnippet = (): Snippet => ({ source: editor.source, input: input.value });

function open(title: string, snippet: Snippet): void {
  runs.reset();
  menu.select(title, snippet);
  editor.load(snippet.source);
  input.value = snippet.input;
  byId('input-drawer', HTMLDetailsElement).open = snippet.input !== '';
}

function run(): void {
  void runs.start(currentSnippet(), level());
}

function runAndShow(): void {
  tabs.showOutput();
  run();
}

function keepDraft(): void {
  const snippet = currentSnippet();
  saveDraft(snippet);
  menu.select(DRAFT, snippet);
  forgetLink();
}

/** A link left in the address would replace the newer text at the next reload. */
function forgetLink(): void {
  if (location.hash) history.replaceState(null, '', location.pathname + location.search);
}

async function share(): Promise<void> {
  const fragment = await toFragment(currentSnippet());
  if (!fragment) return toast('The program and its input are too large for a link.', 'problem');
  history.replaceState(null, '', fragment);
  try {
    await navigator.clipboard.writeText(location.href);
    toast('Link copied. It holds the program and its input.');
  } catch {
    toast('The link is in the address bar, ready to copy.');
  }
}

async function openLink(): Promise<void> {
  if (!isShareFragment(location.hash)) return;
  const snippet = await fromFragment(location.hash);
  if (snippet) open(SHARED, snippet);
  else toast('This link is damaged, so its program cannot be shown. Was all of it copied?', 'problem');
}

input.addEventListener('input', keepDraft);
levelMenu.addEventListener('change', () => void listings.refresh());
byId('run', HTMLElement).addEventListener('click', runAndShow);
byId('stop', HTMLElement).addEventListener('click', () => runs.stop());
byId('share', HTMLElement).addEventListener('click', () => void share());
for (const button of byId('characters', HTMLElement).querySelectorAll('button')) {
  button.addEventListener('click', () => editor.insert(button.value));
}
addEventListener('hashchange', () => void openLink());
addEventListener(
  'keydown',
  (event) => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    runAndShow();
  },
  // Before the editor, which would insert a line.
  { capture: true },
);
if (navigator.userAgent.includes('Mac')) byId('shortcut', HTMLElement).textContent = '⌘ ↵';

// Only examples run unasked: a draft or a shared program may never end.
const draft = loadDraft();
if (draft) open(DRAFT, draft);
else open(WELCOME.title, WELCOME.snippet);
if (!draft && !isShareFragment(location.hash)) run();
void openLink();
