import type { Shape } from '../../contract/contract.js';
import type { FieldSpec } from '../../contract/field-spec.js';
import { shapeOf } from '../../contract/shape.js';

// This folder holds the only code that we generate. A field's name is all of the user's that goes into it, and only
// through `literal`. Each generated function has a plain twin, which a property test holds it to.

export const literal = (text: string): string => JSON.stringify(text);

/** Inherited names need an own-property check, and JavaScript reorders numeric ones. The plain twin takes those. */
export function hasAwkwardNames({ fields }: Shape): boolean {
  return [...fields.keys()].some((name) => name in Object.prototype || /^\d+$/.test(name));
}

/** Gives the body of the function for one object or one array. */
export interface Bodies {
  readonly parameters: string;
  object(shape: Shape, program: Program): string;
  array(item: FieldSpec, program: Program): string;
}

/** A function for each object and array of a contract. They call each other, so a recursive type is no special case. */
export class Program {
  readonly #names = new Map<Shape | FieldSpec, string>();
  readonly #functions: string[] = [];
  readonly #constants: unknown[] = [];

  constructor(private readonly bodies: Bodies) {}

  /** An expression for a value that has no literal. */
  constant(value: unknown): string {
    return `constant${this.#constants.push(value) - 1}`;
  }

  /** The name of the function for a shape, or for an object or array field. */
  functionFor(given: Shape | FieldSpec): string {
    const node = 'kind' in given && given.kind === 'object' ? shapeOf(given) : given;
    let name = this.#names.get(node);
    if (name === undefined) {
      name = `visit${this.#names.size}`;
      this.#names.set(node, name);
      const body = 'kind' in node ? this.bodies.array(node.item as FieldSpec, this) : this.bodies.object(node, this);
      this.#functions.push(`function ${name}(${this.bodies.parameters}) {${body}}`);
    }
    return name;
  }

  /** Runs `main` beside the functions, with `scope` in sight. */
  run<T>(main: string, scope: Readonly<Record<string, unknown>>): T {
    const names = [...Object.keys(scope), ...this.#constants.map((_, index) => `constant${index}`)];
    const source = `'use strict';\n${this.#functions.join('\n')}\n${main}`;
    return new Function(...names, source)(...Object.values(scope), ...this.#constants);
  }
}
