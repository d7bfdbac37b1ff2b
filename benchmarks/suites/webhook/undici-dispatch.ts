import { Pool } from 'undici';
import { type Contender, inFlight } from '../../harness/contender.js';
import { bareEvent, HEADERS, type WebhookParams } from './bare-event.js';

export default function undiciDispatch({ url, width }: WebhookParams): Contender {
  const { origin, pathname: path } = new URL(url);
  const pool = new Pool(origin, { connections: width, headersTimeout: 0, bodyTimeout: 0 });
  const post = (index: number): Promise<void> =>
    new Promise((resolve, reject) => {
      pool.dispatch(
        { path, method: 'POST', headers: HEADERS, body: JSON.stringify(bareEvent(index)) },
        {
          onRequestStart() {},
          onResponseStart: (_, status) =>
            status === 204 ? resolve() : reject(new Error(`The receiver answered ${status}`)),
          onResponseError: (_, error) => reject(error),
        },
      );
    });
  return { run: (events) => inFlight(events, width, post), close: () => pool.close() };
}
