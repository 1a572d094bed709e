import assert from 'node:assert/strict';
import { describe, it } from 'mocha';
import { Fitness } from '../../../src/link/engineSide/text/fitness';
import { folderWith, startIn } from '../../support/sandbox';

describe('whether a document can hold its buffer', () => {
  for (const editsBefore of [0, 30]) {
    it(`finds an unfit character after ${editsBefore} other edits, wherever its line moves`, () => {
      const buffer = startIn(folderWith({}), { vimrc: 'NONE' }).engine.layout.currentBuffer;
      buffer.load(new Array(50).fill('plain'));
      const fitness = new Fitness(buffer);
      buffer.changed.subscribe((change) => fitness.noteChange(change, 'utf8'));
      for (let edit = 0; edit < editsBefore; edit++) buffer.setLine(20, `edit ${edit}`);
      buffer.setLine(40, 'not UTF-8: \xff');
      buffer.insertLines(0, ['one', 'two']);
      buffer.deleteLines(45, 52);
      assert.deepEqual([fitness.holds('utf8'), fitness.holds('utf8')], [false, false]);
      buffer.setLine(42, 'caf\xc3\xa9');
      assert.equal(fitness.holds('utf8'), true);
    });
  }
});
