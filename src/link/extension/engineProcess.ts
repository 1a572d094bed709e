import { fork } from 'node:child_process';
import type { Crash, EngineMessage } from '../protocol';
import type { Launch } from './engineClient';

const ERROR_TAIL = 2000;

/** Runs each engine in a process of its own. */
export function forking(program: string): Launch {
  return (receive) => {
    const child = fork(program, { execArgv: [], stdio: ['ignore', 'ignore', 'pipe', 'ipc'] });
    const fail = (reason: string): void => receive({ type: 'crashed', reason });
    let errors = '';
    child.stderr?.on('data', (data) => (errors = (errors + data).slice(0, ERROR_TAIL)));
    child.on('error', (error) => fail(error.message));
    child.on('close', (status, signal) => fail(`It ended with ${signal ?? status}. ${errors}`));
    child.on('message', (message: EngineMessage | Crash) => receive(message));
    return {
      post: (message) => child.connected && child.send(message),
      end: (isBusy) => child.kill(isBusy ? 'SIGKILL' : 'SIGTERM'),
    };
  };
}
