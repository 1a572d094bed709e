// Variables by name, in every scope.
import type { Editor } from '../../core/editor';
import type { TextBuffer } from '../../core/model';
import { isHighlighting, searchMemory } from '../../core/patterns';
import {
  cannotDeleteVariable,
  illegalVariableName,
  undefinedVariable,
} from '../../foundations/errors';
import { type Bytes, isAsciiUpper } from '../../foundations/text';
import {
  cannotChangeReadOnly,
  checkItem,
  checkLock,
  Dict,
  Funcref,
  isTrue,
  List,
  type ScopeRules,
  type Value,
} from '../../foundations/values';
import { type ScopeLetter, type Variable, variableNamed } from '../parser';
import * as errors from './errors';
import type { Functions } from './functions';
import type { Frame } from './stack/frame';
import type { ScriptState } from './state';

const VALID_KEY = /^[a-zA-Z_][\w#]*$/;

/** `b:`, with `b:changedtick` brought up to date. */
export function bufferScope({ variables, changedTick }: TextBuffer): Dict {
  variables.set('changedtick', changedTick);
  (variables.itemLocks ??= new Map()).set('changedtick', 'readOnly');
  return variables;
}

/** Stores an entry as script does, minding locks, types and the rules of a scope. */
export function storeEntry(
  dict: Dict,
  key: Bytes,
  value: Value,
  name: Bytes,
  rules = dict.rules,
): void {
  if (dict.lock === 'fixed' && dict.itemLocks && !dict.has(key)) throw illegalVariableName(name);
  if (dict.itemLocks || dict.lock)
    checkLock(dict.has(key) ? dict.itemLocks?.get(key) : dict.lock, name);
  dict.set(key, checkItem(dict, rules ? rules.admit(key, value, name) : value));
}

export function removeEntry(dict: Dict, key: Bytes, name: Bytes): void {
  dict.rules?.release?.(key, name);
  const lock = dict.itemLocks?.get(key);
  if (lock === 'readOnly')
    throw name.includes('[') ? cannotChangeReadOnly(name) : cannotDeleteVariable(name);
  checkLock(dict.lock, name);
  dict.delete(key);
}

/** In legacy script, a null List or Dictionary becomes an empty one when a variable takes it. */
function usable(value: Value): Value {
  if (value instanceof List && value.isNull) return new List();
  return value instanceof Dict && value.isNull ? new Dict() : value;
}

export class Variables {
  /** For a scope that has no rules of its own. */
  readonly rules: ScopeRules = {
    admit: (key, value, name) => {
      if (value instanceof Funcref) this.checkFuncrefName(key, name);
      if (!VALID_KEY.test(key)) throw illegalVariableName(name);
      return value;
    },
  };
  private readonly context: Editor;

  constructor(private readonly script: ScriptState & { readonly functions: Functions }) {
    this.context = script.context;
    this.context.globalVariables.rules = this.rules;
  }

  /** The Dictionary of a scope, if there is one here. */
  scope(letter: ScopeLetter, frame: Frame = this.script.stack.top): Dict | undefined {
    const { layout, globalVariables } = this.context;
    switch (letter) {
      case 'g':
        return globalVariables;
      case 's':
        return frame.script.id > 0 ? frame.script.variables : undefined;
      case 'l':
        return frame.locals?.asDict(this.rules);
      case 'a':
        return frame.locals?.argumentsAsDict();
      case 'b':
        return bufferScope(layout.currentBuffer);
      case 'w':
        return layout.currentWindow.variables;
      case 't':
        return layout.currentTab.variables;
      case 'v':
        return this.vimScope();
    }
  }

  /** The Dictionary that holds a variable, or would hold it. */
  holder({ scope, key }: Variable, frame: Frame): Dict | undefined {
    if (scope && scope !== 'l') return this.scope(scope, frame);
    if (!scope && key.includes('#')) return this.context.globalVariables;
    if (frame.locals) return (frame.locals.holderOf(key) ?? frame.locals).asDict(this.rules);
    if (scope) return undefined;
    return frame.isVim9 && frame.script.id > 0
      ? frame.script.variables
      : this.context.globalVariables;
  }

  /** Loads nothing. */
  peek(variable: Variable, frame: Frame): Value | undefined {
    const { scope, key } = variable;
    const { locals } = frame;
    if (key === '') return scope && this.scope(scope, frame);
    if (scope === 'g') return this.context.globalVariables.get(key);
    if (scope === 'b' && key !== 'changedtick')
      return this.context.layout.currentBuffer.variables.get(key);
    if (scope === 'a') return locals?.argument(key);
    if (scope === 'v' && (key === 'val' || key === 'key'))
      return this.context.vimVariables.get(key);
    if (locals && (scope === 'l' || (!scope && !key.includes('#')))) return locals.find(key);
    return this.holder(variable, frame)?.get(key);
  }

  /** An autoload script gets its chance to define it. */
  find(variable: Variable, frame: Frame): Value | undefined {
    const value = this.peek(variable, frame);
    if (value !== undefined) return value;
    const { scope, key } = variable;
    const isGlobal = !scope || scope === 'g';
    if (isGlobal && this.script.sources.autoload(key)) return this.peek(variable, frame);
    return !scope || scope === 's' ? this.script.vim9?.findName?.(key) : undefined;
  }

  read(variable: Variable, frame: Frame): Value {
    const value = this.find(variable, frame);
    if (value === undefined) throw undefinedVariable(variable.name);
    return value;
  }

  write(variable: Variable, given: Value, frame: Frame): void {
    const { globalVariables: globals } = this.context;
    // No rule speaks against a new Number or String in a global variable that is in use.
    if (
      variable.scope === 'g' &&
      typeof given !== 'object' &&
      globals.tryReplace(variable.key, given)
    )
      return;
    const value = typeof given === 'object' && !frame.isVim9 ? usable(given) : given;
    const { scope, key, name } = variable;
    const isLocal = scope === 'l' || (!scope && !key.includes('#'));
    const isPlain = isLocal && key !== '' && !(value instanceof Funcref);
    if (isPlain && frame.locals?.trySet(key, value)) return;
    const holder = key === '' ? undefined : this.holder(variable, frame);
    if (!holder || (scope === 'a' && !holder.has(key))) throw illegalVariableName(name);
    const rules = holder.rules ?? this.rules;
    // The usual rules have nothing against new data under a name that is in use.
    const isRoutine =
      rules === this.rules && !holder.itemLocks && !(value instanceof Funcref) && holder.has(key);
    if (isRoutine) holder.set(key, value);
    else storeEntry(holder, key, value, name, rules);
    if (scope === 'v') this.applySearchVariable(key, value);
  }

  /** By its name as written, in the frame that is running. */
  get(name: Bytes): Value | undefined {
    return this.find(variableNamed(name), this.script.stack.top);
  }

  set(name: Bytes, value: Value): void {
    this.write(variableNamed(name), value, this.script.stack.top);
  }

  private checkFuncrefName(key: Bytes, name: Bytes): void {
    if (/^[wbst]:/.test(name)) return;
    if (!isAsciiUpper(key.charCodeAt(0)) && !key.includes('#'))
      throw errors.funcrefNeedsCapital(name);
    const isNew = this.peek(variableNamed(name), this.script.stack.top) === undefined;
    if (isNew && !name.startsWith('l:') && this.script.functions.user(key)) {
      throw errors.variableHidesFunction(name);
    }
  }

  private vimScope(): Dict {
    const { context } = this;
    context.vimVariables.set('hlsearch', Number(isHighlighting(context)));
    context.vimVariables.set('searchforward', Number(!searchMemory(context).isBackward));
    return context.vimVariables;
  }

  private applySearchVariable(key: Bytes, value: Value): void {
    if (key === 'hlsearch') searchMemory(this.context).isHighlightOff = !isTrue(value);
    if (key === 'searchforward') searchMemory(this.context).isBackward = !isTrue(value);
  }
}
