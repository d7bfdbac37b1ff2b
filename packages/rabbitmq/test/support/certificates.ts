import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';

/** PEM texts: the authority, and a client certificate that it signed. */
export interface Certificates {
  readonly ca: string;
  readonly cert: string;
  readonly key: string;
}

/** Writes `ca`, `server` (for localhost and 127.0.0.1) and `client`, each as `.pem` and `.key`, into `folder`. */
export async function createCertificates(folder: string): Promise<Certificates> {
  const create = (name: string, ...more: string[]): Promise<unknown> => {
    const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2'.split(' ');
    const files = ['-subj', `/CN=${name}`, '-keyout', `${name}.key`, '-out', `${name}.pem`];
    return promisify(execFile)('openssl', [...request, ...files, ...more], { cwd: folder });
  };
  const signed = ['-CA', 'ca.pem', '-CAkey', 'ca.key', '-addext', 'basicConstraints=CA:FALSE'];
  await create('ca');
  await create('server', ...signed, '-addext', 'subjectAltName=DNS:localhost,IP:127.0.0.1');
  await create('client', ...signed);
  const read = (file: string): Promise<string> => readFile(join(folder, file), 'utf8');
  return { ca: await read('ca.pem'), cert: await read('client.pem'), key: await read('client.key') };
}
