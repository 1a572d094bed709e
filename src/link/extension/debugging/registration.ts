import * as vscode from 'vscode';
import type { EngineClient } from '../engineClient';
import { EngineDebugger } from './engineDebugger';
import { ScriptDebugSession } from './session';

const TYPE = 'vimbue';
/** For F5 without a launch.json. */
const CURRENT_FILE = { type: TYPE, request: 'launch', name: 'Vim script', program: '${file}' };

export function registerDebugger(client: EngineClient): vscode.Disposable {
  const engine = new EngineDebugger(client);
  return vscode.Disposable.from(
    vscode.debug.registerDebugAdapterDescriptorFactory(TYPE, {
      createDebugAdapterDescriptor: () =>
        new vscode.DebugAdapterInlineImplementation(new ScriptDebugSession(engine)),
    }),
    vscode.debug.registerDebugConfigurationProvider(TYPE, {
      resolveDebugConfiguration: (_, given) => (given.type ? given : CURRENT_FILE),
    }),
  );
}
