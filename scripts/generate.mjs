// Rewrites what is derived from the source. test/generated.test.ts fails while either is stale.
import fs from 'node:fs';
import { coveragePage } from './coverage.ts';
import { writeManifest } from './manifest.ts';

writeManifest(new URL('../package.json', import.meta.url));
fs.writeFileSync(new URL('../docs/coverage.md', import.meta.url), coveragePage());
