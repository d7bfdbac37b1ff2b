import type { Change } from '../compare/change.js';

/** One reason for the gate to fail. `tidings check --format json` prints these as they are. */
export interface Finding extends Change {
  /**
   * `incompatible`: with another version of its major. `unversioned`: changed under a stored version's number.
   * `removed`: stored, and no longer declared.
   */
  readonly kind: 'incompatible' | 'unversioned' | 'removed';
  readonly type: string;
  readonly version: string;
  /** The earlier version. Absent for a removed event. */
  readonly against?: string;
  /** Where the contract is declared, or stored if it was removed. */
  readonly file: string;
  readonly advice: string;
}

/** Whose reading the gate protects: everyone's, that of new readers only, or that of old readers only. */
export type Compatibility = 'full' | 'backward' | 'forward';
