// Rewrites what is derived from the source: the key bindings in package.json.
import { writeManifest } from './manifest.ts';

writeManifest(new URL('../package.json', import.meta.url));
