import type { ContractDefinition } from '../contract/contract.js';
import { type AttributeValue, readAttribute } from '../envelope/attributes.js';
import type { Envelope, Extensions } from '../envelope/envelope.js';
import { checkEncodedSize } from '../envelope/read-envelope.js';
import { seal } from '../envelope/seal.js';
import { uuidv7 } from '../envelope/uuidv7.js';
import { ConfigurationError } from '../errors/configuration-error.js';
import { EventValidationError, type ValidationIssue } from '../errors/event-validation-error.js';
import type { EventContext } from '../event-context.js';
import { formatDateTime } from '../json/date-time.js';
import { putAscii, putBytes, putJson, putString, textUpTo } from '../json/json-bytes.js';
import { isObject, type JsonValue } from '../json/json-value.js';
import type { FullLimits } from '../json/limits.js';
import { type CompiledContract, compileContract } from '../validation/compile-contract.js';
import type { EnvelopeOptions } from './publish-options.js';

export interface EnvelopeSettings {
  readonly source: string;
  readonly dataSchemaBaseUrl: string | undefined;
  readonly extensions: Extensions | undefined;
  readonly limits: FullLimits;
}

type Attributes = Record<string, AttributeValue>;

/** What is the same in every envelope of one contract, with its JSON written ahead. */
interface Template {
  readonly contract: CompiledContract;
  readonly dataschema: string | undefined;
  readonly afterId: Uint8Array;
  readonly afterTime: Uint8Array;
}

const NOT_EXTENSIONS = new Set(
  'specversion id source type time subject datacontenttype dataschema dataversion data data_base64'.split(' '),
);

