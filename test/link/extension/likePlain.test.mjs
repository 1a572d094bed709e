// With an empty vimrc, what is typed in Insert mode gives the text that it gives with Vimbue off.
// SEED and ACTIONS choose another run, and ROUND_TRIP delays the link by that many ms.
import assert from 'node:assert/strict';
import { it } from 'mocha';
import { episodesFor, offerSuggestions, play, SETTINGS } from '../../support/editor/typist.mjs';
import { configure, describeInEditor, editor, useVimrc } from '../../support/editor/vimbue.mjs';

const SEED = Number(process.env.SEED ?? 1);
const ACTIONS = Number(process.env.ACTIONS ?? 600);

async function playAll(episodes, hasVim) {
  const results = [];
  for (const [index, episode] of episodes.entries()) {
    if (episode.name !== episodes[index - 1]?.name) await editor.open(episode.name);
    results.push(await play(episode, hasVim));
  }
  return results;
}

/** The lines in which the first of them differs from the second, with one more on each side. */
function excerpt(text, other) {
  const [lines, others] = [text.split('\n'), other.split('\n')];
  const differs = (line, index) => line !== others[index] || line.includes('‸');
  const first = Math.max(0, lines.findIndex(differs) - 1);
  return JSON.stringify(lines.slice(first, first + 5).join('\n'));
}

function firstDifference({ name, actions }, want, got) {
  const at = want.findIndex(({ text }, index) => text !== got[index].text);
  if (at < 0) return undefined;
  const keys = actions.slice(want[at - 1]?.index ?? 0, want[at].index + 1).join('');
  const [before, plain, ours] = [want[at - 1]?.text ?? '', want[at].text, got[at].text];
  return `${name}: ${keys}\n  from   ${excerpt(before, before)}\n  plain  ${excerpt(plain, ours)}\n  Vimbue ${excerpt(ours, plain)}`;
}

async function differing(episodes) {
  await editor.command('vimbue.toggle');
  const plain = await playAll(episodes, false).finally(() => editor.command('vimbue.toggle'));
  if (editor.link) editor.link.roundTrip = Number(process.env.ROUND_TRIP ?? 0);
  const ours = await playAll(episodes, true);
  if (editor.link) editor.link.roundTrip = 0;
  return episodes
    .map((each, at) => ({ ...each, difference: firstDifference(each, plain[at], ours[at]) }))
    .filter(({ difference }) => difference);
}

describeInEditor('beside plain VS Code', () => {
  it(`types ${ACTIONS} random actions alike, from seed ${SEED}`, async () => {
    const episodes = episodesFor(SEED, ACTIONS);
    await useVimrc();
    await configure(SETTINGS);
    await editor.api(offerSuggestions);
    for (const { name, text } of new Map(episodes.map((each) => [each.name, each])).values())
      await editor.open(name, text);
    const found = await differing(episodes);
    // Plain VS Code does not always repeat itself, so a difference counts only if it comes again.
    const again = found.length > 0 ? await differing(found) : [];
    for (const { difference } of found) console.log(difference);
    assert.equal(again.length, 0, again.map(({ difference }) => difference).join('\n'));
  }).timeout(120_000 + 1000 * ACTIONS);
});
