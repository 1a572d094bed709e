// `:help terminal-options`
import { SCREEN } from '../noEffect';
import { stringOption } from '../option';

const NAMES = [
  'AB AF AL AU al bc BD BE CF cd ce Ce cl cm Co CS Cs cs CV da db DL dl ds Ds EC EI fd fe fs GP IE IS',
  'ke ks le mb md me mr ms nd op PE PS RB RC RF RI Ri RK RS RT RV Sb SC se Sf SH SI Si so SR sr ST',
  'Te te TE ti TI Ts ts u7 ue Us us ut vb ve vi VS vs WP WS XM xn xo xs ZH ZR 8b 8f 8u BS ES',
];

export const terminalCodes = NAMES.flatMap((row) => row.split(' ')).map((code) =>
  stringOption({
    name: `t_${code}`,
    scope: 'global',
    initial: code === 'Co' ? '256' : '',
    trust: 'secure',
    noEffect: SCREEN,
  }),
);
