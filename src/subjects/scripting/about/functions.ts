// The functions of Vim's that Vimbue cannot have. They are declared, so that a `:def` function that
// names one in a branch for another kind of Vim still compiles.
import { type BuiltinFunction, defineFunction } from '../../../core/modes';
import { notAvailable } from '../../../foundations/errors';
import { arg, Dict, List, optional, type Param, rest, types } from '../../../foundations/values';

const NO_SCREEN = 'Vimbue has no terminal or GUI of its own';

/** The others take anything. */
const PARAMS: Readonly<Record<string, readonly Param<unknown>[] | undefined>> = {
  redraw_listener_add: [arg.dict],
  redraw_listener_remove: [arg.number],
  soundfold: [arg.string],
};

function unavailable(reason: string, names: string): BuiltinFunction[] {
  return names.split(/\s+/).map((name) =>
    defineFunction({
      name,
      params: PARAMS[name] ?? [rest()],
      returns: types.any,
      unavailable: reason,
      run() {
        throw notAvailable(`${name}() (${reason})`);
      },
    }),
  );
}

export const unavailableFunctions = [
  ...unavailable(
    'Vimbue has no interpreter for another language',
    'luaeval mzeval perleval pyeval rubyeval',
  ),
  ...unavailable('Vimbue makes no screen dumps', 'term_dumpdiff term_dumpload term_dumpwrite'),
  ...unavailable(
    'Vimbue links with no other program or library',
    `cscope_connection debugbreak libcall libcallnr remote_expr remote_foreground remote_peek
    remote_read remote_send remote_startserver server2client serverlist sound_clear sound_playevent
    sound_playfile sound_stop`,
  ),
  ...unavailable(
    NO_SCREEN,
    `balloon_gettext balloon_show balloon_split browse browsedir redraw_listener_add
    redraw_listener_remove screenattr screenchar screenchars screenstring`,
  ),
  ...unavailable("Vimbue spells with Hunspell's dictionaries, not Vim's", 'soundfold'),
];

const nowhere = (): Dict =>
  Dict.of({
    screenrow: 0,
    screencol: 0,
    winid: 0,
    winrow: 0,
    wincol: 0,
    line: 0,
    column: 0,
    coladd: 0,
  });

/** Each gives what Vim does where it knows nothing of its terminal. */
const UNKNOWING = [
  { name: 'foreground', returns: types.number, run: () => 0 },
  { name: 'getcellpixels', returns: types.list(types.any), run: () => new List() },
  { name: 'getfontname', params: [optional(arg.string)], returns: types.string, run: () => '' },
  { name: 'getimstatus', returns: types.numberBool, run: () => 0 },
  { name: 'getmousepos', returns: types.dict(types.number), run: nowhere },
  { name: 'getmouseshape', returns: types.string, run: () => '' },
  { name: 'terminalprops', returns: types.dict(types.string), run: () => new Dict() },
];

export const unknowing = UNKNOWING.map((each) =>
  defineFunction({ params: [], noEffect: NO_SCREEN, ...each }),
);
