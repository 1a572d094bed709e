// Loads the bundle through V8's code cache, which the build writes: parsing is most of start-up.
const fs = require('node:fs');
const path = require('node:path');
const vm = require('node:vm');

const root = path.join(__dirname, '..');
const bundle = path.join(root, 'dist', 'cli.js');
const cache = path.join(root, 'dist', 'cli.cache');

/** These take long to load, and only a script that starts a process or opens a channel needs them. */
const RARELY_USED = /^node:(child_process|worker_threads|net)$/;

function requireWhenUsed(name) {
  if (name.startsWith('./')) return require(path.join(root, 'dist', name));
  if (!RARELY_USED.test(name)) return require(name);
  return new Proxy(
    {},
    { get: (_, key) => (key === '__esModule' ? undefined : require(name)[key]) },
  );
}

function loadCli() {
  const source = fs.readFileSync(bundle, 'latin1');
  // V8 ignores a cache that another version of Node wrote.
  const cachedData = fs.existsSync(cache) ? fs.readFileSync(cache) : undefined;
  const script = new vm.Script(source, { filename: bundle, cachedData });
  const loaded = { exports: {} };
  script.runInThisContext()(loaded, requireWhenUsed);
  const saveCache = () => fs.writeFileSync(cache, script.createCachedData());
  return { run: loaded.exports.run, saveCache };
}

module.exports = { root, bundle, cache, loadCli };
