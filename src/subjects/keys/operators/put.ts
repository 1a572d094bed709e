// `p` and its kin.
import type { Editor, Needs } from '../../../core/editor';
import type { RegisterContent } from '../../../core/model';
import {
  type Context,
  defineNormalCommand,
  defineOperator,
  type NormalInvocation,
  type Operation,
} from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { checkCursor, isVirtual, markChanged } from '../../../core/places';
import { lineWidth } from '../../../core/screen';
import { type Bytes, K, type Position } from '../../../foundations/text';
import { autoFormat } from '../../editing/formatting';
import {
  contentToPut,
  deleteRegion,
  insertAtColumn,
  putContent,
  type PutManner,
  repeatedText,
} from '../../editing/regions';
import { lastInsertKeys } from '../insert';

const KEYS = ['p', 'P', 'gp', 'gP', 'zp', 'zP', ']p', '[p', ']P', '[P'];

function mannerOf({ keys, count }: NormalInvocation): PutManner {
  return {
    count,
    before: keys.endsWith('P') || keys === '[p',
    cursor: keys[0] === 'g' ? 'behind' : undefined,
    fixesIndent: keys[0] === '[' || keys[0] === ']',
    trimsBlock: keys[0] === 'z',
  };
}

/** The `.` register holds keys, which are typed again. */
function typeLastInsert(
  context: Pick<Context, 'input' | 'layout' | 'modes'>,
  command: Bytes,
  { count = 1, keys }: NormalInvocation,
): void {
  const typed = lastInsertKeys(context, count);
  const { cursor, buffer } = context.layout.currentWindow;
  const isAtEnd = cursor.col + (command === 'a' ? 1 : 0) >= buffer.line(cursor.line).length;
  const stepsOn = keys[0] === 'g' && !isAtEnd;
  context.input.stuffFirst(command + typed + K.Esc + (stepsOn ? 'l' : ''));
}

/** The click itself is VS Code's. The key can come from a mapping or `:normal`. */
export const middleMouse = defineNormalCommand({
  keys: ['<MiddleMouse>'],
  run: ({ count, register = '*' }, { input }) => input.stuffFirst(`"${register}${count ?? ''}P`),
});

export const put = defineNormalCommand({
  keys: KEYS,
  atEachCursor: true,
  run(invocation, context) {
    const { keys, count, register } = invocation;
    const manner = mannerOf(invocation);
    if (register === '.') return typeLastInsert(context, manner.before ? 'i' : 'a', invocation);
    context.modes.repeater.start({ keys, count, register });
    const { buffer, cursor } = context.layout.currentWindow;
    buffer.undo.save(cursor.line + 1, cursor.line);
    markChanged(context, cursor, cursor);
    putContent(context, contentToPut(context, register), manner);
    autoFormat(context, { waitsAfterBlank: false });
  },
});

/** One line of text goes into each line of a block. */
function putInEachLine(
  context: Needs<'layout'>,
  { start, end, left }: Operation,
  text: Bytes,
): void {
  const window = context.layout.currentWindow;
  const { buffer } = window;
  let last: Position = start;
  for (let { line } = start; line <= end.line; line++) {
    if (line > start.line && lineWidth(window, line) < left) continue;
    const result = insertAtColumn(
      window,
      buffer.line(line),
      Math.min(left, lineWidth(window, line)),
      text,
    );
    buffer.setLine(line, result.text, result.col);
    last = { line, col: result.col + text.length - 1 };
    if (line === start.line) window.moveTo(last);
  }
  buffer.marks.setChanged(start, last);
}

/** Lines that replace characters go between the two halves of the line. */
function splitAtCursor({ layout }: Needs<'layout'>): void {
  const { buffer, cursor } = layout.currentWindow;
  const text = buffer.line(cursor.line);
  buffer.replaceLines(
    cursor.line,
    cursor.line,
    [text.slice(0, cursor.col), text.slice(cursor.col)],
    cursor.col,
  );
}

function putOverDeleted(context: Editor, operation: Operation, content: RegisterContent): void {
  const window = context.layout.currentWindow;
  const { kind, start, end } = operation;
  const manner = mannerOf(operation);
  if (kind === 'linewise') {
    putContent(
      context,
      { ...content, kind },
      { ...manner, before: window.cursor.line === start.line },
    );
  } else if (content.kind === 'linewise') {
    if (kind === 'charwise') splitAtCursor(context);
    const before = kind === 'blockwise' && manner.before;
    if (kind === 'blockwise' && !before) window.cursor = { line: end.line, col: 0 };
    putContent(context, content, { ...manner, before });
  } else if (kind === 'blockwise' && content.kind === 'charwise' && content.lines.length === 1) {
    putInEachLine(context, operation, repeatedText(content.lines[0], manner.count ?? 1));
  } else {
    putContent(context, content, { ...manner, before: true });
  }
}

export const putOverSelection = defineOperator({
  keys: [],
  visualKeys: KEYS,
  changesText: true,
  apply(operation, context) {
    const { register, keys, count } = operation;
    const window = context.layout.currentWindow;
    const { marks } = window.buffer;
    const { repeater } = context.modes;
    const shape = repeater.last?.command.shape;
    if (register === '.') {
      deleteRegion(context, operation);
      const isAtEnd = window.cursor.col >= window.buffer.line(window.cursor.line).length;
      return typeLastInsert(
        context,
        operation.kind === 'linewise' ? 'O' : isAtEnd ? 'a' : 'i',
        operation,
      );
    }
    let content: RegisterContent;
    try {
      content = contentToPut(context, register);
    } finally {
      // As in Vim, `.` repeats only the deletion.
      repeater.start({ keys: 'd', register: keys === 'P' ? '_' : undefined, shape, count });
      context.messages.silently(() =>
        deleteRegion(context, operation, {
          ...operation,
          register: keys === 'P' ? '_' : undefined,
        }),
      );
    }
    context.mode.operatorIsVirtual = undefined;
    if (!isVirtual(context)) window.cursor = { line: window.cursor.line, col: window.cursor.col };
    const { buffer } = window;
    const wasEmptied = buffer.isEmpty;
    // Deleting may have closed a fold around the place where the text belongs.
    const { folds } = window;
    window.folds = undefined;
    try {
      putOverDeleted(context, operation, content);
    } finally {
      window.folds ??= folds;
    }
    if (wasEmptied && buffer.line(buffer.lineCount) === '')
      buffer.deleteLines(buffer.lineCount, buffer.lineCount);
    const [first, last] = [marks.get('['), marks.get(']')];
    if (first && last) {
      marks.set('<', first);
      marks.set(
        '>',
        context.options.get(opt.selection) === 'exclusive' ? { ...last, col: last.col + 1 } : last,
      );
    }
    checkCursor(context);
  },
});
