// Internal: for the tidings command only. Anything here may change in any release.
export { renderCatalog } from './catalog/render-catalog.js';
export { checkContracts } from './check/check-contracts.js';
export type { Compatibility, Finding } from './check/finding.js';
export { findTwins, nameOf } from './contract-file.js';
export { ASYNCAPI_VERSIONS } from './export/to-asyncapi.js';
export { contractFileOf } from './export/to-json-schema.js';
export { generateClasses } from './generate/generate-classes.js';
export { readSchemaInputs } from './generate/schema-inputs.js';
export { InputError, within } from './read/input-error.js';
export { readDocument, readText } from './read/read-document.js';
export { type ExportOptions, exportContracts } from './store/export-contracts.js';
export { type LocatedContract, type Progress, requireContracts } from './store/read-contracts.js';
export { type WrittenFile, writeText } from './store/write-text.js';
export { EventValidator } from './validate/event-validator.js';
export { type PlacedVerdict, validateFile, validateStream } from './validate/validate-events.js';
