/** How an event lies in a message: whole in the body, or its data in the body and its attributes in headers. */
export type ContentMode = 'structured' | 'binary';

/** A CloudEvent 1.0: a plain, deeply frozen object that is its own JSON format. Other properties are extensions. */
export interface Envelope<Data = unknown> {
  readonly specversion: string;
  readonly id: string;
  readonly source: string;
  readonly type: string;
  readonly time?: string;
  readonly subject?: string;
  readonly datacontenttype?: string;
  readonly dataschema?: string;
  /** The contract's version. */
  readonly dataversion?: string;
  /** Events with one key keep their order. */
  readonly partitionkey?: string;
  readonly correlationid?: string;
  readonly causationid?: string;
  readonly tenantid?: string;
  /** On a down-converted copy, the id of the original. */
  readonly originid?: string;
  readonly traceparent?: string;
  readonly tracestate?: string;
  /** JSON values only: a Date is an RFC 3339 string. */
  readonly data?: Data;
  /** Binary data, in place of `data`. */
  readonly data_base64?: string;
  readonly [extension: string]: unknown;
}

/** Extension attributes by name, which is lower-case letters and digits. A number is a 32-bit integer. */
export type Extensions = Readonly<Record<string, string | number | boolean | Date | Uint8Array | undefined>>;
