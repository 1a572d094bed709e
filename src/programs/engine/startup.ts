// `:help startup`
import {
  addBuffer,
  applyStartingFoldLevel,
  followBufferDirectory,
  globalArguments,
  noteArgumentReached,
  rememberLine,
  setBufferName,
  shortenName,
  statusOf,
  windowArguments,
} from '../../core/buffers';
import { pseudoOrigin, starting } from '../../core/editor';
import { setDefault, setOption } from '../../core/options';
import * as opt from '../../core/optionTable';
import { findOption } from '../../core/optionTable';
import { rememberJump } from '../../core/places';
import { attempt, diskPath } from '../../core/system';
import { cannotOpenFile } from '../../foundations/errors';
import type { Bytes } from '../../foundations/text';
import { List } from '../../foundations/values';
import { pluginLoading } from '../../subjects/scripting/sourcing';
import {
  editFile,
  filterGuard,
  loadCurrentBuffer,
  loadState,
} from '../../subjects/workspace/files';
import { enterWindow, equalize, fitToScreen, splitWindow } from '../../subjects/workspace/windows';
import type { Engine } from './engine';
import { configure, loadPlugins, reporting } from './initialScripts';
import { setMachineDefaults, setShellDefaults } from './machineDefaults';
import type { StartOptions } from './startOptions';

export type { StartOptions };

function setUpOptions(engine: Engine, start: StartOptions): void {
  setMachineDefaults(engine, start);
  for (const [name, value] of Object.entries(start.defaults ?? {})) {
    const option = findOption(name);
    if (option) setDefault(engine, option, value);
  }
  fitToScreen(engine);
  if (start.compatible ?? (!!start.argv && (start.vimrc !== undefined || !!start.isBatch))) {
    setOption(engine, opt.compatible, true);
  }
  for (const [name, value] of Object.entries(start.settings ?? {})) {
    const option = findOption(name);
    if (option) setOption(engine, option, value);
    // `-R` holds for every file, not only the first.
    if (option === opt.readonly) engine.state.get(loadState).opensReadonly = true;
  }
  if (start.viminfo) engine.options.set(opt.viminfofile, start.viminfo);
  const skipsPlugins = start.skipsPlugins || start.vimrc === 'NONE';
  if (skipsPlugins) engine.options.set(opt.loadplugins, false);
  engine.state.get(pluginLoading).leftOut = start.leftOutPlugins ?? [];
  engine.state.get(filterGuard).isOn = !!start.guardsFilters;
  engine.vimVariables.set('progpath', start.programPath ?? '');
  engine.vimVariables.set(
    'argv',
    Object.assign(new List([...(start.argv ?? [])]), { lock: 'fixed' }),
  );
}

function setUpArguments(engine: Engine, files: readonly Bytes[]): void {
  const first = engine.layout.currentBuffer;
  statusOf(first).hasOptions = true;
  rememberLine(first, 0, engine.layout.currentWindow);
  if (files.length > 0) setBufferName(engine, first, files[0]);
  const { list } = engine.state.get(globalArguments);
  list.entries = files.map((name) => ({
    name,
    buffer: addBuffer(engine, name, { isListed: true, line: 0 }),
  }));
  for (const { buffer } of list.entries) shortenName(engine, buffer);
}

function runCommands(engine: Engine, commands: readonly Bytes[], isEarly: boolean): void {
  const origin = pseudoOrigin(isEarly ? '--cmd argument' : '-c argument');
  const label = isEarly ? 'pre-vimrc command line' : 'command line';
  for (const command of commands) engine.evaluator.run(command, { origin, label });
}

/** Vim starts these above the first line, so that `+/pat` finds a match in it. */
function runLateCommands(engine: Engine, commands: readonly Bytes[]): void {
  const window = engine.layout.currentWindow;
  const [before, top] = [window.cursor, { line: 1, col: 0 }];
  if (before.line === 1) window.cursor = top;
  const first =
    before.line === 1 ? commands.slice(0, 1).map((command) => command.replace(/^\//, '0;/')) : [];
  runCommands(engine, [...first, ...commands.slice(first.length)], false);
  if (window.cursor === top) window.cursor = before;
}

/** What `-o`, `-O` and `-p` do. */
function openWindows(engine: Engine, { kind, count }: NonNullable<StartOptions['windows']>): void {
  const { layout, options } = engine;
  const { entries } = engine.state.get(globalArguments).list;
  const first = layout.currentWindow;
  const total = Math.min(
    count || entries.length,
    kind === 'tab' ? options.get(opt.tabpagemax) : Infinity,
  );
  try {
    for (let index = 1; index < total; index++) {
      const where =
        kind === 'tab'
          ? { tab: index }
          : { vertical: kind === 'vsplit', split: 'belowright' as const };
      engine.autocommands
        .blocked(() => splitWindow(engine, where))
        .state.get(windowArguments).index = index;
      editFile(engine, { buffer: entries[index]?.buffer, name: '', hides: true });
    }
  } finally {
    engine.autocommands.blocked(() => enterWindow(engine, first));
    equalize(engine, ['row', 'col'], { favoured: first });
  }
}

function openFiles(engine: Engine, start: StartOptions): void {
  const { layout, autocommands } = engine;
  start.openFiles?.();
  if (start.openFiles && layout.currentBuffer.isLoaded) return;
  followBufferDirectory(engine);
  if (!layout.currentBuffer.isLoaded) {
    applyStartingFoldLevel(engine, layout.currentWindow);
    autocommands.without(['BufEnter'], () =>
      autocommands.deferral.complete(() => loadCurrentBuffer(engine, { input: start.input })),
    );
  }
  const window = layout.currentWindow;
  noteArgumentReached(engine, window);
  if (start.exMode) window.moveTo({ line: window.buffer.lineCount, col: 0 });
  autocommands.fire('BufEnter');
  rememberJump(engine);
  if (start.windows) openWindows(engine, start.windows);
}

function typeKeysFile(engine: Engine, name: Bytes): void {
  const keys = attempt(() => engine.host.files.read(diskPath(engine, name)));
  if (keys === undefined) throw cannotOpenFile(name);
  engine.input.typeScript(keys);
}

/** Everything up to and with `VimEnter`. Throws `Exit` if a command quits. */
export function startUp(engine: Engine, start: StartOptions): void {
  const state = engine.state.get(starting);
  const step = (name: Bytes, work: () => void): void => {
    reporting(engine, work);
    start.onStep?.(name);
  };
  state.isUnderWay = true;
  setUpArguments(engine, start.files);
  setUpOptions(engine, start);
  if (start.keysFile !== undefined)
    step('reading keys', () => typeKeysFile(engine, start.keysFile ?? ''));
  runCommands(engine, start.earlyCommands, true);
  step('sourcing vimrc file(s)', () => configure(engine, start));
  if (engine.options.get(opt.loadplugins))
    step('loading plugins', () => loadPlugins(engine, start));
  setShellDefaults(engine);
  step('reading viminfo', () => state.configured.emit());
  step('opening buffers', () => openFiles(engine, start));
  runLateCommands(engine, start.commands);
  start.onStep?.('executing command arguments');
  state.isUnderWay = false;
  engine.vimVariables.set('vim_did_enter', 1);
  step('VimEnter autocommands', () => engine.autocommands.fire('VimEnter'));
}
