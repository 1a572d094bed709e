// Vim's key notation, for the browser's keyboard.
const NAMED = {
  esc: 'Escape',
  cr: 'Enter',
  tab: 'Tab',
  bs: 'Backspace',
  del: 'Delete',
  insert: 'Insert',
  space: 'Space',
  up: 'ArrowUp',
  down: 'ArrowDown',
  left: 'ArrowLeft',
  right: 'ArrowRight',
  home: 'Home',
  end: 'End',
  pageup: 'PageUp',
  pagedown: 'PageDown',
  '^': '6',
};
const LITERAL = { '<lt>': '<', '<bar>': '|', '<bslash>': '\\' };
const MODIFIERS = { c: 'Control+', s: 'Shift+', m: 'Alt+', d: 'Meta+' };
const names = Object.keys(NAMED).filter((name) => name.length > 1);
const KEY = new RegExp(
  `<(?:[CSMD]-)*(?:${names.join('|')}|F\\d\\d?)>|<(?:[CSMD]-)+.>|${Object.keys(LITERAL).join('|')}|.`,
  'gsui',
);

/** Each key is `{ press }`, with Playwright's name for it, or `{ text }`. */
export function parseKeys(keys) {
  return (keys.match(KEY) ?? []).map((key) => {
    const lower = key.toLowerCase();
    if ([...key].length === 1 || LITERAL[lower]) return { text: LITERAL[lower] ?? key };
    const [, prefixes, name] = /^<((?:[csmd]-)*)(.+)>$/.exec(lower);
    const modifiers = [...prefixes.replaceAll('-', '')].map((letter) => MODIFIERS[letter]);
    return { press: modifiers.join('') + (NAMED[name] ?? name.replace(/^f(?=\d)/, 'F')) };
  });
}
