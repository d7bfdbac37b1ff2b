import { type Envelope, EventValidationError, fromStructured, type ValidationIssue } from '@tidings/core';
import { closest, createAjv, issuesFromAjv, majorOf, parseVersion } from '@tidings/core/internal';
import { byTypeAndVersion, groupByType, versionOf } from '../contract-file.js';
import { without } from '../json-schema.js';
import { within } from '../read/input-error.js';
import { MAX_FILE_MIB } from '../read/read-document.js';
import type { LocatedContract } from '../store/read-contracts.js';

/** What is wrong with one event: nothing, if `issues` is empty. Paths start at the envelope, as in `data.amount`. */
export interface Verdict {
  readonly type?: string;
  /** The stored version that judged it. */
  readonly version?: string;
  readonly issues: readonly ValidationIssue[];
}

type Ajv = ReturnType<typeof createAjv>;

// A publisher may have raised its limits, so only those of the command itself hold here.
const LIMITS = { maxBytes: MAX_FILE_MIB * 2 ** 20, maxDepth: 256 };

/** Judges events as a receiver would: by the stored contract of their type and major, ignoring undeclared fields. */
export class EventValidator {
  readonly #byType: Map<string, LocatedContract[]>;
  readonly #compiled = new Map<LocatedContract, ReturnType<Ajv['compile']>>();
  readonly #ajv = createAjv('2020-12', { allErrors: true, ownProperties: true });

  constructor(contracts: readonly LocatedContract[]) {
    this.#byType = groupByType(contracts);
  }

  judge(json: string): Verdict {
    let envelope: Envelope;
    try {
      envelope = fromStructured(json, LIMITS);
    } catch (error) {
      if (error instanceof EventValidationError) return { issues: error.issues };
      throw error;
    }
    const { type } = envelope;
    const contract = this.#contractOf(envelope);
    if (!('schema' in contract)) return { type, issues: [contract] };
    return { type, version: contract.version, issues: this.#dataIssues(envelope, contract) };
  }

  #contractOf(envelope: Envelope): LocatedContract | ValidationIssue {
    const { type, dataversion: version } = envelope;
    const versions = this.#byType.get(type);
    if (!versions) {
      const meant = closest(type, [...this.#byType.keys()]);
      return { path: 'type', message: `has no stored contract${meant ? `; did you mean ${meant}?` : ''}` };
    }
    if (version !== undefined && !parseVersion(version)) {
      return { path: 'dataversion', message: 'must be MAJOR[.MINOR[.PATCH]]' };
    }
    const major = majorOf(envelope);
    const stored = versions.map((each) => each.version).join(', ');
    return (
      versions.find((each) => version !== undefined && byTypeAndVersion(each, { type, version }) === 0) ??
      versions.findLast((each) => versionOf(each).major === major) ?? {
        path: 'dataversion',
        message: `${version === undefined ? 'is absent, which means' : 'has'} major ${major}, but the stored versions are ${stored}`,
      }
    );
  }

  #dataIssues(envelope: Envelope, contract: LocatedContract): ValidationIssue[] {
    const { data } = envelope;
    if (data === undefined) {
      return [
        { path: 'data', message: envelope.data_base64 === undefined ? 'is required' : 'must be JSON, not base64' },
      ];
    }
    const validate =
      this.#compiled.get(contract) ?? within(contract.file, () => this.#ajv.compile(without(contract.schema, '$id')));
    this.#compiled.set(contract, validate);
    if (validate(data)) return [];
    return issuesFromAjv(validate.errors, data).map(({ path, message }) => ({
      path: /^($|\[)/.test(path) ? `data${path}` : `data.${path}`,
      message,
    }));
  }
}
