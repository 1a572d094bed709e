import assert from 'node:assert/strict';
import { describe, it } from 'mocha';
import { runCase } from '../../../support/cases.mjs';

const spelling = (spec) =>
  runCase({ vimrc: ['set spell'], text: ['The quick brwon fox. it jumpd'], ...spec });

describe('spelling', () => {
  it('goes from mistake to mistake, and round', () => {
    const columns = [']s', ']s]s', ']s]S', '[s'].map((keys) => spelling({ keys }).cursor[1]);
    assert.deepEqual(columns, [11, 22, 25, 25]);
  });

  it('tells a word of another region from a bad one', () => {
    const probe = ["spellbadword('a colour')", "spellbadword('a colur')"];
    const outcome = spelling({ script: ['set spelllang=en_us'], probe });
    assert.deepEqual(outcome.probe, ["['colour', 'local']", "['colur', 'bad']"]);
  });

  it('takes the word list behind a .spl file, and dumps it', () => {
    const script = ['mkspell own.spl own', 'set spelllang=own.spl', 'spelldump'];
    assert.deepEqual(spelling({ files: { own: ['zork', 'grue/?'] }, script }).text, [
      'grue/?',
      'zork',
    ]);
  });

  it('takes a suggestion, and repeats it', () => {
    assert.deepEqual(spelling({ text: ['The brwon brwon'], keys: ']s1z=:spellrepall<CR>' }).text, [
      'The brown brown',
    ]);
  });

  it('keeps the user’s words in Vim’s word list', () => {
    const outcome = spelling({
      keys: ']szg0wzw',
      read: ['.vim/spell/en.utf-8.add'],
      probe: ['spellbadword("Brwon quick")'],
    });
    assert.deepEqual([outcome.read, outcome.probe], [['brwon\nquick/!\n'], ["['quick', 'bad']"]]);
  });

  it('checks only where the syntax says so', () => {
    const script = ['syntax match Comment /#.*/ contains=@Spell'];
    assert.deepEqual(
      spelling({ text: ['xyzzy qwrt # wrnog'], script, keys: ']s' }).cursor,
      [1, 14],
    );
  });

  it('offers a swap of two letters first', () => {
    assert.deepEqual(spelling({ text: ['A baord'], keys: 'w1z=' }).text, ['A board']);
  });

  it('offers the user’s own words, and none that they called wrong', () => {
    const script = ['spellgood! vimbue', 'spellwrong! board'];
    const probe = ['spellsuggest("vimbeu", 1)', 'index(spellsuggest("baord"), "board")'];
    assert.deepEqual(spelling({ script, probe }).probe, ["['vimbue']", '-1']);
  });

  it('takes suggestions from the file and the expression of ’spellsuggest’', () => {
    const outcome = spelling({
      files: { slips: ['a comment', 'brwon/purple'] },
      script: [
        'func Own()',
        "return [['green', 99], ['red', 1]]",
        'endfunc',
        'set spellsuggest=file:slips,expr:Own()',
      ],
      probe: ['spellsuggest("brwon")'],
    });
    assert.deepEqual(outcome.probe, ["['red', 'purple', 'green']"]);
  });

  it('works on a Visual area', () => {
    assert.deepEqual(spelling({ text: ['Redbrwon'], keys: 'fbv$h1z=' }).text, ['Redbrown']);
    const { read } = spelling({
      text: ['abc def'],
      keys: 'lvlzg',
      read: ['.vim/spell/en.utf-8.add'],
    });
    assert.deepEqual(read, ['bc\n']);
  });

  it('completes words from the dictionary', () => {
    assert.deepEqual(spelling({ text: [''], keys: 'iEnglis<C-X><C-K><Esc>' }).text, ['English']);
    const vimrc = ['set spell complete+=kspell'];
    assert.deepEqual(spelling({ vimrc, text: [''], keys: 'iZucchin<C-N><Esc>' }).text, [
      'Zucchini',
    ]);
  });

  it('goes to the next rare word', () => {
    assert.deepEqual(spelling({ script: ['spellrare! fox'], keys: ']r' }).cursor, [1, 17]);
  });

  it('says so when it is off', () => {
    assert.equal(spelling({ vimrc: [], keys: ']s' }).error, 'E756');
  });
});
