// Options that a Vim in a terminal lacks too. A vimrc may set them all the same.
import { ABSENT } from '../noEffect';
import { booleanOption, numberOption, type Option, stringOption } from '../option';

function absent(
  declare: (names: { name: string; short?: string }) => Option,
  names: string[],
): Option[] {
  return names
    .flatMap((row) => row.split(' '))
    .map((both) => {
      const [name, short] = both.split('/');
      return declare({ name, short });
    });
}

const LACKING = { scope: 'global', isAbsent: true, noEffect: ABSENT } as const;

export const absentSwitches = absent(
  (names) => booleanOption({ ...names, ...LACKING, initial: false }),
  [
    'altkeymap/akm antialias/anti autoprint/ap ballooneval/beval beautify/bf bioskey/biosk conskey/consk',
    'fkmap/fk flash/fl graphic/gr guipty macatsui mesg mousefocus/mousef mousehide/mh mousemoveevent/mousemev',
    'novice open opendevice/odev optimize/opt redraw restorescreen/rs scrollfocus/scf',
    'slowopen/slow sourceany wlsteal/wst',
  ],
);

export const absentNumbers = absent(
  (names) => numberOption({ ...names, ...LACKING, initial: 0 }),
  [
    'guiheadroom/ghr hardtabs/ht imstyle/imst linespace/lsp mzquantum/mzq shelltype/st w300 w1200 w9600',
    'wltimeoutlen/wtm',
  ],
);

export const absentTexts = absent(
  (names) => stringOption({ ...names, ...LACKING, initial: '' }),
  [
    'browsedir/bsdir guifont/gfn guifontset/gfs guifontwide/gfw guiligatures/gli',
    'guioptions/go guitablabel/gtl guitabtooltip/gtt imactivatekey/imak luadll mouseshape/mouses mzschemedll',
    'mzschemegcdll osfiletype/oft perldll pythondll pythonhome pythonthreedll renderoptions/rop rubydll tcldll',
    'termwintype/twt toolbar/tb toolbariconsize/tbis winaltkeys/wak winptydll wlseat/wse',
  ],
);
