// What Python asks of the editor, by the names that runtime/python/vim.py uses.
import type { Context } from '../../../core/modes';
import { markPosition } from '../../../core/places';
import { Interrupted } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';
import {
  checkLock,
  type Dict,
  Funcref,
  type List,
  spliceList,
  toNumber,
  toText,
  type Value,
} from '../../../foundations/values';
import { removeEntry, ScriptException, storeEntry } from '../../../script/runtime';
import { PythonError } from './errors';
import { appendLines, readLines, writeLines } from './lines';
import { bufferReference, Objects } from './objects';
import { optionNames, optionOf, setOptionOf } from './options';
import type { Answer, Answerer } from './process';
import {
  asEvaluated,
  copyOf,
  entriesOf,
  type Reference,
  type SharedValues,
  tupleOf,
  type Wire,
} from './wire';

type Operations = Readonly<Record<string, (...args: Wire[]) => Wire | void>>;

function onValues({ evaluator }: Context, values: SharedValues): Operations {
  const value = (wire: Wire): Value => values.fromWire(wire);
  const text = (wire: Wire): Bytes => toText(value(wire));
  const number = (wire: Wire): number => toNumber(value(wire));
  const entry = (dict: Wire, key: Wire): Value => {
    const found = (value(dict) as Dict).get(text(key));
    if (found === undefined) throw new PythonError('KeyError', text(key));
    return found;
  };
  return {
    command: (commands) => void evaluator.execute(text(commands)),
    evaluate: (expression) => copyOf(evaluator.evaluate(text(expression)), asEvaluated),
    bind: (expression) => values.toWire(evaluator.evaluate(text(expression))),
    share(wire) {
      const { kind, id } = values.toWire(value(wire)) as Reference;
      return entriesOf(Object.entries({ _kind: kind, _id: id }));
    },
    call(callee, args, self) {
      const target = value(callee);
      const owner = self === null ? undefined : (value(self) as Dict);
      return values.toWire(
        evaluator.call(
          target instanceof Funcref ? target : toText(target),
          (value(args) as List).items,
          owner,
        ),
      );
    },
    entry: (dict, key) => values.toWire(entry(dict, key)),
    setEntry: (dict, key, item) =>
      storeEntry(value(dict) as Dict, text(key), value(item), text(key)),
    removeEntry(dict, key) {
      entry(dict, key);
      removeEntry(value(dict) as Dict, text(key), text(key));
    },
    readItems: (list, start, end) =>
      (value(list) as List).items
        .slice(number(start), number(end))
        .map((item) => values.toWire(item)),
    writeItems(wire, start, end, items) {
      const list = value(wire) as List;
      checkLock(list.lock, 'list');
      spliceList(list, number(start), number(end) - number(start), (value(items) as List).items);
    },
  };
}

function onEditor(context: Context, values: SharedValues): Operations {
  const objects = new Objects(context, values);
  const number = (wire: Wire): number => toNumber(values.fromWire(wire));
  const ownerOf = (options: Wire): ReturnType<Objects['optionOwner']> =>
    objects.optionOwner(options as Reference);
  return {
    get: (owner, name) => objects.get(owner as Reference, String(name)),
    set: (owner, name, value) => objects.set(owner as Reference, String(name), value),
    buffer(wanted) {
      const buffer = context.buffers.get(number(wanted));
      if (!buffer) throw new PythonError('KeyError', String(number(wanted)));
      return bufferReference(buffer);
    },
    readLines: (buffer, start, end) =>
      readLines(objects.buffer(buffer), number(start), number(end)),
    writeLines: (buffer, start, end, lines) =>
      writeLines(context, objects.buffer(buffer), number(start), number(end), lines as Wire[]),
    appendLines: (buffer, after, lines) =>
      appendLines(objects.buffer(buffer), number(after), lines as Wire[]),
    mark(buffer, name) {
      const place = markPosition(context, String(name), objects.buffer(buffer));
      return place?.line ? tupleOf(place.line, place.col) : null;
    },
    option: (options, name) => values.toWire(optionOf(context, ownerOf(options), String(name))),
    setOption: (options, name, value) =>
      setOptionOf(
        context,
        ownerOf(options),
        String(name),
        value === null ? undefined : values.fromWire(value),
      ),
    optionNames: (options) => optionNames(ownerOf(options)),
  };
}

/** Each request runs as if inside `:try`, and what that would catch is raised in Python. */
export function answererFor(context: Context, values: SharedValues): Answerer {
  const operations = { ...onValues(context, values), ...onEditor(context, values) };
  return (operation, args, released): Answer => {
    try {
      const outcome = context.script.attempt(() => operations[operation](...args) ?? null);
      if (!(outcome instanceof ScriptException)) return ['done', outcome];
      return [
        'failed',
        outcome.cause instanceof Interrupted ? 'KeyboardInterrupt' : 'error',
        outcome.value,
      ];
    } catch (thrown) {
      if (thrown instanceof PythonError) return ['failed', thrown.kind, thrown.text];
      throw thrown;
    } finally {
      values.release(released);
    }
  };
}
