// `:append`, `:insert` and `:change`, which take their text from the lines that follow.
import { indentOf, whiteBetween } from '../../../core/model';
import { type Context, defineCommand } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { checkCursor, jumpToLine, markChanged } from '../../../core/places';
import { commandNotInVim9, trailingCharacters } from '../../../foundations/errors';
import type { Bytes } from '../../../foundations/text';
import type { ArgumentScanner } from '../../../script/parser';
import type { Invocation } from '../../../script/runtime';

/** Text may follow a bar or a newline, with its lines parted by newlines. A lone dot ends it. */
const inlineText: ArgumentScanner = (line, start) => {
  const dot = /\n\.(?=\n)/.exec(line.slice(start));
  return dot ? start + dot.index + dot[0].length : line.length;
};

function lineSource({ argument, nextLine }: Invocation): () => Bytes | undefined {
  const given = /^[|\n]/.test(argument) ? argument.slice(1).split('\n') : [];
  return () => given.shift() ?? (argument[0] === '\n' ? undefined : nextLine());
}

function appendBelow(
  invocation: Invocation,
  context: Context,
  below: number,
  firstIndent: number,
): void {
  const { commandLine } = context;
  const buffer = context.layout.currentBuffer;
  const indents = buffer.options.get(opt.autoindent) !== invocation.bang;
  const nextLine = lineSource(invocation);
  let line = buffer.isEmpty ? 0 : below;
  const first = line + 1;
  for (let indent = firstIndent; ; indent = indentOf(buffer, line)) {
    const typed = commandLine.readingText(indents ? indent : 0, nextLine);
    if (
      typed === undefined ||
      typed === '.' ||
      (indents && typed === `${whiteBetween(buffer, 0, indent)}.`)
    )
      break;
    if (buffer.isEmpty) buffer.setLine(1, typed);
    else buffer.insertLines(line, [typed]);
    line++;
  }
  markChanged(
    context,
    { line: Math.min(first, buffer.lineCount), col: 0 },
    { line: Math.max(line, below, 1), col: 0 },
  );
  jumpToLine(context, line);
}

export const insertingCommands = ['a[ppend]', 'i[nsert]', 'c[hange]'].map((notation) =>
  defineCommand({
    name: notation,
    range: 'lines',
    allowsZero: notation === 'a[ppend]',
    count: notation === 'c[hange]',
    bang: true,
    argument: { ends: inlineText, isLiteral: true },
    bodyEnd: (argument) => (argument === '' ? (line) => line === '.' : undefined),
    changesText: true,
    allowedIn: ['cmdwin', 'textlock'],
    run(invocation, context) {
      const { name, lines, argument, source } = invocation;
      if (context.evaluator.origin.isVim9) throw commandNotInVim9(source);
      if (/^[^|\n"]/.test(argument)) throw trailingCharacters(`${argument}: ${source}`);
      const buffer = context.layout.currentBuffer;
      const line = name === 'change' ? lines.first : lines.last;
      const indent = indentOf(buffer, line);
      if (name === 'change') buffer.deleteLines(lines.first, lines.last);
      checkCursor(context);
      appendBelow(invocation, context, name === 'append' ? line : line - 1, indent);
    },
  }),
);
