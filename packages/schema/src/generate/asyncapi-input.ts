import { isObject, majorOf, parseVersion } from '@tidings/core/internal';
import { type ContractFile, readStamp } from '../contract-file.js';
import type { JsonSchema } from '../json-schema.js';
import { InputError, within } from '../read/input-error.js';
import { readSchema } from '../read/read-schema.js';
import type { References } from '../references.js';

const JSON_SCHEMA_FORMAT = /^application\/(vnd\.aai\.asyncapi|schema\+(json|yaml)|vnd\.oai\.openapi)/i;

/** The events of an AsyncAPI 2 or 3 document, whoever wrote it. A message that cannot be one goes to `note`. */
export function contractsOfAsyncApi(
  document: JsonSchema,
  references: References,
  note: (text: string) => void,
): ContractFile[] {
  if (!/^[23](\.|$)/.test(String(document.asyncapi))) throw new InputError('only AsyncAPI 2 and 3 can be read');
  const open = (value: unknown): JsonSchema => {
    const target = references.dereference(value);
    return isObject(target) ? target : {};
  };
  return [...messagesOf(document, open)].flatMap(([message, id]) =>
    within(`message ${id}`, (): ContractFile[] => {
      // From 3.0 on, the format stands in an object around the schema.
      const isWrapped = 'schemaFormat' in open(message.payload);
      const format = isWrapped ? open(message.payload).schemaFormat : message.schemaFormat;
      const payload = isWrapped ? open(message.payload).schema : message.payload;
      if (payload === undefined || (format !== undefined && !JSON_SCHEMA_FORMAT.test(String(format)))) {
        note(`message ${id} was left out: its payload has no JSON Schema`);
        return [];
      }
      const attributes = propertiesOf(payload, open);
      const isEnvelope = attributes.has('specversion') && attributes.has('data');
      const fixed = (name: string): string | undefined =>
        isEnvelope ? onlyText(open(attributes.get(name))) : undefined;
      const type = fixed('type') ?? (typeof message.name === 'string' ? message.name : id);
      const version = fixed('dataversion');
      const identity = readStamp(message) ?? {
        type,
        version: version !== undefined && parseVersion(version) ? version : `${majorOf({ type })}.0`,
      };
      const schema = readSchema(open(isEnvelope ? attributes.get('data') : payload), references);
      const description = schema.description ?? message.description ?? message.summary;
      return [{ ...identity, schema: typeof description === 'string' ? { ...schema, description } : schema }];
    }),
  );
}

type Open = (value: unknown) => JsonSchema;

/** Each message once, with the best name that its place gives it. */
function messagesOf(document: JsonSchema, open: Open): Map<JsonSchema, string> {
  const messages = new Map<JsonSchema, string>();
  const add = (value: unknown, name: string): void => {
    const message = open(value);
    if (!messages.has(message)) messages.set(message, typeof message.messageId === 'string' ? message.messageId : name);
  };
  for (const [id, message] of Object.entries(open(open(document.components).messages))) add(message, id);
  for (const [address, channel] of Object.entries(open(document.channels))) {
    const { messages: listed, subscribe, publish } = open(channel);
    for (const [id, message] of Object.entries(open(listed))) add(message, id);
    for (const message of [open(subscribe).message, open(publish).message].filter(Boolean)) {
      for (const choice of [open(message).oneOf ?? message].flat()) add(choice, address.replaceAll('/', '.'));
    }
  }
  return messages;
}

/** An envelope is often a shared schema and the event's own, joined by `allOf`. The later one says more. */
function propertiesOf(payload: unknown, open: Open): Map<string, unknown> {
  const { allOf = [] } = open(payload);
  return new Map([allOf, payload].flat().flatMap((part) => Object.entries(open(part).properties ?? {})));
}

function onlyText(schema: JsonSchema): string | undefined {
  const value = schema.const ?? (Array.isArray(schema.enum) && schema.enum.length === 1 ? schema.enum[0] : undefined);
  return typeof value === 'string' ? value : undefined;
}
