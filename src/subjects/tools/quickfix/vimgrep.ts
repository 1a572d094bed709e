// `:vimgrep` and `:helpgrep`.
import {
  addBuffer,
  bufferForFile,
  isHelp,
  isListed,
  releaseBuffer,
  windowCount,
} from '../../../core/buffers';
import { charClassesOf } from '../../../core/display';
import type { Editor, Needs } from '../../../core/editor';
import { compilePattern, typedOrLastPattern } from '../../../core/patterns';
import {
  attempt,
  diskPath,
  findInRuntime,
  fullPath,
  isDirectory,
  noMatch,
  shortPath,
} from '../../../core/system';
import { fuzzyMatcher } from '../../../foundations/fuzzy';
import { type Lines, type Pattern, skipPattern } from '../../../foundations/regex';
import { type Bytes, charLength, isNameChar } from '../../../foundations/text';
import { required, restOfLine } from '../../../script/parser';
import type { Invocation } from '../../../script/runtime';
import { decodeFile, expandNames, expandSpecials, loadBuffer } from '../../workspace/files';
import { closeWindow, enterHelpWindow, isLastWindow } from '../../workspace/windows';
import { fileNameMissing, invalidSearchPattern } from './errors';
import { Entry, HELP_TYPE } from './lists';
import { fillList, titleOf, twins } from './twins';

type Hit = Pick<Entry, 'line' | 'col' | 'text'> & Partial<Entry>;

const asLines = (lines: readonly Bytes[]): Lines => ({
  lineCount: lines.length,
  line: (number) => lines[number - 1] ?? '',
});

/** The offset just past the pattern, with its delimiters if it has them. */
function patternEnd(text: Bytes, start: number): number {
  if (!isNameChar(text.charCodeAt(start))) return skipPattern(text, start + 1, text[start]) + 1;
  return start + (/^[^ \t]*/.exec(text.slice(start))?.[0].length ?? 0);
}

