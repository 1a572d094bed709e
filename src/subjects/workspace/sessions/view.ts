// The commands that bring one window back; see `:help :mkview`.
import {
  alternateBuffer,
  argumentIndex,
  type ArgumentList,
  argumentListOf,
  argumentName,
  hasFileName,
  isEditing,
  isHelp,
  isListed,
  ownDirectory,
} from '../../../core/buffers';
import type { Editor } from '../../../core/editor';
import type { Window } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { cursorColumn } from '../../../core/places';
import { escapeName, fullPath, relativeTo, withTilde } from '../../../core/system';
import { type Bytes, MAX_COL } from '../../../foundations/text';
import { quote } from '../../../foundations/values';
import { commandsForFolds } from '../../editing/folds';
import { FOLD_OPTIONS, localSettings, mappingCommands, setCommand } from './settings';

export class ScriptWriter {
  readonly lines: Bytes[] = [];
  /** The directory that the script will be in at this point, if that is known. */
  directory: Bytes | undefined = undefined;

  constructor(
    readonly editor: Editor,
    /** The items of 'sessionoptions' or 'viewoptions'. */
    private readonly items: readonly Bytes[],
    readonly isSession: boolean,
  ) {}

  wants(item: string): boolean {
    return this.items.includes(item);
  }

  add(...lines: Bytes[]): void {
    this.lines.push(...lines);
  }

  name(path: Bytes): Bytes {
    const short =
      (this.directory && relativeTo(this.editor, path, this.directory)) ||
      withTilde(this.editor, path);
    return this.wants('slash') ? short.replaceAll('\\', '/') : short;
  }

  file(path: Bytes): Bytes {
    return escapeName(this.editor, this.name(path));
  }

  arguments(command: Bytes, { entries }: ArgumentList): void {
    const paths = entries.map((entry) => fullPath(this.editor, argumentName(entry)));
    this.add(command, '%argdel', ...paths.map((path) => `$argadd ${this.file(path)}`));
  }
}

/** Gives whether the window will show a file. */
function writeBuffer(script: ScriptWriter, window: Window): boolean {
  const { editor } = script;
  const { buffer } = window;
  const list = argumentListOf(editor, window);
  const index = argumentIndex(window);
  if (list.id === 0) script.add('argglobal');
  else script.arguments('arglocal', list);
  const usesArgument = script.isSession && index > 0 && index < list.entries.length;
  if (usesArgument) script.add(`${index + 1}argu`);
  const path = hasFileName(buffer) ? buffer.fullName : undefined;
  const restoring =
    script.isSession && script.wants('terminal') && buffer.terminal?.restoringCommand;
  if (restoring) script.add(restoring);
  else if (path === undefined)
    script.add(
      'enew',
      ...(buffer.shortName ? [`file ${escapeName(editor, buffer.shortName)}`] : []),
    );
  else if (!usesArgument || !isEditing(window, list.entries[index])) {
    const file = script.file(path);
    if (isHelp(buffer)) script.add('enew | setl bt=help');
    script.add(
      `if bufexists(fnamemodify(${quote(script.name(path))}, ':p')) | buffer ${file} | else | edit ${file} | endif`,
    );
    if (isHelp(buffer))
      script.add(
        'setlocal buftype=help filetype=help nobuflisted nomodifiable readonly iskeyword=!-~,^*,^\\|,^\\",192-255',
      );
  }
  const alternate = alternateBuffer(editor, window);
  if (script.isSession && alternate?.fullName && isListed(alternate))
    script.add(`balt ${script.file(alternate.fullName)}`);
  return path !== undefined;
}

function writeCursor(script: ScriptWriter, window: Window): void {
  const { cursor, topLine, height, width, leftColumn, wantedColumn } = window;
  const column = cursorColumn(script.editor, window);
  script.add(
    `let s:l = ${cursor.line} - ((${cursor.line - topLine} * winheight(0) + ${height >> 1}) / ${Math.max(height, 1)})`,
    'if s:l < 1 | let s:l = 1 | endif',
    'keepjumps exe s:l',
    'normal! zt',
    `keepjumps ${cursor.line}`,
  );
  const place = `normal! ${wantedColumn === MAX_COL ? '$' : column === 0 ? '0' : `0${column + 1}|`}`;
  if (leftColumn === 0 || column === 0 || width === 0) return script.add(place);
  // The cursor keeps its place as a fraction of the width, which may differ next time.
  script.add(
    `let s:c = ${column + 1} - ((${column - leftColumn} * winwidth(0) + ${width >> 1}) / ${width})`,
    'if s:c > 0',
    `  exe 'normal! ' . s:c . '|zs' . ${column + 1} . '|'`,
    'else',
    `  ${place}`,
    'endif',
  );
}

export function writeView(script: ScriptWriter, window: Window, withBuffer: boolean): void {
  const { editor } = script;
  const { buffer, options } = window;
  const showsFile = withBuffer ? writeBuffer(script, window) : true;
  if (script.wants('options') || script.wants('localoptions')) {
    script.add(...mappingCommands(buffer, true), ...localSettings(editor, window));
  } else if (script.wants('folds')) {
    script.add(
      ...FOLD_OPTIONS.map((option) => setCommand(editor, 'setlocal', option, options.get(option))),
    );
  }
  if (script.wants('folds') && showsFile && /^(help)?$/.test(buffer.options.get(opt.buftype))) {
    script.add(...commandsForFolds(window));
  }
  if (showsFile && (script.isSession || script.wants('cursor'))) writeCursor(script, window);
  const directory = window.state.peek(ownDirectory)?.path;
  if (directory && (script.isSession || script.wants('curdir'))) {
    script.directory = undefined;
    script.add(`lcd ${script.file(directory)}`);
  }
}
