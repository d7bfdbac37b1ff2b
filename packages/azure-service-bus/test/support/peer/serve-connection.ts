import type { Socket } from 'node:net';
import rhea, {
  type AmqpError,
  type Connection,
  type EventContext,
  type Message,
  type Receiver,
  type Sender,
} from 'rhea';
import { type Namespace, notFound } from './namespace.js';
import { serveReceiver } from './receiver-link.js';
import { type Credentials, manage, putToken } from './requests.js';
import { setAttach, settle } from './rhea-internals.js';

const BATCH_FORMAT = 0x80013700;
const MANAGEMENT = '/$management';

/** What a connection needs of the peer. */
export interface Service {
  readonly namespace: Namespace;
  readonly maxMessageBytes: number;
  readonly maxBatchBytes: number;
  /** Hears of each request to `$cbs` or `$management`. */
  onRequest(operation: string): void;
  credentials(): Credentials | undefined;
  /** Why no link may be attached to an entity just now. */
  attachRefusal(): AmqpError | undefined;
  /** Takes the messages of one transfer, and calls `answer` when and if the sender is to be told. */
  take(path: string, messages: Message[], answer: (error?: AmqpError) => void): void;
}

const isNode = (address: string): boolean => address === '$cbs' || address.endsWith(MANAGEMENT);

/** Speaks Service Bus's dialect of AMQP 1.0 on `socket`. */
export function serveConnection(socket: Socket, service: Service): Connection {
  const { namespace, maxMessageBytes, maxBatchBytes } = service;
  const container = rhea.create_container({
    autoaccept: false,
    autosettle: false,
    treat_modified_as_released: false,
    receiver_options: {
      max_message_size: maxMessageBytes,
      properties: { 'com.microsoft:max-message-batch-size': maxBatchBytes },
    },
  });
  container.sasl_server_mechanisms.enable_anonymous();
  const connection: Connection = container.create_connection({ transport: 'tcp', port: 0, max_frame_size: 65_536 });
  const receivers = new Map<Sender, () => void>();
  let closedInOrder = false;

  connection.on('receiver_open', (context: EventContext) => {
    const link = context.receiver as Receiver;
    const { address } = link.target;
    const missing = namespace.targets.has(address) ? undefined : notFound(address);
    const refusal = isNode(address) ? undefined : (missing ?? service.attachRefusal());
    if (refusal) return link.close(refusal);
    link.set_source({ address: link.source?.address });
    link.set_target({ address });
    link.on('message', (transfer: EventContext) =>
      isNode(address) ? answer(transfer, address) : take(transfer, address),
    );
  });

  connection.on('sender_open', (context: EventContext) => {
    const link = context.sender as Sender;
    const { address } = link.source;
    if (isNode(address)) {
      setAttach(link, { snd_settle_mode: 1 });
      return link.set_source({ address });
    }
    const store = namespace.stores.get(address);
    const refusal = store ? service.attachRefusal() : notFound(address);
    if (!store || refusal) return link.close(refusal);
    receivers.set(link, serveReceiver(link, store));
  });

  connection.on('sender_close', ({ sender }: EventContext) => {
    receivers.get(sender as Sender)?.();
    receivers.delete(sender as Sender);
  });

  connection.on('connection_close', () => {
    closedInOrder = true;
  });

  // A broken connection drops its locks. After an orderly close they are left to expire.
  socket.on('close', () => {
    // rhea misses the end of a socket that we destroyed, and would keep its heartbeat timer.
    connection.eof();
    for (const leave of receivers.values()) leave();
    if (closedInOrder) return;
    for (const store of namespace.stores.values()) store.release((lock) => lock.holder === connection, 'abandon');
  });

  function answer({ message, delivery }: EventContext, address: string): void {
    const request = message as Message;
    const reply =
      address === '$cbs'
        ? putToken(request, namespace, service.credentials())
        : manage(request, namespace, address.slice(0, -MANAGEMENT.length));
    service.onRequest(request.application_properties?.operation);
    delivery?.accept();
    const link = connection.find_sender((sender: Sender) => sender.name === request.reply_to);
    link?.send({ ...reply, correlation_id: request.message_id });
  }

  function take({ message, delivery }: EventContext, address: string): void {
    if (!delivery) return;
    const isBatch = delivery.format === BATCH_FORMAT;
    const size = isBatch ? (message as unknown as Buffer).length : (message?.body?.content?.length ?? 0);
    const reply = (error?: AmqpError): void => queueMicrotask(() => settle(delivery, error));
    const limit = isBatch ? maxBatchBytes : maxMessageBytes;
    if (size > limit) {
      const description = `The message of ${size} bytes exceeds the limit of ${limit} bytes on the link.`;
      reply({ condition: 'amqp:link:message-size-exceeded', description });
    } else service.take(address, isBatch ? unbatch(message as unknown as Buffer) : [message as Message], reply);
  }

  // A client that vanishes in mid-frame is one of the faults under test.
  for (const event of ['disconnected', 'error', 'protocol_error', 'receiver_close', 'session_close']) {
    connection.on(event, () => {});
  }
  return connection.accept(socket);
}

function unbatch(batch: Buffer): Message[] {
  const sections: Buffer[] = [rhea.message.decode(batch).body.content].flat();
  return sections.map((section) => rhea.message.decode(section) as unknown as Message);
}
