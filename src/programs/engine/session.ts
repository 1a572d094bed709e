// The engine under VS Code: it starts as Vim does, and then runs until it is told to end.
import { displayOf } from '../../core/display';
import * as opt from '../../core/optionTable';
import { splitCommas } from '../../core/optionTable';
import { attempt, pathSyntax } from '../../core/system';
import { Exit, VimError } from '../../foundations/basics';
import { assembleHost, type Host } from '../../foundations/host';
import { type Bytes, toBytes, toUtf16 } from '../../foundations/text';
import {
  EDITOR_DEFAULTS,
  EditorLink,
  frontEndHooks,
  Inbox,
  modePainters,
  resumeActivity,
} from '../../link/engineSide';
import type { SessionOptions } from '../../link/protocol';
import { Engine } from './engine';
import { type StartOptions, startUp } from './startup';

export type SessionHost = Omit<Host, 'clipboard' | 'print'>;

/** A second fault this soon after one means that the engine's state is past trusting. */
const FAULT_INTERVAL_MS = 5000;

function viminfoPath(engine: Engine, storageDirectory: Bytes): Bytes {
  attempt(() => engine.host.files.makeDirectory(storageDirectory, 0o700));
  return pathSyntax(engine).join(storageDirectory, 'viminfo');
}

/** VS Code marks matching brackets itself, and Vim's plugin would do it again after every key. */
function restMatchParen({ evaluator }: Engine): void {
  evaluator.execute("if exists('#matchparen') | execute 'autocmd! matchparen' | endif");
}

function startOptions(engine: Engine, link: EditorLink): StartOptions {
  const { settings, skipVimrc, isTrusted, storageDirectory, resumes } = link.options;
  const runtime =
    settings.runtime === 'bundled'
      ? engine.host.system.ownRuntime
      : toBytes(settings.runtime || (link.options.downloadedRuntime ?? ''));
  return {
    vimrc: skipVimrc ? 'DEFAULTS' : toBytes(settings.vimrc) || undefined,
    skipsPlugins: skipVimrc,
    earlyCommands: [],
    commands: [],
    files: [],
    compatible: false,
    defaults: EDITOR_DEFAULTS,
    runtime,
    isTrusted,
    viminfo: viminfoPath(engine, toBytes(storageDirectory)),
    leftOutPlugins: settings.excludedPlugins.map(toBytes),
    guardsFilters: settings.guardFailedFilters,
    configure(hasVimrc, sourceVimrc) {
      // Vim's files were asked for, so netrw shows folders.
      if (link.configuration.hasDownloadedRuntime) delete engine.frontEnd.revealDirectory;
      link.configuration.load(hasVimrc, sourceVimrc);
    },
    openFiles() {
      restMatchParen(engine);
      link.isReady = true;
      const screen = link.channel.request('readScreen');
      link.adopt(screen);
      if (resumes) resumeActivity(link, resumes, screen);
    },
  };
}

function start(engine: Engine, link: EditorLink): void {
  const stop = engine.messages.interrupted.subscribe((location) => {
    const place = location?.place;
    link.channel.tell('startHung', {
      where: place ? toUtf16(`${place.path}, line ${place.line}`) : 'the start',
    });
  });
  startUp(engine, startOptions(engine, link));
  stop();
  link.channel.tell('ready', {
    runtimePath: splitCommas(engine.options.get(opt.runtimepath)).map(toUtf16),
  });
}

/** After a fault of ours the text is still sent to the documents, so that it costs the user nothing. */
function runModes(engine: Engine, link: EditorLink): never {
  for (let lastFault = -Infinity; ; lastFault = engine.host.clock.elapsed()) {
    try {
      engine.modes.run();
    } catch (fault) {
      if (fault instanceof Exit) throw fault;
      link.flush();
      if (engine.host.clock.elapsed() - lastFault < FAULT_INTERVAL_MS) throw fault;
      const reason = fault instanceof Error ? fault : new Error(JSON.stringify(fault));
      link.channel.tell('fault', { stack: reason.stack ?? reason.message });
      engine.input.flush();
      engine.messages.showError(new VimError(685, `Internal error: ${toBytes(reason.message)}`));
    }
  }
}

export function runSession(system: SessionHost, options: SessionOptions): void {
  const engine: Engine = new Engine(
    assembleHost({
      ...system,
      clipboard: { read: () => link.readClipboard(), write: (text) => link.writeClipboard(text) },
      print: (text) => engine.messages.show(text),
    }),
  );
  const link: EditorLink = new EditorLink(engine, options);
  new Inbox(link).listen();
  Object.assign(engine.frontEnd, frontEndHooks(link));
  displayOf(engine).painters.push(...modePainters(link));
  try {
    start(engine, link);
    runModes(engine, link);
  } catch (thrown) {
    if (!(thrown instanceof Exit)) throw thrown;
  }
}
