import { SECRET, startReceiver } from '../../../packages/webhook/test/support/receiver.js';
import { flooding } from '../load.js';
import { numberIn } from '../readers.js';
import type { Fault, Scenario } from '../scenario.js';

/** A publisher, and a receiver that checks each signature. */
export const webhook: Scenario = async (stage) => {
  const numbers: number[] = [];
  const counts = { 'refused requests': 0, 'unanswered requests': 0 };
  let answers = true;
  const receiver = await startReceiver({
    secret: SECRET,
    onTaken({ body }) {
      numbers.push(numberIn(body));
      if (!answers) counts['unanswered requests']++;
    },
  });
  stage.defer(receiver.stop);
  const target = { transport: 'webhook', url: receiver.url, secret: SECRET };
  const publisher = await stage.spawn('publisher', { ...target, perSecond: 1000, maxUnsettled: 256 });

  const heal = (): void => {
    answers = true;
    receiver.restore();
  };
  const refusing = (name: string, status: number, headers: Record<string, string>): Fault => ({
    name,
    sign: 'refused requests',
    inject: () =>
      receiver.always((response) => {
        counts['refused requests']++;
        response.writeHead(status, headers).end();
      }),
    heal,
  });
  const silent = (name: string, misbehave: () => void): Fault => ({
    name,
    sign: 'unanswered requests',
    inject() {
      answers = false;
      misbehave();
    },
    heal,
  });
  const stall = silent('receiver stalls', receiver.stall);

  return {
    publisher,
    counters: () => counts,
    faults: [
      refusing('receiver throttles', 429, { 'retry-after': '1' }),
      { ...refusing('receiver answers 500', 500, {}), fullRunOnly: true },
      stall,
      flooding(stall, publisher),
      silent('receiver resets', receiver.reset),
      { name: 'receiver restarted', sign: 'standstills', inject: receiver.stop, heal: receiver.start },
    ],
    read: async () => [{ place: 'receiver', numbers }],
  };
};
