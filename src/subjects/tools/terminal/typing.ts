// Terminal-Job mode; see `:help terminal-typing`.
import { announceMode, isRegister, readRegister } from '../../../core/editor';
import { type Context, readExpression, runMappedCommand } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { MapMode } from '../../../core/typeahead';
import { ctrl, K, type Key, parseKeys } from '../../../foundations/text';
import { stopJob } from '../jobs';
import { type Terminal, terminalOf } from './terminal';

const CTRL_W = ctrl('w');
const CTRL_BACKSLASH = ctrl('\\');

function windowKey({ layout }: Context): Key {
  const text = layout.currentWindow.options.get(opt.termwinkey);
  return (/^\^.$/.test(text) ? ctrl(text[1]) : parseKeys(text)) || CTRL_W;
}

function pasteRegister(context: Context, { console }: Terminal): void {
  const name = context.input.readArgument();
  if (!isRegister(name) || (name === '=' && !readExpression(context))) return;
  const content = readRegister(context, name);
  if (content) console.send(content.lines.join('\r') + (content.kind === 'linewise' ? '\r' : ''));
}

/** Gives false if the keys are a window command, which Normal mode is to read. */
function afterWindowKey(context: Context, terminal: Terminal, first: Key, key: Key): boolean {
  const { console, job } = terminal;
  if (key === 'N' || (key === ctrl('n') && first !== CTRL_W)) terminal.enterNormalMode();
  else if (key === '.' || (key === first && first !== CTRL_W)) console.sendKeys(first);
  else if (key === CTRL_BACKSLASH) console.sendKeys(key);
  else if (key === '"') pasteRegister(context, terminal);
  else if (key === ctrl('c') && job) stopJob(context, job, 'kill');
  else {
    context.input.prepend(CTRL_W + key, { remap: 'none' });
    return false;
  }
  return true;
}

function handle(context: Context, terminal: Terminal, key: Key): boolean {
  const { input } = context;
  if (key === K.Cmd || key === K.ScriptCmd) runMappedCommand(context, key);
  else if (key === windowKey(context))
    return afterWindowKey(context, terminal, key, input.readArgument(MapMode.terminal));
  else if (key !== CTRL_BACKSLASH) terminal.console.sendKeys(key);
  else {
    const next = input.readArgument(MapMode.terminal);
    if (next === ctrl('n')) terminal.enterNormalMode();
    else terminal.console.sendKeys(key + next);
  }
  return true;
}

/** Reads a key for the current buffer's job. Gives false if Normal mode is to read a command instead. */
export function typeInTerminal(context: Context): boolean {
  const { input, layout, mode } = context;
  const terminal = terminalOf(layout.currentBuffer);
  if (!terminal?.takesKeys || mode.visual || input.hasStuffed) return false;
  mode.resumeInsert = undefined;
  announceMode(context);
  const key = input.readKey(MapMode.terminal);
  if (key === K.Ignore) return true;
  // A callback may have ended the job, or gone to another window, during the wait.
  const isStillHere = layout.currentBuffer.terminal === terminal && terminal.takesKeys;
  if (!isStillHere) input.retype(key);
  const isHandled = !isStillHere || handle(context, terminal, key);
  announceMode(context);
  return isHandled;
}
