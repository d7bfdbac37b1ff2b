import { CloudEvent, emitterFor, httpTransport, Mode } from 'cloudevents';
import { type Contender, inFlight } from '../../harness/contender.js';
import { bareEvent, type WebhookParams } from './bare-event.js';

export default function sdkEmitter({ url, width }: WebhookParams): Contender {
  // It sends through Node's global agent, which keeps connections alive.
  const emit = emitterFor(httpTransport(url), { mode: Mode.STRUCTURED });
  return { run: (events) => inFlight(events, width, (index) => emit(new CloudEvent(bareEvent(index)))) };
}
