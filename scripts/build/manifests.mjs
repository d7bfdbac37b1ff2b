import { listEntries, listPackages, readManifest, root } from '../workspace/layout.mjs';

/**
 * The fields that lead to a package's entries. `typesVersions` serves `moduleResolution: "node10"`.
 * @param {[subpath: string, file: string][]} entries
 */
function entryFields(entries) {
  const target = (/** @type {string} */ base) => ({ types: `${base}.d.ts`, default: `${base}.js` });
  const exports = entries.map(([subpath, file]) => [
    subpath ? `./${subpath}` : '.',
    { import: target(`./dist/esm/${file}`), require: target(`./dist/cjs/${file}`) },
  ]);
  const types = entries.filter(([subpath]) => subpath).map(([subpath, file]) => [subpath, [`./dist/cjs/${file}.d.ts`]]);
  return {
    exports: { ...Object.fromEntries(exports), './package.json': './package.json' },
    ...(types.length > 0 && { typesVersions: { '*': Object.fromEntries(types) } }),
  };
}

/** @param {'dependencies' | 'peerDependencies'} field */
function repeated(field) {
  const all = listPackages().flatMap(({ manifest }) => Object.entries(manifest[field] ?? {}));
  return Object.fromEntries(all.filter(([name]) => !name.startsWith('@tidings/')).sort());
}

/** Each package.json by its folder, with the fields that follow from other manifests filled in. */
export function derivedManifests() {
  const workspace = readManifest(root);
  const peers = repeated('peerDependencies');
  const allInOne = {
    ...workspace,
    ...entryFields(listEntries().map((entry) => [entry.id, `${entry.package}/${entry.module}`])),
    dependencies: repeated('dependencies'),
    peerDependencies: peers,
    peerDependenciesMeta: Object.fromEntries(Object.keys(peers).map((name) => [name, { optional: true }])),
  };
  const packages = listPackages().map(({ name, folder, manifest }) => {
    const entries = listEntries().filter((entry) => entry.package === name);
    const fields = entryFields(entries.map((entry) => [entry.id.slice(name.length + 1), entry.module]));
    return { folder, manifest: { ...manifest, version: workspace.version, ...fields } };
  });
  return [{ folder: root, manifest: allInOne }, ...packages];
}
