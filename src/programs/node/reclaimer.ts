// V8 collects garbage only as it allocates, so a thread at rest would keep all that a large file cost it.
import v8 from 'node:v8';
import vm from 'node:vm';

/** How long a thread must have had nothing to do. */
export const REST_MS = 2000;
const WORTH_COLLECTING = 12_000_000;

function heldBytes(): number {
  const { total_physical_size: heap, external_memory: outside } = v8.getHeapStatistics();
  return heap + outside;
}

/** Gives memory back for the thread that made it. */
export class Reclaimer {
  private held = 0;
  private collect: (() => void) | undefined = undefined;

  /** Call it at rest. It collects only if the thread has grown, since that holds up the next key. */
  reclaim(): void {
    if (heldBytes() < this.held + WORTH_COLLECTING) return;
    v8.setFlagsFromString('--expose-gc');
    this.collect ??= vm.runInNewContext('gc') as () => void;
    // The second round frees the pages that the first has emptied.
    this.collect();
    this.collect();
    this.held = heldBytes();
  }
}