function scanArgument(line: Bytes, start: number): number {
  const from = Math.min(patternEnd(line, start), line.length);
  return from + (/^(?:\\[^]|`[^`]*`|[^|\n])*/.exec(line.slice(from))?.[0].length ?? 0);
}

function* patternHits(pattern: Pattern, lines: Lines, isGlobal: boolean): Generator<Hit> {
  const matchAt = pattern.lineMatcher(lines);
  for (let line = 1; line <= lines.lineCount; line++) {
    for (let from = 0, match; from <= lines.line(line).length && (match = matchAt(line, from));) {
      yield {
        line: match.startLine,
        endLine: match.endLine,
        col: match.start + 1,
        endCol: match.end + 1,
        text: lines.line(match.startLine),
      };
      if (!isGlobal || match.endLine > line) break;
      from = match.end > from ? match.end : from + Math.max(charLength(lines.line(line), from), 1);
    }
  }
}

function* fuzzyHits(
  editor: Needs<'layout'>,
  wanted: Bytes,
  lines: Lines,
  isGlobal: boolean,
): Generator<Hit> {
  const match = fuzzyMatcher(wanted, charClassesOf(editor.layout.currentBuffer));
  for (let line = 1; line <= lines.lineCount; line++) {
    const text = lines.line(line);
    for (let from = 0, found; (found = match(text.slice(from)));) {
      yield { line, col: from + found.positions[0] + 1, text };
      if (!isGlobal) break;
      from += found.positions[found.positions.length - 1] + 1;
    }
  }
}

/** Such a name need not be a file, as with `zipfile://`. */
const isReadByScript = ({ autocommands }: Needs<'autocommands'>, match: Bytes): boolean =>
  autocommands.matches('BufReadCmd', { match });

/** Only where an autocommand may have a say in a file's text is it worth a buffer. */
function needsBuffer({ autocommands }: Needs<'autocommands'>, match: Bytes): boolean {
  const hasOwnPost = autocommands.table
    .of('BufReadPost')
    .some(({ group }) => group.name !== 'filetypedetect');
  return (
    autocommands.matches('BufReadCmd', { match }) ||
    autocommands.matches('BufReadPre', { match }) ||
    (hasOwnPost && autocommands.matches('BufReadPost', { match }))
  );
}

function textOf(editor: Editor, name: Bytes): Lines | undefined {
  const existing = bufferForFile(editor, name);
  if (existing?.isLoaded) return existing;
  const data = attempt(() => editor.host.files.read(diskPath(editor, name)));
  if (data === undefined ? !isReadByScript(editor, name) : !needsBuffer(editor, name)) {
    return data === undefined
      ? undefined
      : asLines(decodeFile(editor, editor.layout.currentBuffer, data, { binary: false }).lines);
  }
  return editor.autocommands.without(
    ['FileType', 'BufEnter', 'BufWinEnter', 'BufNew', 'SwapExists'],
    () => {
      const buffer = addBuffer(editor, name);
      loadBuffer(editor, buffer);
      const lines = asLines(buffer.lines());
      for (const window of existing ? [] : editor.layout.windowsShowing(buffer))
        if (!isLastWindow(editor)) closeWindow(editor, window);
      if (buffer.isValid && windowCount(editor, buffer) === 0)
        releaseBuffer(editor, buffer, existing || isListed(buffer) ? 'unload' : 'wipe');
      if (!existing) editor.buffers.takeBackNumber(buffer);
      return lines;
    },
  );
}

function gatherHits(
  editor: Editor,
  paths: Bytes[],
  search: (lines: Lines) => Iterable<Hit>,
  most: number,
): Entry[] {
  const entries: Entry[] = [];
  for (const path of paths) {
    editor.host.interrupt.check();
    const name = shortPath(editor, path);
    const lines = entries.length < most ? textOf(editor, name) : asLines([]);
    if (!lines) editor.messages.show(`Cannot open file "${name}"`);
    let bufferNumber: number | undefined;
    for (const hit of lines ? search(lines) : []) {
      bufferNumber ??= addBuffer(editor, shortPath(editor, path)).number;
      if (entries.push(Object.assign(new Entry(), hit, { bufferNumber })) >= most) break;
    }
  }
  return entries;
}

export function searchFiles(invocation: Invocation, editor: Editor, isLocation: boolean): void {
  const { argument, name, count = Infinity, bang: force } = invocation;
  const end = patternEnd(argument, 0);
  if (end > argument.length) throw invalidSearchPattern();
  const isBare = isNameChar(argument.charCodeAt(0));
  const typed = isBare ? argument.slice(0, end) : argument.slice(1, end - 1);
  const flags = isBare ? '' : (/^[gjf]*/.exec(argument.slice(end))?.[0] ?? '');
  const files = argument.slice(end + flags.length).replace(/^[ \t]+/, '');
  const { source } = typedOrLastPattern(editor, typed);
  let found: Entry[] = [];
  const gather = (): { title: Bytes; fill: (list: { entries: Entry[] }) => void } => {
    const pattern = compilePattern(editor, source);
    if (files === '') throw fileNameMissing();
    const paths = expandNames(editor, expandSpecials(editor, files, 'files')).map((each) =>
      fullPath(editor, each),
    );
    const search = (lines: Lines): Iterable<Hit> =>
      flags.includes('f')
        ? fuzzyHits(editor, source, lines, flags.includes('g'))
        : patternHits(pattern, lines, flags.includes('g'));
    found = gatherHits(
      editor,
      paths.filter((path) => !isDirectory(editor, path) || isReadByScript(editor, path)),
      search,
      count,
    );
    return {
      title: titleOf(invocation),
      fill: (list) => void (list.entries = [...list.entries, ...found]),
    };
  };
  const list = fillList(editor, {
    name,
    isLocation,
    adds: name.endsWith('add'),
    jump: flags.includes('j') ? undefined : { force },
    gather,
  });
  if (list.entries.length === 0) throw noMatch(typed);
}

export const vimgrep = (
  [
    ['vim[grep]', 'lv[imgrep]'],
    ['vimgrepa[dd]', 'lvimgrepa[dd]'],
  ] as const
).flatMap((pair) =>
  twins(
    pair,
    {
      range: 'other',
      bang: true,
      argument: { ends: scanArgument, isRequired: true, isLiteral: true },
      allowedIn: ['textlock'],
      complete: 'file',
    },
    searchFiles,
  ),
);

export const helpgrep = twins(
  ['helpg[rep]', 'lh[elpgrep]'],
  { argument: required(restOfLine), complete: 'help' },
  (invocation, editor, isLocation) => {
    const [, source, language] = /^([^]*?)(?:@([a-z]{2}))?$/.exec(
      invocation.argument,
    ) as RegExpExecArray;
    const pattern = compilePattern(editor, source, false);
    const names =
      language === undefined
        ? 'doc/*.txt doc/*.??x'
        : `doc/*.${language === 'en' ? 'txt' : `${language}x`}`;
    const entries = [...new Set(findInRuntime(editor, names, { all: true }))].flatMap((path) => {
      const lines = asLines(
        (attempt(() => editor.host.files.read(diskPath(editor, path))) ?? '').split(/\r?\n/),
      );
      const hits = [...patternHits(pattern, lines, false)];
      const bufferNumber = hits.length > 0 ? addBuffer(editor, path).number : 0;
      return hits.map((hit) =>
        Object.assign(new Entry(), hit, {
          bufferNumber,
          type: HELP_TYPE,
          endLine: 0,
          text: hit.text.replace(/[ \t]+$/, ''),
        }),
      );
    });
    if (isLocation && entries.length > 0 && !isHelp(editor.layout.currentBuffer))
      enterHelpWindow(editor, false);
    const gather = (): { title: Bytes; fill: (list: { entries: Entry[] }) => void } => ({
      title: titleOf(invocation),
      fill: (list) => void (list.entries = entries),
    });
    fillList(editor, {
      name: invocation.name,
      isLocation,
      adds: false,
      jump: { force: false },
      gather,
    });
    if (entries.length === 0) throw noMatch(source);
  },
);
