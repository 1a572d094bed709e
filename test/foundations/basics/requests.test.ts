import assert from 'node:assert/strict';
import { answerWith, Requester } from '../../../src/foundations/basics/requests';

describe('requests between threads', () => {
  const connect = () => {
    const sent = [];
    const requester = new Requester((request) => sent.push(request));
    const answer = (index, value) =>
      requester.receive({ type: 'answer', id: sent[index].id, value });
    return { sent, requester, answer };
  };

  it('pairs answers that come out of order', async () => {
    const { requester, answer } = connect();
    const both = Promise.all([requester.ask('first'), requester.ask('second')]);
    answer(1, 'b');
    answer(0, 'a');
    assert.deepEqual(await both, ['a', 'b']);
  });

  it('throws what the other end threw', async () => {
    const { requester, sent } = connect();
    const asked = requester.ask('save');
    requester.receive(await answerWith(sent[0].id, () => Promise.reject(new Error('disk full'))));
    await assert.rejects(asked, /disk full/);
  });

  it('fails what is open when the other end is gone', async () => {
    const { requester } = connect();
    const asked = requester.ask('save');
    requester.failAll('stopped');
    await assert.rejects(asked, /stopped/);
  });

  it('drops the late answer to a wait that was given up', () => {
    const { requester, answer } = connect();
    const giveUp = () => assert.fail('CTRL-C');
    assert.throws(() => requester.askBlocking('slow', undefined, giveUp), /CTRL-C/);
    const arrivals = [() => answer(0, 'late'), () => answer(1, 'wanted')];
    assert.equal(
      requester.askBlocking('next', undefined, () => arrivals.shift()()),
      'wanted',
    );
  });
});
