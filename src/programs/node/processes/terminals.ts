// The two libraries behind terminals. Each loads on first use, so that start-up pays for neither.
/* eslint-disable @typescript-eslint/no-require-imports */
import type * as NodePty from 'node-pty';
import type { Terminals } from '../../../foundations/host';
import type * as Xterm from './emulator';

export const ptyLibrary = (): typeof NodePty => require('node-pty');
const emulatorLibrary = (): typeof Xterm => require('./emulator');

export const nodeTerminals: Terminals = {
  isAvailable() {
    try {
      return ptyLibrary() !== undefined;
    } catch {
      return false;
    }
  },
  createEmulator: (size) => new (emulatorLibrary().XtermEmulator)(size),
};
