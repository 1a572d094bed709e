// A mapping of Tab comes before VS Code's suggestions, or a snippet plugin could never expand a word
// that VS Code has a suggestion for. If the mapping only types a Tab, the suggestion is accepted after all.
import { defineEngineState } from '../../../foundations/basics';
import type { EditorLink } from '../link';

/** The widget's command, which holds for as long as the text stays as it was. */
const passedOver = defineEngineState<{ command?: string; changedTick?: number }>(() => ({}));

export function passOver({ context }: EditorLink, command: string): void {
  context.state.set(passedOver, { command, changedTick: context.layout.currentBuffer.changedTick });
}

export function typeMappedTab(link: EditorLink, starting: () => void): boolean {
  const { state, layout } = link.context;
  const { command, changedTick } = state.get(passedOver);
  state.delete(passedOver);
  if (command === undefined || changedTick !== layout.currentBuffer.changedTick) return false;
  return link.typeNatively(command, [], starting);
}
