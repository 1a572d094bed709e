// Loads the bundle through V8's code cache, which the build writes: parsing is most of start-up.
const fs = require('node:fs');
const path = require('node:path');
const vm = require('node:vm');

const root = path.join(__dirname, '..');
const bundle = path.join(root, 'dist', 'cli.js');
const cache = path.join(root, 'dist', 'cli.cache');

function loadCli() {
  const source = `(function (module, require) {${fs.readFileSync(bundle, 'latin1')}\n})`;
  // V8 ignores a cache that another version of Node wrote.
  const cachedData = fs.existsSync(cache) ? fs.readFileSync(cache) : undefined;
  const script = new vm.Script(source, { filename: bundle, cachedData });
  const loaded = { exports: {} };
  script.runInThisContext()(loaded, require);
  const saveCache = () => fs.writeFileSync(cache, script.createCachedData());
  return { run: loaded.exports.run, saveCache };
}

module.exports = { root, cache, loadCli };
