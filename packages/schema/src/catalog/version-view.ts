import { topicOf } from '@tidings/core';
import { pathText, stepTo } from '../compare/gap.js';
import type { ContractFile } from '../contract-file.js';
import { exampleEnvelope } from '../example.js';
import type { FieldRow, FieldTable } from './field-rows.js';
import { badge, html, jsonBlock, type Markup, placeId } from './html.js';

const MAX_INDENT = 8;

/** One stored version, and its fields. */
export interface Entry extends ContractFile {
  readonly table: FieldTable;
}

export function textOf({ schema }: ContractFile, keyword: 'title' | 'description'): string | undefined {
  return typeof schema[keyword] === 'string' ? schema[keyword] : undefined;
}

export function isSensitive({ table }: Entry): boolean {
  return table.rows.some((row) => row.isSensitive);
}

export function marksOf(entry: Entry): Markup {
  return html`${entry.schema.deprecated === true && badge('bad', 'deprecated')}
    ${isSensitive(entry) && badge('warn', 'sensitive data')}`;
}

/** All about one version. `versions` are those of its event, the newest first. */
export function versionView(entry: Entry, versions: readonly Entry[]): Markup {
  const { type, version, key, schema } = entry;
  const [title, description] = [textOf(entry, 'title'), textOf(entry, 'description')];
  const envelope = exampleEnvelope(entry);
  const links = versions.map(
    (other) =>
      html`<a href="#${placeId(type, other.version)}"${other === entry && html` aria-current="page"`}>${other.version}</a>`,
  );
  return html`<section class="version" id="${placeId(type, version)}" data-name="${type} ${version}">
    <header>
      <div class="heading">
        <h1 tabindex="-1">${type}</h1>${marksOf(entry)}
        <button type="button" data-copy="link">Copy link</button>
      </div>
      ${title !== undefined && title !== type && html`<p class="lead prose" dir="auto"><b>${title}</b></p>`}
      ${description !== undefined && html`<p class="lead prose" dir="auto">${description}</p>`}
      <dl>
        <div><dt>Version</dt><dd class="versions">${links}</dd></div>
        <div><dt>Topic</dt><dd><code>${topicOf({ type, dataversion: version })}</code></dd></div>
        ${key !== undefined && html`<div><dt>Ordered by</dt><dd><code>${key}</code></dd></div>`}
      </dl>
    </header>
    <section class="fields"><h2>Fields</h2>${fieldsView(entry)}</section>
    <section class="example">
      <div class="heading"><h2>Example event</h2><button type="button" data-copy="example">Copy</button></div>
      ${jsonBlock(envelope, 'Example event')}
      ${!('data' in envelope) && html`<p class="note">No data could be made up. Give the contract an example.</p>`}
      <details><summary>JSON Schema</summary><pre tabindex="0">${JSON.stringify(schema, null, 2)}</pre></details>
    </section>
  </section>`;
}

function fieldsView({ type, version, key, table: { rows, isComplete } }: Entry): Markup {
  if (rows.length === 0 && isComplete) return html`<p class="note">This event declares no fields.</p>`;
  const keyPath = key === undefined ? undefined : pathText([stepTo(key)]);
  // The alternatives of a union may each have a field of one name.
  const uses = new Map<string, number>();
  const views = rows.map((row) => {
    if (row.type === undefined) return alternativeView(row);
    const use = (uses.get(row.path) ?? 0) + 1;
    uses.set(row.path, use);
    return rowView(row, placeId(type, version, row.path, ...(use > 1 ? [`${use}`] : [])), row.path === keyPath);
  });
  return html`<table>
      <thead><tr><th scope="col">Name</th><th scope="col">Type</th><th scope="col">Meaning and rules</th></tr></thead>
      <tbody>${views}</tbody>
    </table>
    ${!isComplete && html`<p class="note">There is more than fits here. The JSON Schema has all of it.</p>`}`;
}

function alternativeView({ depth, name, description }: FieldRow): Markup {
  return html`<tr class="alternative depth-${Math.min(depth, MAX_INDENT)}">
    <td colspan="3">${name ? html`when <code>${name}</code>` : 'one alternative'} <span class="prose" dir="auto">${description}</span></td>
  </tr>`;
}

function rowView(row: FieldRow, id: string, isKey: boolean): Markup {
  const { depth, path, name, type, format, description, constraints } = row;
  const rules = constraints.map(
    ({ words, code }) => html`<li>${words}${words && code && ' '}${code && html`<code>${code}</code>`}</li>`,
  );
  return html`<tr id="${id}" class="depth-${Math.min(depth, MAX_INDENT)}${row.isDeprecated && ' deprecated'}">
    <th scope="row">
      <a href="#${id}"${depth > 0 && html` aria-label="${path}"`}>${name}</a>
      ${row.isOptional && html`<small>optional</small>`}
    </th>
    <td class="type">${type}${format && html` <small>${format}</small>`}</td>
    <td>
      ${description && html`<p class="prose" dir="auto">${description}</p>`}
      <ul class="rules">
        ${isKey && html`<li class="badge accent">ordering key</li>`}
        ${row.isSensitive && html`<li class="badge warn">sensitive</li>`}
        ${row.isDeprecated && html`<li class="badge bad">deprecated</li>`}
        ${rules}
      </ul>
    </td>
  </tr>`;
}
