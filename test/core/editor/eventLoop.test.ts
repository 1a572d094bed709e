import assert from 'node:assert/strict';
import { describe, it } from 'mocha';
import { EventLoop } from '../../../src/core/editor/eventLoop';
import { isFromProcess } from '../../../src/foundations/host/host';

const output = (id: number, data: string) => ({ type: 'processOutput', id, stream: 'out', data });

function loopOver(arriving: object[]) {
  return new EventLoop({ wait: () => arriving.shift() });
}

describe('the event loop', () => {
  it('gives a waiter the events that another wait has put aside, before newer ones', () => {
    const events = loopOver([output(1, 'old'), output(2, 'other'), output(1, 'new')]);
    const next = (id: number) => events.next(isFromProcess(id), 0)?.data;
    assert.deepEqual([2, 2, 1, 1].map(next), [undefined, 'other', 'old', 'new']);
  });

  it('delivers a job’s output in order when script polls for it', () => {
    const events = loopOver([output(1, 'old'), output(2, 'other'), output(1, 'new')]);
    const seen: string[] = [];
    events.received.subscribe(({ data }) => seen.push(data));
    events.next(isFromProcess(2), 0);
    events.deliverArrived(isFromProcess(1));
    assert.deepEqual(seen, ['old', 'new']);
    assert.equal(events.next(isFromProcess(2), 0)?.data, 'other');
  });
});
