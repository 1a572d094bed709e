// The vimrc and the plugins.
import { type Editor, type Needs, pseudoOrigin, secureMode } from '../../core/editor';
import * as opt from '../../core/optionTable';
import { splitCommas } from '../../core/optionTable';
import {
  expandEnvironment,
  fileInfo,
  findInRuntime,
  fullPath,
  isReadableFile,
  isSameFile,
  pathSyntax,
} from '../../core/system';
import { VimError } from '../../foundations/basics';
import { cannotReadScript } from '../../foundations/errors';
import type { Bytes } from '../../foundations/text';
import {
  addToRuntimePath,
  isLeftOut,
  loadStartPackages,
  pluginLoading,
  startPackages,
} from '../../subjects/scripting/sourcing';
import { vimrcCandidates } from './locations';
import type { StartOptions } from './startOptions';

/** One step's error must not end start-up. */
export function reporting(editor: Needs<'evaluator' | 'messages'>, step: () => void): void {
  editor.evaluator.isolated(() => {
    try {
      step();
    } catch (error) {
      if (!(error instanceof VimError)) throw error;
      editor.messages.report(error);
    }
  });
}

function source(editor: Needs<'evaluator' | 'messages'>, start: StartOptions, path: Bytes): void {
  reporting(editor, () => editor.evaluator.source(path));
  start.onStep?.(`sourcing ${path}`);
}

function sourceDefaults(editor: Editor, start: StartOptions): void {
  const path = expandEnvironment(editor, '$VIMRUNTIME/defaults.vim');
  if (isReadableFile(editor, path)) source(editor, start, path);
}

function sourceAsVimrc(editor: Editor, start: StartOptions, name: Bytes): void {
  const path = fullPath(editor, name);
  editor.environment.set('MYVIMRC', path);
  source(editor, start, path);
}

function sourceUserVimrc(editor: Editor, start: StartOptions): void {
  const { environment, evaluator } = editor;
  const commands = environment.get('VIMINIT');
  if (commands)
    return reporting(editor, () =>
      evaluator.execute(commands, pseudoOrigin('environment variable')),
    );
  const path = vimrcCandidates(editor).find((candidate) => isReadableFile(editor, candidate));
  if (path) sourceAsVimrc(editor, start, path);
  else sourceDefaults(editor, start);
}

/** What 'exrc' asks for. */
function sourceLocalVimrc(editor: Editor, start: StartOptions): void {
  const name = ['.vimrc', '_vimrc', '.exrc', '_exrc'].find((each) => isReadableFile(editor, each));
  if (!name || vimrcCandidates(editor).some((path) => isSameFile(editor, path, name))) return;
  const run = (): void => source(editor, start, fullPath(editor, name));
  if (editor.options.get(opt.secure) || !fileInfo(editor, name)?.isOurs)
    secureMode.during(editor, run);
  else run();
}

function sourceVimrc(editor: Editor, start: StartOptions): void {
  const { vimrc } = start;
  if (vimrc === 'NONE' || vimrc === 'NORC' || (vimrc === undefined && start.isBatch)) return;
  if (vimrc === 'DEFAULTS') return sourceDefaults(editor, start);
  const path = vimrc && expandEnvironment(editor, vimrc);
  if (!path) sourceUserVimrc(editor, start);
  else if (!isReadableFile(editor, path)) editor.messages.report(cannotReadScript(path));
  // On the command line, `-u` skips the rest. A front end names the user's own vimrc this way.
  else if (start.argv) return source(editor, start, path);
  else sourceAsVimrc(editor, start, path);
  if (start.isTrusted && editor.options.get(opt.exrc)) sourceLocalVimrc(editor, start);
}

export function configure(editor: Editor, start: StartOptions): void {
  if (!start.configure) return sourceVimrc(editor, start);
  const hasVimrc =
    !!(start.vimrc ?? editor.environment.get('VIMINIT')) ||
    vimrcCandidates(editor).some((path) => isReadableFile(editor, path));
  start.configure(hasVimrc, () => sourceVimrc(editor, start));
}

export function loadPlugins(editor: Editor, start: StartOptions): void {
  const { options } = editor;
  const entries = (isAfter: boolean): Bytes =>
    splitCommas(options.get(opt.runtimepath))
      .filter((entry) => (pathSyntax(editor).tail(entry) === 'after') === isAfter)
      .map((entry) => entry.replaceAll(',', '\\,'))
      .join(',');
  const sourceIn = (path: Bytes): void => {
    for (const file of findInRuntime(editor, 'plugin/**/*.vim', { path, all: true })) {
      if (!isLeftOut(editor, file)) source(editor, start, file);
    }
  };
  const before = entries(false);
  const loading = editor.state.get(pluginLoading);
  // A plugin may call on a package's autoload functions.
  if (!loading.hasLoadedPackages)
    for (const directory of startPackages(editor)) addToRuntimePath(editor, directory);
  sourceIn(before);
  if (!loading.hasLoadedPackages) reporting(editor, () => loadStartPackages(editor));
  start.onStep?.('loading packages');
  sourceIn(entries(true));
}
