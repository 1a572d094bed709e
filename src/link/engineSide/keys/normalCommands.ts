// Normal-mode commands that VS Code does better: it has the language server, the folds and the wrapping.
import type { ScreenRow } from '../../../core/editor';
import * as opt from '../../../core/optionTable';
import { rememberJump, wordAtCursor } from '../../../core/places';
import type { Bytes } from '../../../foundations/text';
import { jumpFrom, tagStackOf } from '../../../subjects/tools/tags';
import { splitWindow } from '../../../subjects/workspace/windows';
import { isUsersChoice } from '../documents/provenance';
import type { EditorLink } from '../link';
import { crossComparison } from '../windows/comparison';
import { fromPoint, toPoint } from './selections';

const FOLD_COMMANDS: Readonly<Record<string, string>> = {
  za: 'editor.toggleFold',
  zA: 'editor.toggleFoldRecursively',
  zc: 'editor.fold',
  zC: 'editor.foldRecursively',
  zo: 'editor.unfold',
  zO: 'editor.unfoldRecursively',
  zv: 'editor.unfold',
  zM: 'editor.foldAll',
  zR: 'editor.unfoldAll',
  zm: 'editor.foldAll',
  zr: 'editor.unfoldAll',
  zj: 'editor.gotoNextFold',
  zk: 'editor.gotoPreviousFold',
  zd: 'editor.removeManualFoldingRanges',
};

const DEFINITION = ['vscode.executeDefinitionProvider', 'editor.action.revealDefinition'] as const;
const TAG_KEYS = ['\x1d', 'g\x1d', '\x17]', '\x17\x1d', '\x17g\x1d'];
const CTRL_W = '\x17';

/** Each gives way to Vim's own command when no provider has an answer. */
const LOOKUPS: Readonly<Record<string, readonly [provider: string, command: string]>> = {
  gd: DEFINITION,
  gD: ['vscode.executeDeclarationProvider', 'editor.action.revealDeclaration'],
  ...Object.fromEntries(TAG_KEYS.map((keys) => [keys, DEFINITION])),
  K: ['vscode.executeHoverProvider', 'editor.action.showHover'],
};

function lookUp(link: EditorLink, uri: string, keys: Bytes): boolean {
  const { context, channel } = link;
  const { buffer, cursor } = context.layout.currentWindow;
  const [provider, command] = LOOKUPS[keys];
  const isConfigured = isUsersChoice(
    context,
    buffer.options,
    keys === 'K' ? opt.keywordprg : opt.tagfunc,
  );
  if (isConfigured && !/^g[dD]$/.test(keys)) return false;
  link.flush();
  const hasAnswer = channel.request('askProvider', { provider, uri, at: toPoint(buffer, cursor) });
  // Unless a filetype says otherwise Vim's `K` runs man, which is of no use without a terminal.
  if (!hasAnswer && (keys !== 'K' || buffer.options.provenance(opt.keywordprg))) return false;
  if (keys[0] === CTRL_W) splitWindow(context, {});
  const window = context.layout.currentWindow;
  if (keys !== 'K') rememberJump(context);
  if (TAG_KEYS.includes(keys) && context.options.get(opt.tagstack))
    tagStackOf(window).push(jumpFrom(window, wordAtCursor(window, false)?.text ?? ''));
  link.runCommand(command);
  return true;
}

/** Macros and script keep Vim's own rows, so that they do the same in an editor of any width. */
export function screenRow(link: EditorLink, by: number): ScreenRow | undefined {
  const { input, layout } = link.context;
  const { buffer, cursor } = layout.currentWindow;
  const uri = link.documents.mirrorOf(buffer)?.uri;
  if (!uri || input.unattendedDepth > 0 || input.executingRegister !== '') return undefined;
  link.flush();
  const points = link.channel.request('measureRows', { uri, from: toPoint(buffer, cursor), by });
  link.cursors.forget();
  // The line after the final newline is none of Vim's.
  if (!points || points[1].line >= buffer.lineCount) return undefined;
  const [cursorRowStart, start, end] = points.map((point) => fromPoint(buffer, point));
  return { cursorRowStart, start, end };
}

export function nativeNormalCommand(
  link: EditorLink,
  keys: Bytes,
  count: number | undefined,
): boolean {
  const window = link.context.layout.currentWindow;
  const mirror = link.documents.mirrorOf(window.buffer);
  if (!mirror) return false;
  if (keys in LOOKUPS) return mirror.kind !== 'scratch' && lookUp(link, mirror.uri, keys);
  if (keys[0] === CTRL_W) return count === undefined && crossComparison(link, keys[1]);
  if (keys === 'gj' || keys === 'gk') {
    if (!window.options.get(opt.wrap)) return false;
    link.runCommand('cursorMove', [
      { to: keys === 'gj' ? 'down' : 'up', by: 'wrappedLine', value: count ?? 1 },
    ]);
    return true;
  }
  const id = keys === 'gb' ? 'editor.action.addSelectionToNextFindMatch' : FOLD_COMMANDS[keys];
  if (!id || (keys !== 'gb' && link.viewport.hasVimFolds(window))) return false;
  for (let left = count ?? 1; left > 0; left--) link.runCommand(id);
  if (/^z[^jk]/.test(keys)) link.viewport.foldsChanged(window, id === 'editor.unfoldAll');
  link.followScreen();
  return true;
}
