// An engine in a folder of its own, which is both the home and the current directory.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterEach } from 'mocha';
import type { Host } from '../../src/foundations/host/host';
import { describe as asText } from '../../src/foundations/values/describe';
import { createTerminalHost } from '../../src/programs/cli/terminalHost';
import { Engine } from '../../src/programs/engine/engine';
import { type StartOptions, startUp } from '../../src/programs/engine/startup';

const folders: string[] = [];

afterEach(() => {
  for (const folder of folders.splice(0)) fs.rmSync(folder, { recursive: true, force: true });
});

export function folderWith(files: Record<string, string | Buffer>): string {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'vimbue-test-')));
  folders.push(folder);
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
  return folder;
}

interface Setting extends Partial<StartOptions> {
  environment?: Record<string, string>;
  changeHost?: (host: Host) => Partial<Host>;
}

export function startIn(folder: string, { environment, changeHost, ...start }: Setting = {}) {
  const variables = {
    PATH: process.env.PATH,
    HOME: folder,
    VIMRUNTIME: `${folder}/runtime`,
    ...environment,
  };
  const host = createTerminalHost(process.cwd(), {
    directory: folder,
    environment: variables,
    input: '',
    print() {},
  });
  const engine = new Engine({ ...host, ...changeHost?.(host) });
  const messages: string[] = [];
  engine.messages.shown.subscribe(({ text }) => messages.push(text));
  startUp(engine, { earlyCommands: [], commands: [], files: [], viminfo: 'NONE', ...start });
  return {
    engine,
    messages,
    run: (...commands: string[]) =>
      commands.forEach((command) => engine.evaluator.execute(command)),
    value: (expression: string) =>
      asText(engine.evaluator.evaluate(expression)).replaceAll(folder, '~'),
    read: (name: string) => fs.readFileSync(path.join(folder, name), 'latin1'),
  };
}
