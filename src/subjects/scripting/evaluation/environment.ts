// The process that the engine runs in.
import { defineFunction } from '../../../core/modes';
import { arg, Dict, toText, types } from '../../../foundations/values';

export const environ = defineFunction({
  name: 'environ',
  params: [],
  returns: types.dict(types.string),
  run: (_args, { environment }) => Dict.of(Object.fromEntries(environment)),
});

export const getenv = defineFunction({
  name: 'getenv',
  params: [arg.string],
  returns: types.any,
  run: ([name], { environment }) => environment.get(name) ?? null,
});

export const setenv = defineFunction({
  name: 'setenv',
  params: [arg.string, arg.any],
  returns: types.void,
  methodArgument: 2,
  isUnsafe: true,
  run([name, value], { environment }) {
    if (value === null) environment.delete(name);
    else environment.set(name, toText(value));
  },
});

export const getpid = defineFunction({
  name: 'getpid',
  params: [],
  returns: types.number,
  run: (_args, { host }) => host.system.processId,
});

export const windowsversion = defineFunction({
  name: 'windowsversion',
  params: [],
  returns: types.string,
  // VS Code runs on no Windows older than 10, and Windows 11 calls itself 10.0 too.
  run: (_args, { host }) => (host.system.platform === 'windows' ? '10.0' : ''),
});

export const hostname = defineFunction({
  name: 'hostname',
  params: [],
  returns: types.string,
  run: (_args, { host }) => host.system.hostName,
});
