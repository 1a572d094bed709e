import { cellWidths } from '../../../core/display';
import { defineSetUp } from '../../../core/modes';
import { copyJumps, trackMarks } from '../../../core/places';
import { clearLocalMappings } from '../../../core/typeahead';

export const followEdits = defineSetUp((context) => {
  trackMarks(context);
  context.buffers.surroundings.cellWidths = context.state.get(cellWidths);
  context.layout.windowCopied.subscribe(({ from, to }) => copyJumps(from, to));
  context.buffers.deleted.subscribe(clearLocalMappings);
});
