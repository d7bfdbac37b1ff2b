import { parseSchema } from './parse-schema.js';
import { remember } from './remember.js';
import { SchemaDocument, schemaText } from './schema-document.js';
import type { SchemaNode } from './schema-node.js';
import { Shape } from './shape.js';

/** A schema, ready to be reasoned about. */
export interface LoadedSchema {
  readonly document: SchemaDocument;
  readonly root: SchemaNode;
  /** All that a writer can send. It takes work, so ask within an allowance. */
  shapes(): readonly Shape[];
}

// The versions of a contract are compared with each other, so each is asked for several times in a row.
const slotFor = remember(16, (): { loaded?: LoadedSchema } => ({}));

/** @param name What errors call this schema. */
export function loadSchema(name: string, schema: unknown): LoadedSchema {
  const text = schemaText(name, schema);
  const slot = slotFor(text);
  if (!slot.loaded) {
    const document = new SchemaDocument(name, text);
    const root = parseSchema(document);
    let shapes: readonly Shape[] | undefined;
    slot.loaded = { document, root, shapes: () => (shapes ??= Shape.of(root)) };
  }
  return slot.loaded;
}
