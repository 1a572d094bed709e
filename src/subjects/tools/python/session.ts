// Finding Python, and starting it when it is first needed.
import { checkTrusted, type Needs } from '../../../core/editor';
import type { Context } from '../../../core/modes';
import { defineEngineState } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';
import { toText } from '../../../foundations/values';
import { noPython } from './errors';
import { PythonProcess } from './process';
import { answererFor } from './requests';
import { entriesOf, SharedValues } from './wire';

export interface Session {
  readonly process: PythonProcess;
  readonly values: SharedValues;
  /** The environment as Python last heard of it. */
  environment: Bytes;
}

const running = defineEngineState<{ session?: Session }>(() => ({}));

/** It only looks along `$PATH`, so that `has('python3')` starts nothing. */
export function findPython({ evaluator, host }: Needs<'evaluator' | 'host'>): Bytes | undefined {
  // On Windows, `python3` is often a stub that opens the Store.
  const names = host.system.platform === 'windows' ? ['py', 'python', 'python3'] : ['python3'];
  return names.map((name) => toText(evaluator.call('exepath', [name]))).find(Boolean);
}

function start(context: Context): Session {
  const program = findPython(context);
  const values = new SharedValues();
  const process = program && PythonProcess.start(context, program, answererFor(context, values));
  if (!process) throw noPython();
  context.vimVariables.set('python3_version', values.fromWire(process.perform('version')));
  return { process, values, environment: '' };
}

/** The Python that is running, or a new one if that has ended. */
export function pythonOf(context: Context): Session {
  checkTrusted(context);
  const state = context.state.get(running);
  if (!state.session || state.session.process.hasEnded) state.session = start(context);
  const { session } = state;
  const environment = [...context.environment].join('\0');
  if (environment !== session.environment)
    session.process.perform('environment', entriesOf(context.environment));
  session.environment = environment;
  return session;
}
