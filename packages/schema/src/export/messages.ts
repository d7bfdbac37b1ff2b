import { topicOf } from '@tidings/core';
import { STRUCTURED_TYPE } from '@tidings/core/internal';
import { type ContractFile, nameOf, STAMP, stampOf } from '../contract-file.js';
import { toDraft07 } from '../drafts.js';
import { exampleEnvelope } from '../example.js';
import { type JsonSchema, rewriteSchema, without } from '../json-schema.js';
import { uniqueName } from '../references.js';
import type { Layout } from './servers.js';

const HEADER_PREFIXES = { 'amqp-binary': 'cloudEvents_', 'http-binary': 'ce-' };
const REQUIRED = ['specversion', 'id', 'source', 'type'];

/** The `components` of an AsyncAPI document, filled as channels ask for messages. */
export class Messages {
  readonly schemas = new Map<string, JsonSchema>();
  readonly messages = new Map<string, object>();
  readonly #schemaIds = new Map<ContractFile, string>();
  readonly #taken = new Set<string>();

  /** The id of a contract's message in that layout. */
  idOf(contract: ContractFile, layout: Layout): string {
    const schemaId = this.#schemaIds.get(contract) ?? this.#addSchema(contract);
    const id = layout === 'structured' ? schemaId : `${schemaId}.${layout}`;
    if (!this.messages.has(id)) this.messages.set(id, messageOf(contract, layout, { $ref: schemaRef(schemaId) }));
    return id;
  }

  /** AsyncAPI's schemas are draft-07, and its references start at the document, so definitions become components. */
  #addSchema(contract: ContractFile): string {
    const id = uniqueName(toId(`${contract.type}-${contract.version}`), this.#taken);
    const moved = rewriteSchema(toDraft07(without(contract.schema, '$schema', '$id')), (copy) =>
      typeof copy.$ref === 'string'
        ? { $ref: schemaRef(id + copy.$ref.slice(1).replace('/definitions/', '.')) }
        : withoutOpenApiDiscriminator(copy),
    );
    this.#schemaIds.set(contract, id);
    this.schemas.set(id, without(moved, 'definitions'));
    for (const [name, definition] of Object.entries(moved.definitions ?? {})) {
      this.#taken.add(`${id}.${name}`.toLowerCase());
      this.schemas.set(`${id}.${name}`, definition);
    }
    return id;
  }
}

/** Text as the key of a component, channel or operation. */
export function toId(text: string): string {
  return text.replace(/[^\w.-]+/g, '_');
}

function schemaRef(id: string): string {
  return `#/components/schemas/${id}`;
}

/** AsyncAPI's `discriminator` is a property's name, where OpenAPI's and Ajv's is an object. */
function withoutOpenApiDiscriminator(schema: JsonSchema): JsonSchema {
  return typeof schema.discriminator === 'object' ? without(schema, 'discriminator') : schema;
}

function messageOf(contract: ContractFile, layout: Layout, data: JsonSchema): object {
  const { description, deprecated, examples } = contract.schema;
  const structured = layout === 'structured';
  const shown = (Array.isArray(examples) ? examples : []).map((example, index) => ({
    name: `example-${index + 1}`,
    payload: structured ? exampleEnvelope(contract, example) : example,
  }));
  return {
    name: topicOf({ type: contract.type, dataversion: contract.version }),
    title: nameOf(contract),
    description,
    deprecated: deprecated === true || undefined,
    contentType: structured ? STRUCTURED_TYPE : 'application/json',
    [STAMP]: stampOf(contract),
    headers: structured ? undefined : headersOf(contract, HEADER_PREFIXES[layout]),
    payload: structured ? envelopeOf(contract, data) : data,
    examples: shown.length > 0 ? shown : undefined,
  };
}

function envelopeOf(contract: ContractFile, data: JsonSchema): JsonSchema {
  const datacontenttype = { type: 'string', const: 'application/json' };
  return {
    type: 'object',
    description: 'A CloudEvent 1.0 in the JSON format.',
    required: [...REQUIRED, 'data'],
    properties: { ...attributesOf(contract), datacontenttype, data },
  };
}

function headersOf(contract: ContractFile, prefix: string): JsonSchema {
  return {
    type: 'object',
    description: 'The attributes of a CloudEvent 1.0 in binary mode.',
    required: REQUIRED.map((name) => prefix + name),
    properties: Object.fromEntries(
      Object.entries(attributesOf(contract)).map(([name, schema]) => [prefix + name, schema]),
    ),
  };
}

function attributesOf({ type, version, key }: ContractFile): Record<string, JsonSchema> {
  const text = (description: string, format?: string): JsonSchema => ({ type: 'string', format, description });
  return {
    specversion: { type: 'string', const: '1.0' },
    id: text('Unique within its source, and the same each time the event is delivered.'),
    source: text('The producer.', 'uri-reference'),
    type: { type: 'string', const: type },
    dataversion: { type: 'string', const: version },
    time: text('When it happened.', 'date-time'),
    subject: text('What it is about, within its source.'),
    dataschema: text('Where the schema of the data is published.', 'uri'),
    partitionkey: text(`Events with one key keep their order.${key === undefined ? '' : ` By default, data.${key}.`}`),
    correlationid: text('Shared by all events of one flow.'),
    causationid: text('The id of the event that led to this one.'),
    tenantid: text('The tenant that it belongs to.'),
    originid: text('On a down-converted copy, the id of the original.'),
    traceparent: text('W3C Trace Context.'),
    tracestate: text('W3C Trace Context.'),
  };
}
