// Adding and removing autocommands, for `:autocmd` and `autocmd_add()` alike.
import {
  type Editor,
  type EventName,
  type Group,
  modeName,
  type Needs,
  type ScriptOrigin,
} from '../../../core/editor';
import { compilePattern } from '../../../core/patterns';
import { FilePattern, filePatternToRegex, splitPatterns } from '../../../core/system';
import type { Bytes } from '../../../foundations/text';
import { invalidBufferPattern } from './errors';

export interface Definition {
  readonly group: Group;
  readonly events: readonly EventName[];
  /** One or more, with commas between them. */
  readonly patterns: Bytes;
  readonly command: Bytes;
  readonly once?: boolean;
  readonly nested?: boolean;
  readonly origin?: ScriptOrigin;
}

/** The buffer of a pattern such as `<buffer=abuf>`; 0 if it names none. */
function bufferOf(editor: Needs<'autocommands' | 'layout'>, pattern: Bytes): number | undefined {
  if (!pattern.startsWith('<buffer') || !pattern.endsWith('>')) return undefined;
  if (pattern === '<buffer>') return editor.layout.currentBuffer.number;
  if (/^<buffer=abuf>$/i.test(pattern)) return editor.autocommands.running?.buffer.number ?? 0;
  return Number(/^<buffer=(\d+)>$/.exec(pattern)?.[1] ?? 0);
}

/** The patterns as they are stored, with a number in each `<buffer>`. */
export function normalPatterns(editor: Needs<'autocommands' | 'layout'>, patterns: Bytes): Bytes[] {
  return splitPatterns(patterns).map((pattern) => {
    const number = bufferOf(editor, pattern);
    return number === undefined ? pattern : `<buffer=${number}>`;
  });
}

export function addAutocommands(editor: Editor, definition: Definition): void {
  const { group, events, command, once = false, nested = false } = definition;
  const { scriptId, line, isVim9 } = definition.origin ?? editor.evaluator.origin;
  const origin = { scriptId, line, isVim9 };
  const texts = events.length > 0 ? normalPatterns(editor, definition.patterns) : [];
  for (const event of events) {
    for (const text of texts) {
      const bufferNumber = bufferOf(editor, text);
      if (bufferNumber !== undefined && !editor.buffers.get(bufferNumber))
        throw invalidBufferPattern(bufferNumber);
      // A broken pattern is refused now, not when the event fires.
      if (event === events[0] && /[{}]/.test(text)) filePatternToRegex(text);
      if (event === events[0] && /\\[()]/.test(text))
        compilePattern(editor, filePatternToRegex(text));
      const last = editor.autocommands.table.of(event).at(-1);
      const pattern =
        last?.group === group && last.pattern.text === text
          ? last.pattern
          : new FilePattern(editor, text, true);
      // The mode is followed only while there is an autocommand to tell.
      if (!editor.autocommands.table.hasKeyEvents) editor.mode.announced = modeName(editor);
      editor.autocommands.table.add({
        event,
        group,
        pattern,
        bufferNumber,
        command,
        origin,
        once,
        nested,
        isRemoved: false,
      });
    }
  }
}

/** Without `patterns`, all of the group's commands for the events go. */
export function removeAutocommands(
  editor: Needs<'autocommands' | 'layout'>,
  group: Group,
  events: readonly EventName[],
  patterns: Bytes,
): void {
  const texts = normalPatterns(editor, patterns);
  editor.autocommands.table.remove(
    events,
    (each) => each.group === group && (patterns === '' || texts.includes(each.pattern.text)),
  );
}
