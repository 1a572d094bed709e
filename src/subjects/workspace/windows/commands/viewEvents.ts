// `WinScrolled` and `WinResized`, which fire when the engine comes to rest.
import type { Needs } from '../../../../core/editor';
import type { Window } from '../../../../core/model';
import { defineSetUp } from '../../../../core/modes';
import { defineWindowState } from '../../../../foundations/basics';
import { Dict, List } from '../../../../foundations/values';

type View = Record<'width' | 'height' | 'topline' | 'topfill' | 'leftcol' | 'skipcol', number>;

const lastView = defineWindowState<{ view?: View }>(() => ({}));

/** How a window's view has changed since it was last looked at. */
function takeChange(window: Window): View | undefined {
  const state = window.state.get(lastView);
  const { width, height, topLine: topline, leftColumn: leftcol } = window;
  const [before, now] = [state.view, { width, height, topline, topfill: 0, leftcol, skipcol: 0 }];
  state.view = now;
  const change = Object.entries(now).map(
    ([key, value]) => [key, value - (before?.[key as keyof View] ?? value)] as const,
  );
  return change.some(([, amount]) => amount !== 0)
    ? (Object.fromEntries(change) as View)
    : undefined;
}

function announceViewChanges({ autocommands, layout }: Needs<'autocommands' | 'layout'>): void {
  if (!autocommands.has('WinScrolled') && !autocommands.has('WinResized')) return;
  const changes = layout.currentTab.windows.flatMap((window) => {
    const change = takeChange(window);
    return change ? [{ window, change }] : [];
  });
  const about = ({ id, buffer }: Window): { match: string; buffer: Window['buffer'] } => ({
    match: String(id),
    buffer,
  });
  const resized = changes
    .filter(({ change }) => change.width !== 0 || change.height !== 0)
    .map(({ window }) => window);
  if (resized.length > 0)
    autocommands.fire('WinResized', {
      ...about(resized[0]),
      data: Dict.of({ windows: new List(resized.map(({ id }) => id)) }),
    });
  if (changes.length === 0) return;
  const total = (key: string): number =>
    changes.reduce((sum, { change }) => sum + Math.abs(change[key as keyof View]), 0);
  const data = Dict.of(
    Object.fromEntries(changes.map(({ window, change }) => [window.id, Dict.of(change)])),
  );
  data.set(
    'all',
    Dict.of(Object.fromEntries(Object.keys(changes[0].change).map((key) => [key, total(key)]))),
  );
  autocommands.fire('WinScrolled', { ...about(changes[0].window), data });
}

export const wiring = defineSetUp((context) => {
  context.input.idle.subscribe(() =>
    context.evaluator.isolated(() => announceViewChanges(context)),
  );
});
