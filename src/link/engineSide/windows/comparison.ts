// A diff editor that VS Code opened is one window, which shows whichever side has the keyboard.
import type { TextBuffer } from '../../../core/model';
import type { Bytes } from '../../../foundations/text';
import { loadBuffer } from '../../../subjects/workspace/files';
import type { Resource } from '../../protocol';
import type { EditorLink } from '../link';

function sides(link: EditorLink): { isLeft: boolean; other: Resource } | undefined {
  const { channel, context, documents, windows } = link;
  const { currentWindow, currentBuffer } = context.layout;
  if (windows.isInDiffEditor(currentWindow)) return undefined;
  const [left, right] = channel.request('readComparison') ?? [];
  const uri = documents.mirrorOf(currentBuffer)?.uri;
  if (!left || !right || (uri !== left.uri && uri !== right.uri)) return undefined;
  return { isLeft: uri === left.uri, other: uri === left.uri ? right : left };
}

/** See `FrontEnd.comparedBuffer`. */
export function comparedBuffer(link: EditorLink): TextBuffer | undefined {
  const { context, tabs } = link;
  const other = sides(link)?.other;
  if (!other) return undefined;
  const buffer = tabs.bufferFor(other);
  if (buffer.isLoaded) return buffer;
  if (other.name === undefined) tabs.loadUnnamed(buffer);
  else if (other.kind === 'quiet') context.autocommands.blocked(() => loadBuffer(context, buffer));
  else loadBuffer(context, buffer);
  return buffer;
}

/** Takes the key after CTRL-W to the other side, if that lies its way. */
export function crossComparison(link: EditorLink, key: Bytes): boolean {
  link.flush();
  const isLeft = sides(link)?.isLeft;
  if (isLeft === undefined) return false;
  const isAlone = link.context.layout.currentTab.windows.length === 1;
  const [isLeftward, isRightward] = [/[h\b]/.test(key), /[l\f]/.test(key)];
  const crosses = isLeft ? !isLeftward : isLeftward || (isAlone && !isRightward);
  if (crosses)
    link.runCommand(`workbench.action.compareEditor.focus${isLeft ? 'Primary' : 'Secondary'}Side`);
  return crosses;
}
