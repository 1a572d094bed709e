// Every command and context key that we name is looked for in the build of VS Code 1.99, which is the
// nearest to the manifest's 1.100 that conda-forge has. The API is held to 1.100 by @types/vscode.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, it } from 'mocha';

/** What that build lacks. A context key that is missing is false, so a binding that needs it rests. */
const LACKING = {
  'Only under a context key that came with it': [
    'editor.action.inlineSuggest.commitAlternativeAction',
    'inlineSuggestionAlternativeActionVisible',
    'workbench.action.closeModalEditor',
    'editorPartModal',
    'inlineChat.dismissEditorAffordance',
    'inlineChatAffordanceVisible',
  ],
  'The later binding to inlineChat.close stands in': [
    'inlineChat2.cancel',
    'inlineChat2.close',
    'inlineChat2.undo',
  ],
  'The condition allows for its absence': ['cursorBeforeGhostText'],
  'Only the desktop has it': ['workbench.action.zoomIn'],
};

const read = (...names: string[]) => fs.readFileSync(path.join(...names), 'latin1');
const filesIn = (folder: string, kind: RegExp) =>
  (fs.readdirSync(folder, { recursive: true }) as string[])
    .filter((name) => kind.test(name))
    .map((name) => read(folder, name));

function namedInManifest(): string[] {
  const names: string[] = [];
  JSON.parse(read('package.json'), (field, value) => {
    if (typeof value !== 'string') return value;
    if (/^(command|native|widget|also|leave)$/.test(field)) names.push(value);
    if (/^(when|enablement)$/.test(field))
      names.push(...(value.replace(/'.*?'|=~ \/.*?\/| in /g, ' ').match(/[a-z][\w.]+/gi) ?? []));
    return value;
  });
  return names.filter((name) => !name.startsWith('config.'));
}

function namedInSource(): string[] {
  const asArgument = /\b(?:run|executeCommand|runCommand|typeNatively)(?:<.*?>)?\(\s*'([\w.:]+)'/g;
  const byPrefix = /'((?:workbench\.|editor\.action\.|vscode\.(?!vim'))[\w.]+\w)'/g;
  return filesIn('src/link', /\.ts$/).flatMap((text) =>
    [...text.matchAll(asArgument), ...text.matchAll(byPrefix)].map(([, name]) =>
      name.replace('default:', ''),
    ),
  );
}

const prefix = process.env.OLDEST_CODE_SERVER;

(prefix ? describe : describe.skip)('the oldest VS Code', () => {
  it('has each command and context key that we use, or we do without', () => {
    const app = path.join(prefix!, 'share/code-server/lib/vscode');
    const build = [
      read(app, 'out/vs/code/browser/workbench/workbench.js'),
      read(app, 'out/vs/workbench/api/node/extensionHostProcess.js'),
      ...filesIn(path.join(app, 'extensions'), /^[^/]+\/package\.json$/),
    ].join();
    const known = new Set(build.match(/(?<=")[\w.:]+(?=")/g));
    const ours = [...new Set([...namedInManifest(), ...namedInSource()])];
    const lacking = ours.filter((name) => !name.startsWith('vimbue') && !known.has(name));
    assert.deepEqual(lacking.sort(), Object.values(LACKING).flat().sort());
  });
});
