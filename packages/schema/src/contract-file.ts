import type { JsonSchema } from './json-schema.js';

/** One version of one event, as `<type>/<version>.json` holds it. */
export interface ContractFile {
  readonly type: string;
  readonly version: string;
  /** The property that orders events. */
  readonly key?: string;
  /** In draft 2020-12. Every `$ref` in it is `#` or `#/$defs/<name>`. */
  readonly schema: JsonSchema;
}
