/** By Vim's name of a key: how its escape sequence ends in an xterm, after `ESC [` or `ESC O`. */
export const TERMINAL_KEYS: Readonly<Record<string, string>> = {
  ...{ Up: 'A', Down: 'B', Right: 'C', Left: 'D', Home: 'H', End: 'F' },
  ...{ Insert: '2~', Del: '3~', PageUp: '5~', PageDown: '6~' },
  ...{ F1: 'P', F2: 'Q', F3: 'R', F4: 'S', F5: '15~', F6: '17~' },
  ...{ F7: '18~', F8: '19~', F9: '20~', F10: '21~', F11: '23~', F12: '24~' },
};
