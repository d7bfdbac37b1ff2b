import { readFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { parseJson } from './infrastructure/json.js';
import { placeOrders } from './place-orders.js';
import { serve } from './serve.js';

const USAGE = `Usage: npm start                               places sample orders, one of them invalid
       npm start -- orders.json                places the orders of a JSON file
       npm start -- --serve [--port 3000]      takes orders at POST /orders

TIDINGS_TRANSPORT and its variables choose the channel; DATABASE_URL or SQLITE_FILE chooses the database.`;

const SAMPLES = [
  { amount: 143.48, currency: 'EUR', lines: [{ sku: 'KETTLE-1', quantity: 2, unitPrice: 71.74 }] },
  { amount: 4.5, currency: 'GBP', lines: [{ sku: 'TEA-7', quantity: 1, unitPrice: 4.5 }], notes: 'Leave at the door' },
  { amount: 9.99, currency: 'EUR', lines: [{ sku: 'MUG-2', quantity: 0, unitPrice: 9.99 }], password: 'never leaves' },
];

/** A list of orders, or a single one. */
async function readOrders(file: string): Promise<unknown[]> {
  try {
    return [parseJson(await readFile(file))].flat();
  } catch (error) {
    const { message } = error as Error;
    throw new Error(error instanceof SyntaxError ? `${file} ${message}` : `${file} cannot be read: ${message}`);
  }
}

try {
  const { values, positionals: files } = parseArgs({
    allowPositionals: true,
    options: { serve: { type: 'boolean' }, port: { type: 'string' }, help: { type: 'boolean', short: 'h' } },
  });
  if (values.help) console.log(USAGE);
  else if (values.serve && files.length > 0) throw new Error(`--serve takes no file\n\n${USAGE}`);
  else if (values.serve) await serve(Number(values.port ?? 3000));
  else if (files.length === 0) await placeOrders(SAMPLES);
  else if ((await placeOrders((await Promise.all(files.map(readOrders))).flat())) > 0) process.exitCode = 1;
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
}
