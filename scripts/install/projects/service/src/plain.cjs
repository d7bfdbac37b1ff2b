const { defineEvent, EventPublisher, Field, MemoryChannel } = require('@tidings/core');

const UserJoined = defineEvent('user.joined', '1.0', { fields: { email: Field.email() } });
const channel = new MemoryChannel();
const publisher = new EventPublisher({ source: '/users', channels: [channel] });

Promise.allSettled(['a@example.com', 'a'].map((email) => publisher.publish(UserJoined, { email }))).then(
  ([, second]) => {
    console.log(JSON.stringify({ sent: channel.events.map((event) => event.data), refused: second.reason.name }));
  },
);
