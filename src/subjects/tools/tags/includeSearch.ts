// `[i`, `:isearch`, `:djump` and their kin; see `:help include-search`.
import type { Editor } from '../../../core/editor';
import { defineCommand, defineNormalCommand } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { compilePattern } from '../../../core/patterns';
import { rememberJump, wordAtCursor } from '../../../core/places';
import { withTilde } from '../../../core/system';
import { noIdentifierUnderCursor, trailingCharacters } from '../../../foundations/errors';
import { skipPattern } from '../../../foundations/regex';
import type { Bytes, LineRange } from '../../../foundations/text';
import { editFile } from '../../workspace/files';
import { linesWithIncludes, type SourceLine } from '../../workspace/goToFile';
import { inPreviewWindow, splitWindow } from '../../workspace/windows';
import { matchOnCurrentLine, noDefinition, noIncludedMatch } from './errors';

type Action = 'search' | 'list' | 'jump' | 'split' | 'preview';

interface Query {
  readonly source: Bytes;
  readonly isDefinition: boolean;
  readonly skipsComments: boolean;
  readonly lines: LineRange;
  readonly count: number;
  readonly force?: boolean;
}

type Hit = SourceLine & { readonly col: number };

const isComment = (before: Bytes): boolean =>
  /^[ \t]*\*|\/\/|\/\*(?!.*\*\/)/.test(before) && !/^[ \t]*\*\/|^#[ \t]*define/.test(before);

function* hitsFor(
  editor: Editor,
  { source, isDefinition, skipsComments, lines }: Query,
): Generator<Hit> {
  const pattern = compilePattern(editor, source);
  const define = isDefinition
    ? compilePattern(editor, editor.layout.currentBuffer.options.get(opt.define), false)
    : undefined;
  for (const line of linesWithIncludes(editor, lines.first, lines.last)) {
    const { text } = line;
    const from = define ? define.match(text)?.end : 0;
    const match = from === undefined ? undefined : pattern.match(text, from);
    if (!match || (define && /\w\W/.test(text.slice(from, match.start)))) continue;
    if (define || !skipsComments || !isComment(text.slice(0, match.start)))
      yield { ...line, col: match.start };
  }
}

function goTo(editor: Editor, { file, number, col }: Hit, force?: boolean): void {
  if (file === undefined) rememberJump(editor);
  else if (!editFile(editor, { name: file, force, autowrites: true, keepsCurrent: true })) return;
  editor.layout.currentWindow.moveTo({ line: number, col });
}

function act(editor: Editor, action: Action, query: Query): void {
  const { layout, messages } = editor;
  let [count, file]: [number, Bytes | undefined] = [0, ''];
  for (const hit of hitsFor(editor, query)) {
    if (action === 'list' && hit.file !== file)
      messages.list(withTilde(editor, hit.file ?? layout.currentBuffer.shortName ?? ''));
    file = hit.file;
    if (action === 'list')
      messages.list(
        `${String(++count).padStart(3)}: ${String(hit.number).padStart(4)} ${hit.text}`,
      );
    if (action === 'list' || ++count < query.count) continue;
    if (
      action !== 'preview' &&
      file === undefined &&
      hit.number === layout.currentWindow.cursor.line
    )
      throw matchOnCurrentLine();
    if (action === 'search') return messages.echo(hit.text, true);
    if (action === 'preview') return inPreviewWindow(editor, () => goTo(editor, hit, query.force));
    if (action === 'split') splitWindow(editor);
    return goTo(editor, hit, query.force);
  }
  if (action !== 'list' || count === 0)
    throw query.isDefinition ? noDefinition() : noIncludedMatch();
}

/** A bar ends the command only behind a pattern in slashes. */
function scanArgument(line: Bytes, start: number): number {
  const open = start + (/^\d*[ \t]*/.exec(line.slice(start))?.[0].length ?? 0);
  const bar = line[open] === '/' ? line.indexOf('|', skipPattern(line, open + 1, '/')) : -1;
  return bar < 0 ? line.length : bar;
}

