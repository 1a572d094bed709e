// `:runtime`, packages and `:filetype`.
import type { Editor, Needs } from '../../../core/editor';
import { defineCommand } from '../../../core/modes';
import { applyModelines, setOption } from '../../../core/options';
import * as opt from '../../../core/optionTable';
import { splitCommas } from '../../../core/optionTable';
import { findInRuntime } from '../../../core/system';
import { defineEngineState, defineError } from '../../../foundations/basics';
import { invalidArgumentText } from '../../../foundations/errors';
import type { Bytes } from '../../../foundations/text';
import { required, upToBar } from '../../../script/parser';
import { expandSpecials } from '../../workspace/files';
import {
  addToRuntimePath,
  findPackages,
  loadPackage,
  loadStartPackages,
  pluginLoading,
} from './packages';

const ANYWHERE = ['sandbox', 'cmdwin', 'textlock'] as const;

const directoryNotFound = defineError(
  919,
  (name: Bytes) => `Directory not found in 'packpath': "pack/*/opt/${name}"`,
);

function placesFor({ options }: Needs<'options'>, where: Bytes | undefined): Bytes {
  const inPackages = (kind: string): Bytes[] =>
    splitCommas(options.get(opt.packpath)).map(
      (each) => `${each.replaceAll(',', '\\,')}/pack/*/${kind}/*`,
    );
  const places = where === undefined || where === 'ALL' ? [options.get(opt.runtimepath)] : [];
  if (where && where !== 'OPT') places.push(...inPackages('start'));
  if (where && where !== 'START') places.push(...inPackages('opt'));
  return places.join(',');
}

function sourceFromRuntime(editor: Editor, names: Bytes, all: boolean, where?: Bytes): void {
  for (const path of findInRuntime(editor, names, { all, path: placesFor(editor, where) })) {
    editor.evaluator.source(path);
  }
}

export const runtime = defineCommand({
  name: 'ru[ntime]',
  bang: true,
  argument: required(upToBar),
  allowedIn: ANYWHERE,
  complete: 'runtime',
  run({ argument, bang }, editor) {
    const [, where, names] = /^(?:(START|OPT|PACK|ALL)[ \t]+)?([^]*)$/.exec(
      argument,
    ) as RegExpExecArray;
    sourceFromRuntime(editor, expandSpecials(editor, names, 'files'), bang, where);
  },
});

export const packadd = defineCommand({
  name: 'pa[ckadd]',
  bang: true,
  argument: required(upToBar),
  allowedIn: ANYWHERE,
  complete: 'packadd',
  run({ argument, bang }, editor) {
    const unloaded = editor.state.get(pluginLoading).hasLoadedPackages
      ? []
      : findPackages(editor, 'start', argument);
    const directories = [...unloaded, ...findPackages(editor, 'opt', argument)];
    if (directories.length === 0) throw directoryNotFound(argument);
    for (const directory of directories) {
      addToRuntimePath(editor, directory);
      if (!bang) loadPackage(editor, directory);
    }
  },
});

export const packloadall = defineCommand({
  name: 'packl[oadall]',
  bang: true,
  allowedIn: ANYWHERE,
  run({ bang }, editor) {
    if (bang || !editor.state.get(pluginLoading).hasLoadedPackages) loadStartPackages(editor);
  },
});

const switches = defineEngineState(() => ({ detection: false, plugin: false, indent: false }));

/** The files that turn each part on and off. */
const SCRIPTS = {
  detection: ['filetype.vim', 'ftoff.vim'],
  plugin: ['ftplugin.vim', 'ftplugof.vim'],
  indent: ['indent.vim', 'indoff.vim'],
} as const;

function showSwitches(editor: Needs<'messages' | 'state'>): void {
  const state = editor.state.get(switches);
  const word = (isOn: boolean): string => (!isOn ? 'OFF' : state.detection ? 'ON' : '(on)');
  editor.messages.show(
    `filetype detection:${word(state.detection)}  plugin:${word(state.plugin)}  indent:${word(state.indent)}`,
  );
}

export const filetype = defineCommand({
  name: 'filet[ype]',
  argument: upToBar,
  allowedIn: ['cmdwin', 'textlock'],
  complete: 'filetypecmd',
  run({ argument }, editor) {
    if (argument === '') return showSwitches(editor);
    const state = editor.state.get(switches);
    const action = argument.replace(/^((plugin|indent)[ \t]*)*/, '');
    if (!/^(on|off|detect)$/.test(action)) throw invalidArgumentText(action);
    const named = (['plugin', 'indent'] as const).filter((part) => argument.includes(part));
    const parts = action === 'off' && named.length > 0 ? named : (['detection', ...named] as const);
    for (const part of action === 'detect' && state.detection ? [] : parts) {
      sourceFromRuntime(editor, SCRIPTS[part][Number(action === 'off')], true);
      state[part] = action !== 'off';
    }
    if (action !== 'detect') return;
    const group = editor.autocommands.table.groups.get('filetypedetect');
    if (group) editor.autocommands.fire('BufReadPost', { group, force: true });
    applyModelines(editor);
  },
});

export const setfiletype = defineCommand({
  name: 'setf[iletype]',
  argument: required(upToBar),
  allowedIn: ['cmdwin', 'textlock'],
  complete: 'filetype',
  run({ argument }, editor) {
    const { autocommands } = editor;
    if (autocommands.didFiletype) return;
    const name = argument.replace(/^FALLBACK /, '');
    setOption(editor, opt.filetype, name, 'local');
    if (name !== argument) autocommands.didFiletype = false;
  },
});
