// Holds the ES module copy of core against the CommonJS copy, both ways round.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import * as esm from '@tidings/core';

const cjs = createRequire(import.meta.url)('@tidings/core');
assert.notEqual(esm.EventPublisher, cjs.EventPublisher);

for (const [one, other] of [
  [esm, cjs],
  [cjs, esm],
]) {
  class Decorated {}
  one.Field.email()(Decorated.prototype, 'email');
  one.Event('user.joined', '1.0')(Decorated);
  const defined = one.defineEvent('user.left', '1.0', { fields: { email: other.Field.email() } });

  for (const contract of [Decorated, defined]) {
    const handled = [];
    const subscriber = new one.EventSubscriber().on(contract, (data) => void handled.push(data.email));
    const publisher = new other.EventPublisher({ source: '/users', channels: [new one.MemoryChannel({ subscriber })] });
    const envelope = await one.withEventContext({ tenantId: 'acme' }, () =>
      publisher.publish(contract, { email: 'a@example.com' }),
    );
    assert.equal(envelope.tenantid, 'acme');
    assert.deepEqual(JSON.parse(one.toStructured(envelope)), { ...envelope });

    const error = await publisher.publish(contract, { email: 'a' }).catch((thrown) => thrown);
    assert.ok(error instanceof one.EventValidationError && error instanceof one.TidingsError);
    assert.ok(!(error instanceof one.PublishError));
    await publisher.close();
    assert.deepEqual(handled, ['a@example.com']);
  }

  const closed = new one.MemoryChannel();
  await closed.close();
  const publisher = new other.EventPublisher({ source: '/users', channels: [closed] });
  const error = await publisher.publish(defined, { email: 'a@example.com' }).catch((thrown) => thrown);
  assert.ok(error instanceof one.PublishError && error.failures[0] instanceof other.ChannelError);
  assert.equal(error.failures[0].outcome, 'not-sent');
}
console.log('agreed');