const COMMANDS: Readonly<Record<string, Action>> = {
  'is[earch]': 'search',
  'il[ist]': 'list',
  'ij[ump]': 'jump',
  'isp[lit]': 'split',
  'ps[earch]': 'preview',
  'ds[earch]': 'search',
  'dli[st]': 'list',
  'dj[ump]': 'jump',
  'dsp[lit]': 'split',
};

export const commands = Object.entries(COMMANDS).map(([name, action]) =>
  defineCommand({
    name,
    range: 'lines',
    defaultsToAll: true,
    bang: true,
    argument: { ends: scanArgument, isLiteral: true },
    run({ argument, bang, lines }, editor) {
      const [, digits, text] = /^(\d*)[ \t]*([^]*)$/.exec(argument) as RegExpExecArray;
      const end = text[0] === '/' ? skipPattern(text, 1, '/') : undefined;
      const rest = end === undefined ? '' : text.slice(end + 1).replace(/^[ \t]+/, '');
      const isComment = editor.evaluator.origin.isVim9
        ? rest[0] === '#' && !text.endsWith(`/${rest}`)
        : rest[0] === '"';
      if (rest !== '' && !isComment) throw trailingCharacters(rest);
      const source = end === undefined ? `\\<${text}\\>` : text.slice(1, end);
      act(editor, action, {
        source,
        isDefinition: name[0] === 'd',
        skipsComments: !bang,
        lines,
        count: Number(digits) || 1,
        force: bang,
      });
    },
  }),
);

const KEYS: Readonly<Record<string, Action>> = {
  '[i ]i [d ]d': 'search',
  '[I ]I [D ]D': 'list',
  '[<C-I> ]<C-I> [<C-D> ]<C-D>': 'jump',
  '<C-W>i <C-W><C-I> <C-W>d <C-W><C-D>': 'split',
};

export const keys = Object.entries(KEYS).map(([spellings, action]) =>
  defineNormalCommand({
    keys: spellings.split(' '),
    run({ keys: typed, count }, editor) {
      const window = editor.layout.currentWindow;
      const word = wordAtCursor(window, false)?.text;
      if (!word) throw noIdentifierUnderCursor();
      const lines = {
        first: typed[0] === ']' ? window.cursor.line + 1 : 1,
        last: window.buffer.lineCount,
      };
      const skipsComments = count === undefined && action !== 'list';
      act(editor, action, {
        source: `\\V\\<${word}\\>`,
        isDefinition: /[dD\x04]/.test(typed[1]),
        skipsComments,
        lines,
        count: count ?? 1,
      });
    },
  }),
);

export const checkpath = defineCommand({
  name: 'che[ckpath]',
  bang: true,
  run({ bang: showsAll }, editor) {
    const lines: Bytes[] = [];
    // The headings of the files that are open, until something is listed under them.
    let headings: (Bytes | undefined)[] = [];
    for (const { include, depth } of linesWithIncludes(
      editor,
      1,
      editor.layout.currentBuffer.lineCount,
    )) {
      if (!include) continue;
      const { file, written, isRepeat } = include;
      const indent = '  '.repeat(depth);
      headings = headings.slice(0, depth);
      if (showsAll || file === undefined) {
        lines.push(...headings.filter((heading) => heading !== undefined));
        headings.fill(undefined);
        const note = !showsAll
          ? ''
          : isRepeat
            ? '  (Already listed)'
            : file === undefined
              ? '  NOT FOUND'
              : '';
        lines.push(indent + (file === undefined || isRepeat ? written : file) + note);
      }
      headings[depth] = `${indent}${withTilde(editor, file ?? '')} -->`;
    }
    if (lines.length === 0)
      return editor.messages.show(showsAll ? 'No included files' : 'All included files were found');
    for (const line of [`--- Included files ${showsAll ? '' : 'not found '}in path ---`, ...lines])
      editor.messages.list(line);
  },
});
