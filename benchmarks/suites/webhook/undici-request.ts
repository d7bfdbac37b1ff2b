import { Pool } from 'undici';
import { type Contender, inFlight } from '../../harness/contender.js';
import { bareEvent, HEADERS, type WebhookParams } from './bare-event.js';

export default function undiciRequest({ url, width }: WebhookParams): Contender {
  const { origin, pathname: path } = new URL(url);
  const pool = new Pool(origin, { connections: width, headersTimeout: 0, bodyTimeout: 0 });
  const post = async (index: number): Promise<void> => {
    const body = JSON.stringify(bareEvent(index));
    const response = await pool.request({ path, method: 'POST', headers: HEADERS, body });
    await response.body.dump();
    if (response.statusCode !== 204) throw new Error(`The receiver answered ${response.statusCode}`);
  };
  return { run: (events) => inFlight(events, width, post), close: () => pool.close() };
}
