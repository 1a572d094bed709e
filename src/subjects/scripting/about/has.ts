// `has()`. Plugins choose their path by it, so a feature is listed only once it works.
import { featureChecks, type Needs, starting } from '../../../core/editor';
import { type Context, defineFunction } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { asciiLower, type Bytes } from '../../../foundations/text';
import { arg, optional, toNumber, types } from '../../../foundations/values';
import { activeSyntax } from '../../display/syntax';

const words = (text: string): string[] => text.split(/\s+/);

const PRESENT = new Set(
  words(`vimbue autocmd autochdir byte_offset clipboard clipboard_provider clipboard_working cmdline_compl cmdline_hist
  cmdline_info cmdwin comments dialog_con digraphs emacs_tags eval ex_extra extra_search file_in_path filterpipe
  float insert_expand jumplist lambda langmap linebreak listcmds localmap modify_fname mouse multi_byte
  multi_byte_encoding nanotime num64 packages path_extra reltime showcmd smartindent sodium startuptime statusline termguicolors textobjects user_commands
  user-commands vartabs vertsplit vimscript-1 vimscript-2 vimscript-3 vimscript-4 virtualedit visual
  visualextra vreplace wildignore wildmenu windows writebackup`),
);

/** Each of these is there if the command, or the function with a `*`, is. */
const SHOWN_BY: Readonly<Record<string, string | undefined>> = {
  channel: '*ch_sendraw',
  cindent: '*cindent',
  conceal: '*synconcealed',
  cryptv: 'X',
  diff: 'diffthis',
  find_in_path: 'isearch',
  folding: 'fold',
  iconv: '*iconv',
  job: '*job_start',
  keymap: 'loadkeymap',
  lispindent: '*lispindent',
  menu: 'menu',
  mksession: 'mksession',
  multi_lang: 'language',
  persistent_undo: 'wundo',
  popupwin: '*popup_create',
  profile: 'profile',
  quickfix: 'copen',
  scrollbind: 'syncbind',
  cursorbind: 'syncbind',
  signs: 'sign',
  spell: '*spellbadword',
  syntax: 'syntax',
  tag_binary: 'tag',
  textprop: '*prop_add',
  timers: '*timer_start',
  vim9script: 'def',
  viminfo: 'wviminfo',
};

const BY_PLATFORM = {
  linux: words('unix linux fname_case fork unnamedplus'),
  mac: words('unix mac macunix osx osxdarwin fork'),
  windows: words('win32 win64'),
};

/** Vim knows these too, so `has(name, 1)` is true of them. */
const ABSENT = new Set(
  words(`acl all_builtin_terms amiga android arabic arp autoservername balloon_eval balloon_eval_term
  balloon_multiline beos browse browsefilter bsd builtin_terms clientserver conpty cscope
  cursorshape debug dialog_con_gui dialog_gui directx dnd drop_file ebcdic farsi footer gettext
  gui gui_athena gui_gnome gui_gtk gui_gtk2 gui_gtk3 gui_haiku gui_mac gui_motif gui_photon gui_running
  gui_win32 gui_win32s haiku hangul_input hpux hurd ipv6 libcall lua mouse_dec mouse_gpm
  mouse_gpm_enabled mouse_netterm mouse_pterm mouse_sgr mouse_sysmouse mouse_urxvt mouse_xterm
  mouseshape multi_byte_ime mzscheme netbeans_enabled netbeans_intg ole perl postscript printer
  prof_nsec python python3_dynamic python3_stable python_compiled python_dynamic
  qnx rightleft ruby socketserver sound sun sun_workshop
  system tabpanel tag_old_static tcl terminfo termresponse termux
  tgetent title toolbar ttyin ttyout vcon vms vtp wayland wayland_clipboard wayland_focus_steal
  win16 win32unix win95 winaltkeys x11 xattr xfontset xim xpm xpm_w32 xsmp xsmp_interact
  xterm_clipboard xterm_save`),
);

function hasPatch(name: Bytes, { vimVariables }: Needs<'vimVariables'>): boolean | undefined {
  const ours = toNumber(vimVariables.get('versionlong') ?? 0);
  const [, major, minor, patch] =
    /^patch-([1-9]\d*)\.(\d)\.(\d+)\s*$/.exec(name)?.map(Number) ?? [];
  if (patch !== undefined)
    return (
      major * 100 + minor < Math.floor(ours / 1e4) || major * 1e6 + minor * 1e4 + patch <= ours
    );
  const bare = /^patch(\d+)$/.exec(name)?.[1];
  if (bare !== undefined) return Number(bare) > 0 && Number(bare) <= ours % 1e4;
  return name.startsWith('patch') ? false : undefined;
}

/** `undefined` for a name that is no feature. */
function hasFeature(name: Bytes, context: Context): boolean | undefined {
  const { script, host, state, options, layout } = context;
  if (PRESENT.has(name)) return true;
  const check = state.get(featureChecks).get(name);
  if (check) return check();
  if (name === 'vim_starting') return state.get(starting).isUnderWay;
  if (name === 'syntax_items') return activeSyntax(layout.currentWindow) !== undefined;
  if (name === 'terminal') return host.terminals.isAvailable();
  if (name === 'compatible') return options.get(opt.compatible);
  const sign = Object.hasOwn(SHOWN_BY, name) ? SHOWN_BY[name] : undefined;
  if (sign) {
    const found =
      sign[0] === '*'
        ? script.functions.declarations.get(sign.slice(1))
        : script.commands.table.find(sign)?.grammar;
    return found !== undefined && !('noEffect' in found);
  }
  if (Object.values(BY_PLATFORM).flat().includes(name))
    return BY_PLATFORM[host.system.platform].includes(name);
  return ABSENT.has(name) ? false : hasPatch(name, context);
}

/** For `:version`: each feature with `+` or `-`. */
export function featureList(context: Context): Bytes[] {
  const checked = context.state.get(featureChecks).keys();
  const names = [...PRESENT, ...Object.keys(SHOWN_BY), ...ABSENT, ...checked, 'terminal'].sort();
  return names.map((name) => `${hasFeature(name, context) ? '+' : '-'}${name}`);
}

export const has = defineFunction({
  name: 'has',
  params: [arg.string, optional(arg.bool)],
  returns: types.numberBool,
  run([name, asksIfKnown], context) {
    const answer = hasFeature(asciiLower(name), context);
    return Number(asksIfKnown ? answer !== undefined : answer === true);
  },
});
