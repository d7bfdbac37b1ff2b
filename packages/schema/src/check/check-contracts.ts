import { dirname } from 'node:path';
import { familyOf } from '@tidings/core/internal';
import { byTypeAndVersion, type ContractIdentity, groupByType, versionOf } from '../contract-file.js';
import type { LocatedContract, Progress } from '../store/read-contracts.js';
import type { Compatibility, Finding } from './finding.js';
import { incompatibilities, unversionedChanges } from './pair-findings.js';

export interface CheckResult {
  readonly findings: readonly Finding[];
  /** Declared versions that are not stored yet. They are guarded only once they are. */
  readonly unstored: readonly ContractIdentity[];
}

/** Holds each declared contract against every other version of its major, stored or declared. */
export function checkContracts(
  declared: readonly LocatedContract[],
  stored: readonly LocatedContract[],
  compatibility: Compatibility,
  progress?: Progress,
): CheckResult {
  const storedByType = groupByType(stored);
  const findings: Finding[] = [];
  const unstored: ContractIdentity[] = [];
  let done = 0;
  for (const [type, current] of groupByType(declared)) {
    const kept = storedByType.get(type) ?? [];
    const onlyStored = kept.filter((file) => !current.some((contract) => byTypeAndVersion(file, contract) === 0));
    for (const [index, contract] of current.entries()) {
      progress?.(done++, declared.length);
      const same = kept.find((file) => byTypeAndVersion(file, contract) === 0);
      if (same) findings.push(...unversionedChanges(same, contract));
      else unstored.push({ type, version: contract.version });

      const { major } = versionOf(contract);
      // Major 0 promises nothing.
      const others = major === 0 ? [] : [...onlyStored, ...current.slice(0, index)].sort(byTypeAndVersion);
      for (const other of others.filter((each) => versionOf(each).major === major)) {
        const [before, after] = byTypeAndVersion(other, contract) < 0 ? [other, contract] : [contract, other];
        findings.push(...incompatibilities(before, { ...after, file: contract.file }, compatibility));
      }
    }
  }
  return { findings: [...findings, ...removals(declared, storedByType)], unstored };
}

/** A stored major may leave the code once a later one has taken its place, under its type or as `<type>.v<major>`. */
function removals(declared: readonly LocatedContract[], storedByType: Map<string, LocatedContract[]>): Finding[] {
  const families = groupByType(declared.map((contract) => ({ ...contract, type: familyOf(contract.type), contract })));
  return [...storedByType].flatMap(([type, versions]): Finding[] => {
    const newest = versions.at(-1) as LocatedContract;
    const { major } = versionOf(newest);
    const relatives = (families.get(familyOf(type)) ?? []).map(({ contract }) => contract);
    if (relatives.some((each) => versionOf(each).major >= (each.type === type ? major : major + 1))) return [];
    const files = relatives.some((each) => each.type === type) ? `the ${major}.x files` : 'the folder';
    return [
      {
        kind: 'removed',
        type,
        version: newest.version,
        file: newest.file,
        path: '',
        description: 'was removed: it is stored, but no contract declares it or a later major',
        breaks: 'old-readers',
        undecidable: false,
        advice: `Declare it again. If nobody reads it any more, retire it: delete ${files} at ${dirname(newest.file)}.`,
      },
    ];
  });
}
