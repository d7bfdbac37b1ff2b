import type { Socket } from 'node:net';
import type { Channel } from 'amqplib';

// All that we use of amqplib beyond its types. Everything works where a later version lacks it, only less well. One
// that asked more of a channel's buffer would break, so the range in package.json admits no later minor release.

interface FrameSink {
  write(frames: Buffer): boolean;
  end(): unknown;
}

interface ChannelInternals {
  readonly ch?: number;
  readonly connection: {
    readonly stream?: Socket;
    readonly frameMax?: number;
    readonly channels?: readonly ({ buffer?: FrameSink } | null)[];
  };
}

const DEFAULT_FRAME_BYTES = 131_072;
/** A few dozen small events: few system calls, yet the broker starts on a burst while we encode the rest of it. */
const BATCH_BYTES = 16_384;

/** The frame size that was agreed with the broker. */
export function frameBytesOf(channel: Channel): number {
  return (channel as ChannelInternals).connection.frameMax ?? DEFAULT_FRAME_BYTES;
}

/**
 * amqplib holds a channel's frames until the next turn of the event loop, and then writes each message by itself.
 * This writes them within the tick, in batches. The channel must be idle, and its user must bound what it writes.
 */
export function writeInBatches(channel: Channel): void {
  const { ch, connection } = channel as ChannelInternals;
  const socket = connection.stream;
  const slot = connection.channels?.[ch ?? -1];
  const held = slot?.buffer;
  if (!socket || !slot || !held) return;

  let batchBytes = 0;
  const uncork = (): void => socket.uncork();
  slot.buffer = {
    write(frames) {
      if (socket.writableCorked === 0) {
        socket.cork();
        batchBytes = 0;
        process.nextTick(uncork);
      }
      socket.write(frames);
      batchBytes += frames.length;
      if (batchBytes >= BATCH_BYTES) socket.uncork();
      return true;
    },
    end: () => held.end(),
  };
}

/** Writes the batch now, rather than at the end of the tick. */
export function endBatch(channel: Channel): void {
  (channel as ChannelInternals).connection.stream?.uncork();
}
