import type { Change } from '../compare/change.js';
import { compareSchemas } from '../compare/compare-schemas.js';
import { type ContractFile, nameOf } from '../contract-file.js';
import { within } from '../read/input-error.js';
import { badge, html, jsonBlock, type Markup, placeId } from './html.js';

/** What each version changed from the one before it. `versions` has the newest first. */
export function historyView(versions: readonly ContractFile[]): Markup {
  const steps = versions.map((file, index) => {
    const previous = versions[index + 1];
    const link = html`<a href="#${placeId(file.type, file.version)}">${file.version}</a>`;
    if (!previous) return html`<li><h3>${link}${badge('plain', 'first version')}</h3></li>`;
    const changes = within(nameOf(file), () => changesBetween(previous, file));
    const verdict = changes.every(({ breaks }) => breaks === 'nobody')
      ? badge('good', `compatible with ${previous.version}`)
      : badge('bad', `breaking from ${previous.version}`);
    return html`<li><h3>${link}${verdict}</h3>${changesView(changes)}</li>`;
  });
  return html`<section class="history"><h2>History</h2><ol>${steps}</ol></section>`;
}

function changesBetween(before: ContractFile, after: ContractFile): Change[] {
  const { changes } = compareSchemas(before.schema, after.schema);
  if (before.key === after.key) return [...changes];
  const keyChange: Change =
    before.key === undefined
      ? { path: after.key ?? '', description: 'became the ordering key', breaks: 'nobody', undecidable: false }
      : { path: before.key, description: 'is no longer the ordering key', breaks: 'old-readers', undecidable: false };
  return [keyChange, ...changes];
}

function changesView(changes: readonly Change[]): Markup {
  if (changes.length === 0) return html`<p class="note">The data is the same.</p>`;
  // A change that breaks both sides takes one line.
  const lines = new Map<string, Change[]>();
  for (const change of changes) {
    const key = JSON.stringify([change.path, change.description]);
    lines.set(key, [...(lines.get(key) ?? []), change]);
  }
  return html`<ul>${[...lines.values()].map(lineView)}</ul>`;
}

function lineView(sides: Change[]): Markup {
  const { path, description, breaks } = sides[0] as Change;
  const who = sides.length > 1 ? 'old and new readers' : breaks.replace('-', ' ');
  const line = html`<code>${path || 'data'}</code> ${description}
    ${breaks !== 'nobody' && html` <span class="breaks">breaks ${who}</span>`}`;
  const examples = sides
    .filter(({ example }) => example !== undefined)
    .map((side) => {
      const label = `Data that ${side.breaks.replace('-', ' ')} reject`;
      return html`<p class="note">${label}:</p>${jsonBlock(side.example, label)}`;
    });
  return html`<li>${examples.length > 0 ? html`<details><summary>${line}</summary>${examples}</details>` : line}</li>`;
}
