// The commands that the statement parser reads itself. They are in the table so that they can be named.
import { type CommandGrammar, expressions } from './grammar';
import { MODIFIER_NAMES } from './modifiers';

const allowedIn = ['sandbox', 'cmdwin', 'textlock'] as const;

function grammars(names: string, more: Partial<CommandGrammar> = {}): CommandGrammar[] {
  return names.split(/\s+/).map((name) => ({ name, allowedIn, ...more }));
}

const onExpressions = { argument: expressions, complete: 'expression' };

export const STATEMENT_GRAMMARS: readonly CommandGrammar[] = [
  ...grammars('el[se] en[dif] endw[hile] endfo[r] try fina[lly] endt[ry] brea[k] con[tinue]'),
  ...grammars('endf[unction] final'),
  ...grammars('cat[ch]', { argument: { ends: 'bar', isLiteral: true } }),
  ...grammars('if elsei[f] wh[ile] for let cons[t] ev[al] retu[rn] th[row]', onExpressions),
  ...grammars('ec[ho] echon echom[sg] echoe[rr] echoc[onsole] exe[cute]', onExpressions),
  ...grammars('echow[indow]', { ...onExpressions, range: 'other' }),
  ...grammars('cal[l]', { argument: expressions, range: 'lines', complete: 'function' }),
  ...grammars('defe[r]', { argument: expressions, complete: 'function' }),
  ...grammars('fu[nction] delf[unction]', {
    argument: expressions,
    bang: true,
    complete: 'function',
  }),
  ...grammars('unl[et] lockv[ar] unlo[ckvar]', {
    argument: expressions,
    bang: true,
    complete: 'var',
  }),
];

/** `:hide` is also a command in its own right. */
export const MODIFIER_GRAMMARS: readonly CommandGrammar[] = MODIFIER_NAMES.filter(
  (name) => name !== 'hid[e]',
).map((name) => ({
  name,
  allowedIn,
  bang: name === 'sil[ent]' || name === 'filt[er]',
  argument: { ends: 'line', isRequired: true },
  complete: 'command',
}));
