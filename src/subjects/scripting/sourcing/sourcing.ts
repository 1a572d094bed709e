// `:source`, and the commands that speak of the script that they stand in.
import { type Context, defineCommand, defineSetUp } from '../../../core/modes';
import { attempt, diskPath, pathSyntax } from '../../../core/system';
import {
  argumentRequired,
  cannotOpenFile,
  invalidArgument,
  invalidArgumentText,
  noRangeAllowed,
  notInSandbox,
} from '../../../foundations/errors';
import { type LineRange, toBytes } from '../../../foundations/text';
import { oneFile, ScriptLines, upToBar, vim9OutsideScript } from '../../../script/parser';
import { type Frame, sidOutsideScript } from '../../../script/runtime';
import { specialNames } from '../../workspace/files';
import * as errors from './errors';

const allowedIn = ['sandbox', 'cmdwin', 'textlock'] as const;
const NEWEST_VERSION = 4;

function scriptFrame({ script }: Pick<Context, 'script'>): Frame | undefined {
  const { owner } = script.stack.top;
  return owner.kind === 'script' ? owner : undefined;
}

const isUnderVim9cmd = ({ kind, isVim9, script, caller }: Frame): boolean =>
  kind === 'inline' && isVim9 && caller?.isVim9 === false && caller.script === script;

function sourceBuffer(
  { layout, script, autocommands }: Pick<Context, 'autocommands' | 'layout' | 'script'>,
  range: LineRange | undefined,
  clears: boolean,
): void {
  const buffer = layout.currentBuffer;
  const { first = 1, last = buffer.lineCount } = range ?? {};
  const record = buffer.fullName
    ? script.sources.recordFor(buffer.fullName)
    : script.scripts.obtain(`:source buffer=${buffer.number}`);
  const details = { match: record.path, file: record.path };
  autocommands.fire('SourcePre', details);
  record.keepsItems = !clears;
  try {
    const lines = buffer.lines(first, last);
    if (isUnderVim9cmd(script.stack.top) && !lines.some((line) => /^\s*vim9s/.test(line)))
      script.sources.lines(record, ['vim9script', ...lines], Math.max(first - 2, 0));
    else script.sources.lines(record, lines, first - 1);
  } finally {
    record.keepsItems = undefined;
  }
  autocommands.fire('SourcePost', details);
}

export const source = defineCommand({
  name: 'so[urce]',
  range: 'lines',
  defaultsToAll: true,
  bang: true,
  argument: oneFile,
  allowedIn: ['cmdwin', 'textlock', 'sandbox'],
  complete: 'file',
  run({ range, bang, argument }, context) {
    const clears = argument === '++clear';
    if (!clears && argument.startsWith('++clear')) throw invalidArgumentText(argument);
    if (argument === '' && bang) throw argumentRequired();
    if (argument === '' || clears) return sourceBuffer(context, range, clears);
    if (range) throw noRangeAllowed();
    if (!bang) return context.script.source(argument);
    if (context.command.sandboxDepth > 0) throw notInSandbox();
    const keys = attempt(() => context.host.files.read(diskPath(context, argument)));
    if (keys === undefined) throw cannotOpenFile(argument);
    // Script goes on only after the keys have had their effect.
    if (context.script.stack.trace().length > 0) context.modes.runKeys(keys, { remap: true });
    else context.input.typeScript(keys);
  },
});

export const finish = defineCommand({
  name: 'fini[sh]',
  allowedIn,
  run(_invocation, context) {
    const frame = scriptFrame(context);
    if (!frame) throw errors.finishOutsideScript();
    frame.isDone = true;
  },
});

export const vim9script = defineCommand({
  name: 'vim9s[cript]',
  argument: upToBar,
  allowedIn,
  run(_invocation, context) {
    const { script } = context;
    const frame = script.stack.top;
    const { reader } = frame;
    if (frame.kind !== 'script' || !(reader instanceof ScriptLines)) throw vim9OutsideScript();
    if (frame.hasRunCommand || frame.isVim9) throw errors.vim9MustComeFirst();
    frame.isVim9 = frame.script.isVim9 = true;
    try {
      script.dialect9.source(reader.lines, frame.line - 1);
    } finally {
      frame.isDone = true;
    }
  },
});

export const scriptversion = defineCommand({
  name: 'scriptv[ersion]',
  argument: upToBar,
  allowedIn,
  run({ argument }, context) {
    const frame = scriptFrame(context);
    if (!frame) throw errors.versionOutsideScript();
    if (frame.isVim9) throw errors.versionAfterVim9();
    const version = /^\d+$/.test(argument) ? Number(argument) : 0;
    if (version === 0) throw invalidArgument();
    if (version > NEWEST_VERSION) throw errors.unsupportedVersion(version);
    frame.version = frame.script.version = version;
  },
});

export const scriptencoding = defineCommand({
  name: 'scripte[ncoding]',
  argument: upToBar,
  allowedIn,
  run({ argument }, context) {
    const frame = scriptFrame(context);
    if (!frame) throw errors.encodingOutsideScript();
    if (!(frame.reader instanceof ScriptLines)) return;
    const isLatin1 = /^(?:latin-?1|iso-?8859-?1)$/i.test(argument);
    frame.reader.convert = isLatin1 ? (line) => toBytes(line as string) : undefined;
  },
});

const NO_VALUE = {
  sfile: errors.noSourcedFileName,
  stack: errors.noCallStack,
  script: errors.noScriptFileName,
  slnum: errors.noLineNumber,
  sflnum: errors.noScriptLineNumber,
  SID: sidOutsideScript,
};

export const stackKeywords = defineSetUp(({ host, state, script }) => {
  for (const [keyword, missing] of Object.entries(NO_VALUE)) {
    state.get(specialNames).set(`<${keyword}>`, () => {
      const text = script.stackKeyword(keyword as keyof typeof NO_VALUE);
      if (text === undefined) throw missing();
      const { isVim9, owner } = script.stack.top;
      if (keyword === 'sfile' && isVim9 && owner.kind === 'function')
        throw errors.sfileInVim9Function();
      return pathSyntax({ host }).native(text);
    });
  }
});
