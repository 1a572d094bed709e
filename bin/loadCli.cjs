// Loads the bundle through V8's code cache, which the build writes.
const path = require('node:path');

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
  const { loadCached } = require(path.join(root, 'dist', 'codeCache.js'));
  const { exports, saveCache } = loadCached(bundle, cache, requireWhenUsed);
  return { ...exports, saveCache };
}

module.exports = { root, bundle, cache, loadCli };
