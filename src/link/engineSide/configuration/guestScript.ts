// Turns the lines of an init.vim or an .ideavimrc into Vim's, each in its place. What cannot work
// becomes a call that notes it, so that Check vimrc lists only what the file would have run.
import { IDEA_ACTIONS, NEOVIM_FUNCTIONS } from './guestCommands';

const literal = (text: string): string => `'${text.replaceAll("'", "''")}'`;
const skip = (what: string, why: string): string =>
  `call vimbue#guest#skip(${literal(what)}, ${literal(why)})`;

const NO_LUA = 'Vimbue runs no Lua';
const MAPPING =
  /^[nvxsoilct]?(?:nore)?map!?[ \t]+(?:<(?:silent|buffer|nowait|expr|unique)>[ \t]*)*([^ \t]+)/;
const NEOVIM_EVENT =
  /^au\w*!?[ \t].*?\b(Term(?:Open|Close|Enter|Leave)|UI(?:Enter|Leave)|Lsp[A-Z]\w+|DiagnosticChanged|Recording(?:Enter|Leave))\b/;
const LUA_CALL =
  /\blua (?:require ?\(?["']vscode(?:-neovim)?["']\)?\.(?:action|call)\(["']([\w.-]+)["']\)|vim\.([\w.]+)\(\))/g;

/** Each argument is tried by itself, so that one which Vim lacks does not take the others with it. */
function adaptSet(command: string, rest: string): string {
  const [all = ''] = /^(?:\\.|[^"|])*/.exec(rest) ?? [];
  const tries = (all.match(/(?:\\.|[^ \t])+(?:[ \t]+[-+^]?=(?:\\.|[^ \t])*)?/g) ?? []).map(
    (word) =>
      `try | ${command} ${word} | catch | call vimbue#guest#refused(${literal(word)}) | endtry`,
  );
  return `${tries.join(' | ')} ${rest.slice(all.length)}`;
}

function adaptSetHandler(line: string): string {
  const key = /<[^ \t]+>/.exec(line)?.[0];
  const owners = new Set(line.match(/(?<=:)(vim|ide)\b/g));
  if (!key) return skip(line, 'Name the keys in the setting vimbue.vimKeys');
  const call = `call vscode#handle_key(${literal(key)}, ${Number(owners.has('vim'))})`;
  return owners.size > 1 ? `${call} | ${skip(line, "The key is Vim's in every mode")}` : call;
}

function adaptMapping(line: string, keys: string): string {
  const action = /<Action>\(([\w.$]+)\)|:(?:<C-U>)?action +([\w.$]+)(?: *<CR>)?/gi;
  const names = [...line.matchAll(action)].map((match) => match[1] ?? match[2]);
  const unknown = names.find((name) => !IDEA_ACTIONS.has(name));
  if (unknown) return skip(`mapping ${keys}`, `Map it to :VSCode with a command like ${unknown}`);
  if (/(:|<Cmd>|<C-U>)lua\b|\bv:lua\b/i.test(line)) return skip(`mapping ${keys}`, NO_LUA);
  return line.replace(
    action,
    (_, a?: string, b?: string) => `<Cmd>VSCode ${IDEA_ACTIONS.get(a ?? b ?? '')}<CR>`,
  );
}

/** `line` has no indent or colon before it. */
function adaptCommand(line: string): string {
  const [, set, rest] = /^(se|set|setl|setlocal|setg|setglobal)[ \t]+([^ \t"|].*)/.exec(line) ?? [];
  if (set) return adaptSet(set, rest);
  if (/^sethandler\b/.test(line)) return adaptSetHandler(line);
  const keys = MAPPING.exec(line)?.[1];
  if (keys) return adaptMapping(line, keys);
  if (/^au.*\bon_yank\b/.test(line)) return 'packadd hlyank';
  if (/^(lua|luafile)\b|^au\w*!?[ \t].*[ \t:]lua\b/.test(line)) return skip('Lua code', NO_LUA);
  const event = NEOVIM_EVENT.exec(line)?.[1];
  if (event) return skip(`autocmd ${event}`, 'Vim has no such event');
  // The scheme is seldom installed here, and VS Code's theme does the colouring.
  return /^colo(rscheme)?\b/.test(line) ? `silent! ${line}` : line;
}

function adaptCalls(line: string): string {
  return line
    .replace(/(?<![\w#:.*])stdpath\(/g, 'vimbue#guest#stdpath(')
    .replace(/(?<![\w#])plug#(begin|end)\(/g, 'vimbue#guest#$1(')
    .replace(LUA_CALL, (all, id: string | undefined, name: string) => {
      const command = id ?? NEOVIM_FUNCTIONS.get(name);
      return command ? `VSCode ${command}` : all;
    });
}

export function adaptGuestScript(lines: readonly string[]): string[] {
  const adapted: string[] = [];
  while (adapted.length < lines.length) {
    const at = adapted.length;
    const marker = /^[ \t:]*lua[ \t]*<<[ \t]*(?:trim\b[ \t]*)?([^ \t]*)/.exec(lines[at])?.[1];
    let end = at + 1;
    if (marker === undefined) while (/^[ \t]*(\\|"\\ )/.test(lines[end] ?? '')) end++;
    else while (end < lines.length && lines[end++].replace(/^[ \t]+/, '') !== (marker || '.'));
    const more = marker === undefined ? lines.slice(at + 1, end) : [];
    const whole = lines[at] + more.map((line) => line.replace(/^[ \t]*(\\|"\\ .*)/, '')).join('');
    const command = whole.replace(/^[ \t:]*/, '');
    const result = adaptCommand(adaptCalls(command));
    // An untouched line may be the text of a here-document, where its indent counts.
    if (result === command) adapted.push(...lines.slice(at, end));
    else adapted.push(result, ...new Array<string>(end - at - 1).fill(''));
  }
  return adapted;
}
