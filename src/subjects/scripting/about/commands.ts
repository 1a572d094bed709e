// The commands of Vim's that Vimbue cannot have. Those fail with the reason.
import { type Command, defineCommand } from '../../../core/modes';
import { defineError } from '../../../foundations/basics';
import { notAvailable } from '../../../foundations/errors';
import { trimWhite } from '../../../foundations/text';
import { parseHeredocHeader, restOfLine, upToBar } from '../../../script/parser';

export const redrawing = ['redrawtabp[anel]', 'fix[del]'].map((name) =>
  defineCommand({ name, argument: upToBar, noEffect: 'There is no terminal.', run: () => {} }),
);

const cannotSetScreenMode = defineError(359, () => 'Screen mode setting not supported');

export const mode = defineCommand({
  name: 'mod[e]',
  argument: upToBar,
  noEffect: 'There is no terminal.',
  run({ argument }) {
    if (argument !== '') throw cannotSetScreenMode();
  },
});

function unavailable(reason: string, names: string): Command[] {
  return names.split(' ').map((name) =>
    defineCommand({
      name,
      range: 'other',
      bang: true,
      argument: restOfLine,
      unavailable: reason,
      run({ argument, source, nextLine }) {
        // The lines of another language are not Ex commands, and each would be an error of its own.
        const header = argument.startsWith('<<')
          ? parseHeredocHeader(argument.slice(2), { isForeign: true })
          : undefined;
        for (let line = header && nextLine(); header && line !== undefined; line = nextLine()) {
          if ((header.trims ? trimWhite(line) : line) === header.marker) break;
        }
        throw notAvailable(`${source} (${reason})`);
      },
    }),
  );
}

export const unavailableCommands = [
  ...unavailable('Vimbue has no Python 2', 'py[thon] pyd[o] pyf[ile]'),
  ...unavailable('Vimbue has no Lua', 'lua luad[o] luaf[ile]'),
  ...unavailable('Vimbue has no Perl', 'pe[rl] perld[o]'),
  ...unavailable('Vimbue has no Ruby', 'rub[y] rubyd[o] rubyf[ile]'),
  ...unavailable('Vimbue has no Tcl', 'tcl tcld[o] tclf[ile]'),
  ...unavailable('Vimbue has no Scheme', 'mz[scheme] mzf[ile]'),
  ...unavailable('Vimbue has no cscope', 'cs[cope] cst[ag] lcs[cope] scs[cope]'),
  ...unavailable('Vimbue has no NetBeans link', 'nb[key] nbc[lose] nbs[tart]'),
  ...unavailable(
    'Vimbue has no GUI or printer of its own',
    'gu[i] gv[im] ha[rdcopy] helpf[ind] promptf[ind] promptr[epl] sim[alt] te[aroff]',
  ),
  ...unavailable("the clipboard is VS Code's", 'wl[restore] xr[estore]'),
  ...unavailable("Vimbue spells with Hunspell's dictionaries, not Vim's", 'spelli[nfo]'),
];
