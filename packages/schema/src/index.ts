export type { Change, Comparison } from './compare/change.js';
export { compareSchemas } from './compare/compare-schemas.js';
export type { AsyncApiServer } from './export/servers.js';
export { type AsyncApiDocument, type AsyncApiOptions, toAsyncApi } from './export/to-asyncapi.js';
export { type JsonSchemaOptions, toJsonSchema } from './export/to-json-schema.js';
export { toYaml } from './export/to-yaml.js';
export type { JsonSchema } from './json-schema.js';
