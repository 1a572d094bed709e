// PowerShell is the same language on every system, so this runs wherever it is installed.
import assert from 'node:assert/strict';
import { describe, it } from 'mocha';
import { onPath } from '../../../scripts/setUp.mjs';
import { folderWith, inVim } from '../../support/machine.mjs';

const variables = { POWERSHELL_TELEMETRY_OPTOUT: '1', POWERSHELL_UPDATECHECK: 'Off' };

function inPowerShell(lines) {
  const home = folderWith({ '.vimrc': 'set shell=pwsh\n', 'a.txt': 'b é\na\n' });
  return inVim(home, ['edit a.txt', ...lines], { variables });
}

(onPath('pwsh') ? describe : describe.skip)('PowerShell as the shell', function () {
  this.timeout(120_000);

  it('gets what shellescape() guards', () => {
    const probe = `system('Write-Output ' . shellescape('it''s "a" $b'))`;
    assert.equal(inPowerShell([probe]), `it's "a" $b\n`);
  });

  it("hands on a program's errors as they are, and its failure", () => {
    const probe = `[system('node -e "console.error(42); process.exit(1)"'), v:shell_error]`;
    assert.deepEqual(inPowerShell([probe]), ['42\n', 1]);
  });

  it('filters through a cmdlet and through a program', () => {
    const lines = ['%!Sort-Object', `%!node -e "process.stdin.pipe(process.stdout)"`];
    assert.deepEqual(inPowerShell([...lines, "getline(1, '$')"]), ['a', 'b é']);
  });
});
