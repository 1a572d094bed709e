import { cellWidths } from '../../editor/charClasses';
import { copyJumps } from '../../editor/jumps';
import { trackMarks } from '../../editor/markTracking';
import { clearLocalMappings } from '../../input/mappingTables';
import { defineSetUp } from '../declare';

export const followEdits = defineSetUp((context) => {
  trackMarks(context);
  context.buffers.surroundings.cellWidths = context.state.get(cellWidths);
  context.layout.windowCopied.subscribe(({ from, to }) => copyJumps(from, to));
  context.buffers.deleted.subscribe(clearLocalMappings);
});
