// Gives each package the root's version, and the all-in-one package their entries and dependencies.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { derivedManifests } from './build/manifests.mjs';

for (const { folder, manifest } of derivedManifests()) {
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
}
