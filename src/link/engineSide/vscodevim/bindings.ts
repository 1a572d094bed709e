// The settings such as `vim.normalModeKeyBindings`, as mappings.
import { EASYMOTION, type Emulated, emulatedKeys } from './emulated';
import { commandKeys, quoted, toKey, toKeys } from './notation';
import { isObject, type Translation } from './translation';

const MODES = { normal: 'n', visual: 'x', operatorPending: 'o', insert: 'i', commandLine: 'c' };

/** Of two bindings for the same keys, VSCodeVim takes the one that comes later here. */
export const BINDING_SETTINGS = Object.entries(MODES).flatMap(([word, mode]) => [
  { name: `${word}ModeKeyBindingsNonRecursive`, mode, isRecursive: false },
  { name: `${word}ModeKeyBindings`, mode, isRecursive: true },
]);

/** Commands that are VSCodeVim's own, or that the engine must run because it owns undo. */
const OWN_COMMANDS = new Map([
  ['undo', commandKeys('undo')],
  ['redo', commandKeys('redo')],
  ['extension.vim_escape', '<Esc>'],
  ['vim.showQuickpickCmdLine', ':'],
  ['vim.editVimrc', commandKeys('edit $MYVIMRC')],
]);

/** Why a binding cannot be translated. */
class Unusable extends Error {}

interface Binding {
  readonly what: string;
  readonly mode: string;
  readonly isRecursive: boolean;
  readonly before: string;
  readonly after: readonly string[];
  /** The keys that run the commands. */
  readonly commands: string;
  readonly ids: readonly string[];
}

function strings(value: unknown, field: string): string[] {
  if (Array.isArray(value) && value.every((item) => typeof item === 'string')) return value;
  throw new Unusable(`"${field}" is not a list of strings`);
}

function beforeKeys(before: unknown): string {
  const keys = strings(before, 'before').map((written) => {
    const key = toKey(written);
    if (!key) throw new Unusable(`"${written}" is not a key`);
    return key;
  });
  if (keys.length === 0) throw new Unusable('"before" is empty');
  return keys.join('');
}

const afterKeys = (after: unknown): string[] =>
  strings(after ?? [], 'after')
    .flatMap(toKeys)
    .filter((key) => key !== '<Nop>');

/** Adds to `ids` the commands of VS Code's that are run. */
function keysOfCommands(commands: unknown, ids: string[]): string {
  if (!Array.isArray(commands)) throw new Unusable('"commands" is not a list');
  const keysOf = (entry: unknown): string => {
    const { command, args } = isObject(entry) ? entry : { command: entry, args: undefined };
    if (typeof command !== 'string' || command === '') throw new Unusable('A command has no name');
    if (command.startsWith(':')) return commandKeys(command.slice(1).replace(/<cr>$/i, ''));
    if (command === 'vim.remap' && isObject(args))
      return afterKeys(args.after).join('') + keysOfCommands(args.commands ?? [], ids);
    const own = OWN_COMMANDS.get(command);
    if (own) return own;
    ids.push(command);
    const values = [args ?? []].flat().map((arg) => `json_decode(${quoted(JSON.stringify(arg))})`);
    return commandKeys(`call vimbue#keys#run(${[quoted(command), ...values].join(', ')})`);
  };
  return commands.map(keysOf).join('');
}

function readBindings(translation: Translation): Binding[] {
  const byKeys = new Map<string, Binding>();
  for (const { name, mode, isRecursive } of BINDING_SETTINGS) {
    for (const entry of [translation.settings.get(name) ?? []].flat()) {
      const fields = isObject(entry) ? entry : {};
      const what = `vim.${name}: ${JSON.stringify(fields.before ?? entry)}`;
      try {
        const [before, ids] = [beforeKeys(fields.before), new Array<string>()];
        if (!fields.after && !fields.commands)
          throw new Unusable('It has no "after" or "commands"');
        const after = afterKeys(fields.after);
        const commands = keysOfCommands(fields.commands ?? [], ids);
        const earlier = byKeys.get(mode + before);
        if (earlier) translation.note(earlier.what, 'Another binding has the same keys');
        byKeys.set(mode + before, { what, mode, isRecursive, before, after, commands, ids });
      } catch (error) {
        if (!(error instanceof Unusable)) throw error;
        translation.note(what, error.message);
      }
    }
  }
  return [...byKeys.values()];
}

/** Gives the command and its right side. */
function mapping(
  { mode, isRecursive, after, commands }: Binding,
  all: readonly Binding[],
  emulated: readonly Emulated[],
): [string, string] {
  const keys = after.join('');
  // Where the keys meet none of the user's own bindings, recursion reaches only the packages.
  const mayRecurse =
    emulated.some(([, own]) => keys.includes(own)) &&
    all.every(({ before }) => !keys.includes(before));
  if (isRecursive || mayRecurse) return [`${mode}map`, keys + commands];
  const [, own = '', plug = ''] =
    emulated.find(([modes, start]) => modes.includes(mode) && keys.startsWith(start)) ?? [];
  return [`${mode}noremap`, plug + keys.slice(own.length) + commands];
}

export function translateBindings(translation: Translation): void {
  const all = readBindings(translation);
  const emulated = emulatedKeys(translation);
  const lacksEasymotion =
    translation.isOn('easymotion') &&
    !translation.isInstalled(EASYMOTION) &&
    !all.some(({ before }) => before.startsWith('<Leader><Leader>'));
  for (const binding of all) {
    const { what, before, after, ids } = binding;
    if (lacksEasymotion && after.join('').includes('<Leader><Leader>')) {
      translation.note(what, `It needs the plugin ${EASYMOTION}: run "Vimbue: Add Plugin"`);
      continue;
    }
    const [command, keys] = mapping(binding, all, emulated);
    translation.lines.push(`${command} ${before} ${keys || '<Nop>'}`);
    translation.commands.push(...ids.map((id) => ({ id, what })));
  }
}
