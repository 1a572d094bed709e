// Parsing and compiling are most of start-up, and V8's code cache spares both.
import fs from 'node:fs';
import vm from 'node:vm';

export interface CachedBundle<Exports> {
  readonly exports: Exports;
  /** False if there was no cache, or another version of V8 wrote it. */
  readonly wasCached: boolean;
  /** The cache holds only the functions that have run by now. */
  saveCache(): void;
}

function readCache(file: string): Buffer | undefined {
  try {
    return fs.readFileSync(file);
  } catch {
    return undefined;
  }
}

/** `bundle` is a function of `module` and `require`: the build wraps it, which spares a copy here. */
export function loadCached<Exports>(
  bundle: string,
  cache: string,
  require: (name: string) => unknown,
): CachedBundle<Exports> {
  const cachedData = readCache(cache);
  const script = new vm.Script(fs.readFileSync(bundle, 'latin1'), { filename: bundle, cachedData });
  const loaded = { exports: {} as Exports };
  (script.runInThisContext() as (...args: unknown[]) => void)(loaded, require);
  return {
    exports: loaded.exports,
    wasCached: script.cachedDataRejected === false,
    saveCache() {
      // V8 trusts what it is given, so no one may ever read half a cache.
      const unfinished = `${cache}.${process.pid}`;
      fs.writeFileSync(unfinished, script.createCachedData(), { flush: true });
      fs.renameSync(unfinished, cache);
    },
  };
}
