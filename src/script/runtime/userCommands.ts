// The commands that `:command` defines.
import type { Needs, ScriptOrigin } from '../../core/editor';
import type { TextBuffer } from '../../core/model';
import { defineState } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';
import type { AddressKind, CommandGrammar, UserCommandLookup } from '../parser';

export interface UserCommandAttributes {
  nargs: '0' | '1' | '*' | '?' | '+';
  /** `-range`, `-range=%`, or the N of `-range=N`. */
  range?: '.' | '%' | number;
  /** The N of `-count=N`. */
  count?: number;
  address?: AddressKind;
  bang?: boolean;
  bar?: boolean;
  register?: boolean;
  buffer?: boolean;
  keepscript?: boolean;
  /** A name from `:help :command-complete`. */
  complete?: string;
  /** For `custom` and `customlist`. */
  completeFunction?: Bytes;
}

/** It is a command like any other to the parser and to completion. */
export interface UserCommand extends CommandGrammar {
  readonly attributes: Readonly<UserCommandAttributes>;
  /** A block of Vim9 script has newlines in it. */
  readonly replacement: Bytes;
  readonly origin: ScriptOrigin;
  readonly scriptRun: number;
}

const table = defineState<Map<Bytes, UserCommand>, 'engine' | 'buffer'>(() => new Map());

export const globalCommands = ({ state }: Needs<'state'>): Map<Bytes, UserCommand> =>
  state.get(table);
export const bufferCommands = ({ state }: TextBuffer): Map<Bytes, UserCommand> => state.get(table);

/** Those of the current buffer, and then the global ones, each sorted by name. */
export function userCommands(editor: Needs<'layout' | 'state'>): UserCommand[] {
  return [bufferCommands(editor.layout.currentBuffer), globalCommands(editor)].flatMap((commands) =>
    [...commands.values()].sort((a, b) => (a.name < b.name ? -1 : 1)),
  );
}

export function findUserCommand(
  editor: Needs<'layout' | 'state'>,
  typed: Bytes,
): ReturnType<UserCommandLookup<UserCommand>> {
  const tables = [bufferCommands(editor.layout.currentBuffer), globalCommands(editor)];
  const found = (
    grammar: UserCommand,
    length: number,
  ): ReturnType<UserCommandLookup<UserCommand>> => ({
    entry: { name: grammar.name, grammar },
    length,
  });
  const exact = tables[0].get(typed) ?? tables[1].get(typed);
  if (exact) return found(exact, typed.length);
  for (const commands of tables) {
    const longer = [...commands.values()].filter(({ name }) => name.startsWith(typed));
    if (longer.length > 0) return longer.length > 1 ? 'ambiguous' : found(longer[0], typed.length);
  }
  // The argument may start at a digit, as in `:Go2` and `:Go2nd`.
  const cut = typed.search(/\d\D*$/);
  return cut > 0 ? findUserCommand(editor, typed.slice(0, cut)) : undefined;
}

/** What `-complete` takes. */
export const COMPLETION_NAMES: readonly string[] = `arglist augroup behave breakpoint buffer color
  command compiler cscope custom customlist diff_buffer dir dir_in_path environment event expression file
  file_in_path filetype filetypecmd function help highlight history keymap locale mapclear mapping menu
  messages option packadd retab runtime scriptnames shellcmd shellcmdline sign syntax syntime tag
  tag_listfiles user var`.split(/\s+/);
