import { BlockList, isIP } from 'node:net';

type Subnet = readonly [network: string, prefix: number];

// What IANA's special-purpose registries mark as not globally reachable, and multicast.
const SPECIAL_V4: readonly Subnet[] = [
  ['0.0.0.0', 8], // this network
  ['10.0.0.0', 8], // private
  ['100.64.0.0', 10], // carrier-grade NAT
  ['127.0.0.0', 8], // loopback
  ['169.254.0.0', 16], // link-local
  ['172.16.0.0', 12], // private
  ['192.0.0.0', 24], // protocol assignments
  ['192.0.2.0', 24], // documentation
  ['192.88.99.0', 24], // 6to4 relays
  ['192.168.0.0', 16], // private
  ['198.18.0.0', 15], // benchmarking
  ['198.51.100.0', 24], // documentation
  ['203.0.113.0', 24], // documentation
  ['224.0.0.0', 3], // multicast, reserved and broadcast
  ['168.63.129.16', 32], // in public space, but on Azure it is the host's own agent
];

const SPECIAL_V6: readonly Subnet[] = [
  ['2001::', 23], // protocol assignments, Teredo among them
  ['2001:db8::', 32], // documentation
  ['2002::', 16], // 6to4, which wraps any IPv4 address
  ['3fff::', 20], // documentation
];

// IPv4-mapped and NAT64 addresses end in an IPv4 address, and are as public as that one.
const IPV4_CARRIERS = ['::ffff:', '64:ff9b::'];

const routableV6 = new BlockList();
const special = new BlockList();

routableV6.addSubnet('2000::', 3, 'ipv6');
for (const [network, prefix] of SPECIAL_V4) special.addSubnet(network, prefix, 'ipv4');
for (const [network, prefix] of SPECIAL_V6) special.addSubnet(network, prefix, 'ipv6');
for (const carrier of IPV4_CARRIERS) {
  routableV6.addSubnet(`${carrier}0.0.0.0`, 96, 'ipv6');
  for (const [network, prefix] of SPECIAL_V4) special.addSubnet(carrier + network, 96 + prefix, 'ipv6');
}

/** Whether `address` is an IP address on the public internet. Text that is no IP address is not. */
export function isPublicAddress(address: string): boolean {
  const family = isIP(address);
  if (family === 4) return !special.check(address, 'ipv4');
  return family === 6 && !address.includes('%') && routableV6.check(address, 'ipv6') && !special.check(address, 'ipv6');
}
