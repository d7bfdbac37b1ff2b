import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isPublicAddress } from '../src/send/public-address.js';
import { channelTo, connected } from './fixtures.js';
import { event, failureOf } from './support/events.js';

// These addresses are only ever text for a pure function. Nothing connects to them.
describe('the address rules', () => {
  it.each([
    ['loopback', '127.0.0.1 127.255.255.255 ::1 0:0:0:0:0:0:0:1'],
    ['unspecified', '0.0.0.0 0.1.2.3 ::'],
    [
      'private',
      '10.0.0.0 10.255.255.255 172.16.0.0 172.31.255.255 192.168.0.1 100.64.0.0 100.127.255.255 fc00::1 fd12::1',
    ],
    ['link-local', '169.254.0.1 169.254.255.255 fe80::1 FE80::1%eth0 fec0::1'],
    [
      'multicast and reserved',
      '224.0.0.1 240.0.0.1 255.255.255.255 ff02::1 192.0.0.8 198.18.0.1 203.0.113.1 2001:db8::1',
    ],
    ['wrapped', '::ffff:127.0.0.1 ::ffff:a00:1 ::127.0.0.1 64:ff9b::a00:1 64:ff9b:1::1 2002:7f00:1:: 2001::1'],
    ['malformed', 'localhost 127.1 0x7f.0.0.1 010.0.0.1 2130706433 [::1] 2600::1%eth0'],
  ])('refuse %s addresses', (_, addresses) => {
    expect(addresses.split(' ').filter(isPublicAddress)).toEqual([]);
  });

  it('allow public addresses, those next to a refused range too', () => {
    const v4 = '9.255.255.255 11.0.0.0 100.63.255.255 100.128.0.0 128.0.0.0 172.15.255.255 172.32.0.0 223.255.255.255';
    const addresses = `${v4} 2600::1 2a00:1::1 2001:200::1`.split(' ');
    expect(addresses.filter(isPublicAddress)).toEqual(addresses);
  });

  it('judge an IPv4 address inside an IPv6 one as they judge it alone', () => {
    const property = fc.property(fc.ipV4(), fc.constantFrom('::ffff:', '64:ff9b::'), (address, carrier) => {
      expect(isPublicAddress(carrier + address)).toBe(isPublicAddress(address));
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe('publicOnly', () => {
  it.each(['127.0.0.1', 'localhost', '2130706433', '0x7f.1', '[::ffff:127.0.0.1]'])(
    'refuses our own loopback server as %s, before it connects',
    async (host) => {
      const { receiver, channel: trusting } = await connected();
      const url = `http://${host}:${receiver.port}/events`;
      const guarded = channelTo(url, { publicOnly: true });
      const asking = channelTo(url, { publicOnly: true, handshake: { origin: 'events.example.com' } });

      for (const attempt of [() => guarded.send(event()), () => guarded.connect(), () => asking.send(event())]) {
        const error = await failureOf(attempt());
        expect(error).toMatchObject({ retryable: false, scope: 'channel', outcome: 'not-sent' });
        expect(error.message).toContain('"publicOnly" refuses');
      }
      await trusting.send(event());
      expect(receiver.connections.accepted).toBe(1);
    },
  );
});