/** A colon after what can be no scheme, or a second fragment. */
const MALFORMED_URI = /^(?![a-z][a-z0-9+.-]*:)[^/?#]*:|#.*#/i;

const BEFORE_ID = Buffer.from('{"specversion":"1.0","id":');
const BEFORE_KEY = Buffer.from(',"partitionkey":');

let clockMs = 0;
let clockText = '';

/** Validates data and wraps it, for one publisher. */
export class EnvelopeFactory {
  readonly #settings: EnvelopeSettings;
  readonly #extensions: Attributes | undefined;
  readonly #templates = new WeakMap<ContractDefinition, Template>();

  constructor(settings: EnvelopeSettings) {
    this.#settings = settings;
    const { source, dataSchemaBaseUrl, extensions } = settings;
    checkSetting('source', (issues) => {
      readAttribute('source', source, issues);
      // Held against our own source only: another producer's event is not worth refusing for it.
      if (MALFORMED_URI.test(source))
        issues.push({ path: 'source', message: 'must be a URI reference, such as /orders' });
    });
    checkSetting(
      'dataSchemaBaseUrl',
      (issues) => dataSchemaBaseUrl && readAttribute('dataschema', dataSchemaBaseUrl, issues),
    );
    this.#extensions = extensions && checkSetting('extensions', (issues) => addExtensions({}, extensions, issues));
  }

  create(
    definition: ContractDefinition,
    value: unknown,
    options: EnvelopeOptions | undefined,
    context: EventContext | undefined,
  ): Envelope {
    const { source, limits } = this.#settings;
    const { contract, dataschema, afterId, afterTime } = this.#templates.get(definition) ?? this.#prepare(definition);
    const data = contract.capture(value, limits);

    const now = Date.now();
    if (now !== clockMs) [clockMs, clockText] = [now, formatDateTime(now) as string];
    const issues: ValidationIssue[] = [];
    const id = options?.id === undefined ? uuidv7(now) : readAttribute('id', options.id, issues);
    const time = options?.time === undefined ? clockText : readAttribute('time', options.time, issues);
    const further = options || context || this.#extensions ? this.#further(options, context, issues) : undefined;
    const key = further?.partitionkey === undefined ? keyOf(definition, data, issues) : undefined;
    if (issues.length > 0) throw new EventValidationError(definition.label, issues);

    const envelope: Record<string, unknown> = {
      specversion: '1.0',
      id,
      source,
      type: definition.type,
      time,
      datacontenttype: 'application/json',
      dataversion: definition.version,
    };
    let at = putString(putBytes(0, BEFORE_ID), id as string);
    at = putBytes(putString(putBytes(at, afterId), time as string), afterTime);
    if (dataschema !== undefined) envelope.dataschema = dataschema;
    if (key !== undefined) {
      envelope.partitionkey = key;
      at = putString(putBytes(at, BEFORE_KEY), key);
    }
    for (const name in further) {
      const attribute = further[name];
      envelope[name] = attribute;
      at = putAscii(putString(putAscii(at, ','), name), ':');
      at = typeof attribute === 'string' ? putString(at, attribute) : putJson(at, attribute);
    }
    envelope.data = data;
    const json = textUpTo(putAscii(contract.put(putAscii(at, ',"data":'), data), '}'));
    checkEncodedSize(json, definition.label, limits);
    return seal(envelope, json);
  }

  /** The attributes that not every event has. The call's options beat the context, which beats the publisher's own. */
  #further(
    options: EnvelopeOptions | undefined,
    context: EventContext | undefined,
    issues: ValidationIssue[],
  ): Attributes {
    const attributes: Attributes = { ...this.#extensions };
    const add = (name: string, given: unknown): void => {
      const value = given === undefined || given === null ? undefined : readAttribute(name, given, issues);
      if (value !== undefined) attributes[name] = value;
    };
    const addContext = (from: EventContext | undefined): void => {
      // An empty id, as from a header without a value, is none.
      add('correlationid', from?.correlationId === '' ? undefined : from?.correlationId);
      add('causationid', from?.causationId === '' ? undefined : from?.causationId);
      add('tenantid', from?.tenantId === '' ? undefined : from?.tenantId);
    };
    addContext(context);
    if (options?.extensions !== undefined) addExtensions(attributes, options.extensions, issues);
    add('subject', options?.subject);
    add('partitionkey', options?.key);
    addContext(options);
    return attributes;
  }

  #prepare(definition: ContractDefinition): Template {
    const { type, version } = definition;
    const base = this.#settings.dataSchemaBaseUrl?.replace(/\/+$/, '');
    const dataschema = base && `${base}/${encodeURIComponent(type)}/${version}.json`;
    const fixed = JSON.stringify({ datacontenttype: 'application/json', dataversion: version, dataschema });
    const template = {
      contract: compileContract(definition),
      dataschema,
      afterId: Buffer.from(`,${JSON.stringify({ source: this.#settings.source, type }).slice(1, -1)},"time":`),
      afterTime: Buffer.from(`,${fixed.slice(1, -1)}`),
    };
    this.#templates.set(definition, template);
    return template;
  }
}

function keyOf({ key }: ContractDefinition, data: JsonValue, issues: ValidationIssue[]): string | undefined {
  const value = key === undefined ? undefined : (data as Record<string, JsonValue> | null)?.[key];
  if (value === undefined || value === null || value === '') return undefined;
  return readAttribute('partitionkey', typeof value === 'object' ? value : String(value), issues) as string | undefined;
}

function addExtensions(attributes: Attributes, extensions: Extensions, issues: ValidationIssue[]): Attributes {
  if (!isObject(extensions)) issues.push({ path: 'extensions', message: 'must be an object' });
  for (const [name, given] of isObject(extensions) ? Object.entries(extensions) : []) {
    if (given === undefined || given === null) continue;
    if (NOT_EXTENSIONS.has(name)) issues.push({ path: name, message: 'is an attribute of its own, and no extension' });
    const value = NOT_EXTENSIONS.has(name) ? undefined : readAttribute(name, given, issues);
    if (value !== undefined) attributes[name] = value;
  }
  return attributes;
}

function checkSetting<T>(option: string, read: (issues: ValidationIssue[]) => T): T {
  const issues: ValidationIssue[] = [];
  const result = read(issues);
  const [issue] = issues;
  if (!issue) return result;
  throw new ConfigurationError(
    option,
    `EventPublisher: the option "${option}" is wrong: ${issue.path} ${issue.message}`,
  );
}
