import { displayOf } from '../../../core/display';
import type { Editor, Needs } from '../../../core/editor';
import { tidyText } from './describe';
import type { ListStack, QuickfixList } from './lists';
import { fillBuffer } from './window';

const MOST_PROBLEMS = 1000;
const SEVERITIES = { e: 'error', E: 'error', w: 'warning', W: 'warning' } as const;

/** The hits of a search are no problems, and VS Code's diagnostics are listed there already. */
const isSearch = ({ title }: QuickfixList): boolean =>
  /^(References|Diagnostics)$/.test(title) ||
  /^[:\s]*(sil\w*!?\s*|noa\w*\s+|\d+\s*)*(l?(vim|gr|helpg|tag)|(rg|ag|ack|git grep|findstr)\b)/.test(
    title,
  );

function publishProblems(
  editor: Needs<'buffers' | 'state'>,
  { current: list, isLocation }: ListStack,
): void {
  const entries = list && !isSearch(list) ? list.entries.slice(0, MOST_PROBLEMS) : [];
  const problems = entries.flatMap(({ bufferNumber, isValid, line, col, type, text }) => {
    const path = isValid ? editor.buffers.get(bufferNumber)?.fullName : undefined;
    const severity = SEVERITIES[(type || 'e') as 'e'] ?? 'info';
    return path
      ? [
          {
            path,
            position: { line: Math.max(line, 1), col: Math.max(col - 1, 0) },
            severity,
            text: tidyText(text),
          },
        ]
      : [];
  });
  displayOf(editor).problemsChanged.emit({
    source: isLocation ? 'location list' : 'quickfix',
    problems,
  });
}

/** To be called when a stack's current list has changed. `kept` entries are as they were. */
export function listChanged(editor: Editor, stack: ListStack, kept = 0): void {
  publishProblems(editor, stack);
  fillBuffer(editor, stack, kept);
}
