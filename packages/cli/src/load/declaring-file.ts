import { fileURLToPath } from 'node:url';

const LOADER = /^node:internal\/(modules|process)\/|[\\/]jiti[\\/](dist|lib)[\\/]/;

/**
 * The module whose top-level code is running: the last frame before a module loader's. So a contract that a shared
 * factory makes belongs to the file that calls the factory.
 */
export function declaringFile(): string | undefined {
  const names = callSites()
    .filter((site) => !site.isAsync())
    .map((site) => site.getFileName() ?? '');
  const loader = names.findIndex((name) => LOADER.test(name));
  const name = (loader === -1 ? names : names.slice(0, loader)).findLast((each) => each && !each.startsWith('node:'));
  return name?.startsWith('file:') ? fileURLToPath(name) : name;
}

function callSites(): NodeJS.CallSite[] {
  const { prepareStackTrace, stackTraceLimit } = Error;
  try {
    Error.stackTraceLimit = 200;
    Error.prepareStackTrace = (_, sites) => sites;
    return new Error().stack as unknown as NodeJS.CallSite[];
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}
