// Script that takes the place of the clipboard; see `:help clipboard-providers`.
import { type Editor, registerType } from '../../../core/editor';
import type { ClipboardProvider } from '../../../core/model';
import { defineCommand, defineSetUp } from '../../../core/modes';
import { checkOption, onOptionSet } from '../../../core/options';
import * as opt from '../../../core/optionTable';
import { splitCommas } from '../../../core/optionTable';
import { invalidArgument } from '../../../foundations/errors';
import type { Bytes } from '../../../foundations/text';
import { Dict, isTruthy, List, Tuple, type Value } from '../../../foundations/values';
import { contentOf, shapeIn } from './shapes';

function methodsOf(provider: Value | undefined): Dict | undefined {
  return provider instanceof Dict ? provider : undefined;
}

function providerFrom(editor: Editor, methods: Dict): ClipboardProvider {
  const { evaluator, command, registers } = editor;
  let isCalling = false;
  /** A callback that reads the register itself gets what that held last. */
  const call = (method: Bytes, name: Bytes, ...args: Value[]): Value | undefined => {
    const callback = methodsOf(methods.get(method))?.get(name);
    if (callback === undefined || isCalling) return undefined;
    isCalling = true;
    try {
      return command.textLocked(() =>
        evaluator.call(evaluator.callback(callback), [name, ...args]),
      );
    } finally {
      isCalling = false;
    }
  };
  return {
    read(name) {
      const answer = call('paste', name);
      if (answer === undefined) return registers.get(name);
      const [type, lines] = answer instanceof List || answer instanceof Tuple ? answer.items : [];
      if (typeof type !== 'string' || !(lines instanceof List)) throw invalidArgument();
      if (!/^(?:[vcVl]|[b\x16]\d*|pass)?$/.test(type)) throw invalidArgument();
      registers.set(name, contentOf(lines, shapeIn(type)));
      return registers.get(name);
    },
    write(name, content) {
      registers.set(name, content);
      call('copy', name, registerType(content), new List([...(content?.lines ?? [])]));
    },
  };
}

/** Takes the first provider in 'clipmethod' that is available. Without one, the clipboard is VS Code's. */
function chooseProvider(editor: Editor): void {
  const { evaluator, options, registers, vimVariables } = editor;
  const methodsNamed = (name: Bytes): Dict | undefined =>
    methodsOf(methodsOf(vimVariables.get('clipproviders'))?.get(name));
  const chosen = splitCommas(options.get(opt.clipmethod)).find((name) => {
    const check = methodsNamed(name)?.get('available');
    if (check === undefined) return methodsNamed(name);
    const answer = evaluator.call(evaluator.callback(check), []);
    if (typeof answer !== 'number' && typeof answer !== 'boolean') throw invalidArgument();
    return isTruthy(answer);
  });
  const methods = chosen === undefined ? undefined : methodsNamed(chosen);
  registers.clipboardProvider = methods && providerFrom(editor, methods);
  vimVariables.set('clipmethod', chosen ?? 'none');
}

export const clipmethod = defineSetUp((editor) => {
  checkOption(editor, opt.clipmethod, ({ value }) => {
    const providers = methodsOf(editor.vimVariables.get('clipproviders'));
    const isKnown = (name: Bytes): boolean =>
      name === 'wayland' || name === 'x11' || !!providers?.has(name);
    if (!splitCommas(value).every(isKnown)) throw invalidArgument();
  });
  onOptionSet(editor, opt.clipmethod, () => chooseProvider(editor));
});

export const clipreset = defineCommand({
  name: 'clip[reset]',
  allowedIn: ['sandbox', 'cmdwin', 'textlock'],
  run: (_, editor) => chooseProvider(editor),
});
