import { asciiLower, type Bytes } from '../../../foundations/text';

/** Their patterns are matched against a file's full name. */
// prettier-ignore
const FILE_EVENTS = [
  'BufAdd', 'BufDelete', 'BufEnter', 'BufFilePost', 'BufFilePre', 'BufHidden', 'BufLeave', 'BufNew',
  'BufNewFile', 'BufReadCmd', 'BufReadPost', 'BufReadPre', 'BufUnload', 'BufWinEnter', 'BufWinLeave',
  'BufWipeout', 'BufWriteCmd', 'BufWritePost', 'BufWritePre', 'CmdUndefined', 'CompleteChanged',
  'CompleteDone', 'CompleteDonePre', 'CursorHold', 'CursorHoldI', 'CursorMoved', 'CursorMovedI',
  'DiffUpdated', 'EncodingChanged', 'ExitPre', 'FileAppendCmd', 'FileAppendPost', 'FileAppendPre',
  'FileChangedRO', 'FileChangedShell', 'FileChangedShellPost', 'FileReadCmd', 'FileReadPost',
  'FileReadPre', 'FileWriteCmd', 'FileWritePost', 'FileWritePre', 'FilterReadPost', 'FilterReadPre',
  'FilterWritePost', 'FilterWritePre', 'FocusGained', 'FocusLost', 'GUIEnter', 'GUIFailed',
  'InsertChange', 'InsertCharPre', 'InsertEnter', 'InsertLeave', 'InsertLeavePre', 'QuitPre',
  'SafeState', 'SafeStateAgain', 'SessionLoadPost', 'SessionLoadPre', 'SessionWritePost',
  'ShellCmdPost', 'ShellFilterPost', 'SourceCmd', 'SourcePost', 'SourcePre', 'StdinReadPost',
  'StdinReadPre', 'SwapExists', 'TabClosed', 'TabClosedPre', 'TabEnter', 'TabLeave', 'TabNew',
  'TermChanged', 'TerminalOpen', 'TerminalWinOpen', 'TermResponse', 'TextChanged', 'TextChangedI',
  'TextChangedP', 'TextChangedT', 'TextYankPost', 'VimEnter', 'VimLeave', 'VimLeavePre', 'VimResized',
  'VimResume', 'VimSuspend', 'WinEnter', 'WinLeave', 'WinNew', 'WinNewPre',
] as const;

/** Their patterns are matched against a word, such as a file type, as it is. */
// prettier-ignore
const WORD_EVENTS = [
  'CmdlineChanged', 'CmdlineEnter', 'CmdlineLeave', 'CmdlineLeavePre', 'CmdwinEnter', 'CmdwinLeave',
  'ColorScheme', 'ColorSchemePre', 'CursorMovedC', 'DirChanged', 'DirChangedPre', 'FileType',
  'FuncUndefined', 'KeyInputPre', 'MenuPopup', 'ModeChanged', 'OptionSet', 'QuickFixCmdPost',
  'QuickFixCmdPre', 'RemoteReply', 'SigUSR1', 'SpellFileMissing', 'Syntax', 'TermResponseAll', 'User',
  'WinClosed', 'WinResized', 'WinScrolled',
] as const;

export type EventName = (typeof FILE_EVENTS)[number] | (typeof WORD_EVENTS)[number];

const SYNONYMS: Readonly<Record<string, EventName>> = {
  BufCreate: 'BufAdd',
  BufRead: 'BufReadPost',
  BufWrite: 'BufWritePre',
  FileEncoding: 'EncodingChanged',
};

export const EVENTS: readonly EventName[] = [...FILE_EVENTS, ...WORD_EVENTS].sort();

/** Every spelling, for completion. */
export const EVENT_SPELLINGS: readonly string[] = [...EVENTS, ...Object.keys(SYNONYMS)].sort();

const BY_LOWER_NAME = new Map(
  EVENT_SPELLINGS.map((name) => [asciiLower(name), SYNONYMS[name] ?? (name as EventName)]),
);
const MATCHES_WORD = new Set<EventName>([...WORD_EVENTS, 'CmdUndefined']);

export const findEvent = (name: Bytes): EventName | undefined =>
  BY_LOWER_NAME.get(asciiLower(name));

export const matchesWord = (event: EventName): boolean => MATCHES_WORD.has(event);

/** Whether 'eventignorewin' can hold it. */
export const concernsWindow = (event: EventName): boolean =>
  /^(Buf|Cursor|File|Filter|Insert|Text|Win(?!New))/.test(event);

/** Vim lists two events under their older names. */
export function listedName(event: EventName): string {
  if (event === 'BufReadPost') return 'BufRead';
  return event === 'BufWritePre' ? 'BufWrite' : event;
}
