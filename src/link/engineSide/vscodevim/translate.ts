// VSCodeVim's `vim.*` settings as Vim script. It has no blocks, so that `:legacy` can go before each line.
import { BINDING_SETTINGS, translateBindings } from './bindings';
import { RULES, whyUnknown } from './settings';
import { isObject, Translation } from './translation';

/** What everyone gets who has no vimrc. */
const FOR_ALL = { surround: true };
/** Where VSCodeVim's defaults are not Vim's. They apply only if there is a sign that it was used. */
const FOR_ITS_USERS = { ignorecase: true, smartcase: true };

const isKnown = (name: string): boolean =>
  RULES.has(name) || BINDING_SETTINGS.some((setting) => setting.name === name);

/** VS Code makes a tree of dotted names. */
function flattened(tree: Readonly<Record<string, unknown>>, prefix = ''): [string, unknown][] {
  return Object.entries(tree).flatMap(([key, value]): [string, unknown][] =>
    isObject(value) && !isKnown(prefix + key)
      ? flattened(value, `${prefix}${key}.`)
      : [[prefix + key, value]],
  );
}

/** `tree` is the value of the setting `vim`. */
export function translate(
  tree: Readonly<Record<string, unknown>>,
  isInstalled: (folder: string) => boolean,
): Translation {
  const given = flattened(tree).filter(([, value]) => value !== null);
  const defaults = { ...FOR_ALL, ...(given.length > 0 && FOR_ITS_USERS) };
  const translation = new Translation(
    new Map([...Object.entries(defaults), ...given]),
    isInstalled,
  );
  const { settings, lines } = translation;
  lines.push('packadd textobjects', 'packadd codekeys');
  for (const [name, rule] of RULES) {
    const result = settings.has(name) ? rule(settings.get(name), translation) : [];
    if (typeof result === 'string') translation.note(`vim.${name}`, result);
    else lines.push(...result);
  }
  if (lines.some((line) => line.startsWith('autocmd')))
    lines.unshift('augroup vscodevim', 'autocmd!', 'augroup END');
  translateBindings(translation);
  for (const [name, value] of given)
    if (!isKnown(name) && value !== false) translation.note(`vim.${name}`, whyUnknown(name));
  return translation;
}
