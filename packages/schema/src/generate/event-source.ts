import type { ContractFile } from '../contract-file.js';
import { without } from '../json-schema.js';
import type { ClassNames } from './class-names.js';
import { describingOptions, FieldClasses } from './field-classes.js';
import { PlainTypes } from './plain-types.js';
import { BeyondFields } from './scalar-fields.js';
import { simplify } from './simplify.js';
import { docComment, literal, quote } from './source-text.js';

/** The code of one event. */
export interface EventSource {
  readonly name: string;
  readonly code: string;
  /** What it needs from core. */
  readonly imports: readonly string[];
  /** What kept it from having fields, if anything. */
  readonly obstacle?: string;
}

/** With fields where they can say all that the schema does; else with the schema itself, and plain types. */
export function eventSource(contract: ContractFile, name: string, names: ClassNames): EventSource {
  try {
    return withFields(contract, name, names);
  } catch (error) {
    if (!(error instanceof BeyondFields)) throw error;
    return { ...withSchema(contract, name, names), obstacle: error.message };
  }
}

function withFields(contract: ContractFile, name: string, names: ClassNames): EventSource {
  const classes = new FieldClasses(contract.schema, names);
  const body = classes.eventBody(name, contract.key);
  const options = without(
    describingOptions(simplify(contract.schema, contract.schema).annotations),
    'sensitive',
    'default',
  );
  const members = body || '  [property: string]: unknown;\n';
  const event = `${docComment(options)}@Event(${argumentsOf(contract, options)})\nexport class ${name} {\n${members}}\n`;
  return { name, code: [...classes.nested, event].join('\n'), imports: body ? ['Event', 'Field'] : ['Event'] };
}

function withSchema(contract: ContractFile, name: string, names: ClassNames): EventSource {
  const { key, schema } = contract;
  const types = new PlainTypes(schema, names);
  const call = argumentsOf(contract, { ...(key !== undefined && { key }), schema });
  const body = types.classBody();
  const event = body
    ? `@Event(${call})\nexport class ${name} {\n${body}}\n`
    : `export const ${name} = defineEvent<${types.typeOf(schema)}>(${call});\n`;
  return {
    name,
    code: [...types.aliases, docComment(schema) + event].join('\n'),
    imports: [body ? 'Event' : 'defineEvent'],
  };
}

function argumentsOf({ type, version }: ContractFile, options: object): string {
  return [quote(type), quote(version), ...(Object.keys(options).length > 0 ? [literal(options)] : [])].join(', ');
}
