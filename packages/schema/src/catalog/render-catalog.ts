import { createHash } from 'node:crypto';
import { type ContractFile, groupByType, nameOf } from '../contract-file.js';
import { within } from '../read/input-error.js';
import { fieldTableOf } from './field-rows.js';
import { historyView } from './history-view.js';
import { counted, html, Markup, placeId } from './html.js';
import { PAGE_SCRIPT } from './page-script.js';
import { PAGE_STYLE } from './page-style.js';
import { type Entry, isSensitive, marksOf, textOf, versionView } from './version-view.js';

/** The versions of one event, the newest first. */
type Versions = readonly [Entry, ...Entry[]];

/** One HTML page for all the contracts. It loads nothing, and is the same bytes for the same contracts. */
export function renderCatalog(
  contracts: readonly ContractFile[],
  { title = 'Event catalog' }: { readonly title?: string | undefined } = {},
): string {
  const withTable = (file: ContractFile): Entry => ({
    ...file,
    table: within(nameOf(file), () => fieldTableOf(file.schema)),
  });
  const events = [...groupByType(contracts).values()].map((files) => files.map(withTable).reverse() as [Entry]);
  const areas = groupByArea(events);
  const hash = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
  const policy = `default-src 'none'; base-uri 'none'; img-src data:; style-src ${hash(PAGE_STYLE)}; script-src ${hash(PAGE_SCRIPT)}`;
  const page = html`<!doctype html>
    <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="${policy}">
      <title>${title}</title>
      <link rel="icon" href="data:,">
      <style>${new Markup(PAGE_STYLE)}</style>
      <script>${new Markup(PAGE_SCRIPT)}</script>
    </head>
    <body>
      <a class="skip" href="#main">Skip to the content</a>
      <header class="bar">
        <a class="home" href="#/">${title}</a>
        <search>
          <input type="search" aria-label="Search events and fields" placeholder="Search" autocomplete="off" spellcheck="false">
          <kbd aria-hidden="true">/</kbd>
        </search>
        <button type="button" class="theme" aria-label="Switch between light and dark"></button>
      </header>
      <nav aria-label="Events"><p class="note" role="status"></p>${areas.map(navigationView)}</nav>
      <main id="main" tabindex="-1">
        <article id="/" class="overview">
          <p class="missing" role="alert" hidden>That event, version or field is not in this catalog.</p>
          <h1 tabindex="-1">${title}</h1>
          <p class="lead">${counted(events.length, 'event')} in ${counted(contracts.length, 'version')}</p>
          ${areas.map(areaView)}
        </article>
        ${events.map(eventView)}
      </main>
    </body>
    </html>`;
  return `${page.text}\n`;
}

type Area = [name: string, events: Versions[]];

/** Groups by the first word of the type, after the words that all types begin with, such as `com.example`. */
function groupByArea(events: readonly Versions[]): Area[] {
  const words = events.map(([{ type }]) => type.split('.'));
  const isShared = (at: number): boolean => words.every((own) => own.length > at + 2 && own[at] === words[0]?.[at]);
  let shared = 0;
  while (words.length > 0 && isShared(shared)) shared++;
  const areas = new Map<string, Versions[]>();
  for (const [index, versions] of events.entries()) {
    const name = words[index]?.[shared] ?? '';
    areas.set(name, [...(areas.get(name) ?? []), versions]);
  }
  return [...areas];
}

function navigationView([name, events]: Area): Markup {
  const links = events.map((versions) => {
    const [{ type, version, schema }] = versions;
    const rows = versions.flatMap(({ table }) => table.rows);
    const words = [
      ...versions.flatMap((entry) => [textOf(entry, 'title'), textOf(entry, 'description')]),
      ...rows.map(({ description }) => description),
      isSensitive(versions[0]) ? 'sensitive' : '',
      schema.deprecated === true ? 'deprecated' : '',
    ];
    const paths = [...new Set(rows.map(({ path }) => path))].join('\n');
    return html`<li data-words="${[type, ...new Set(words)].join(' ')}" data-fields="${paths}">
      <a href="#${placeId(type)}"${schema.deprecated === true && html` class="deprecated"`}>
        <span>${type}</span><small>${version}</small><em></em>
      </a>
    </li>`;
  });
  return html`<section><h2>${name}</h2><ul>${links}</ul></section>`;
}

function areaView([name, events]: Area): Markup {
  const cards = events.map(
    ([newest, ...older]) => html`<li><a href="#${placeId(newest.type)}">
      <b>${newest.type}</b>
      <p dir="auto">${textOf(newest, 'description') ?? textOf(newest, 'title')}</p>
      <div><small>${newest.version}${older.length > 0 && ` and ${older.length} earlier`}</small>${marksOf(newest)}</div>
    </a></li>`,
  );
  return html`<h2>${name}</h2><ul class="cards">${cards}</ul>`;
}

function eventView(versions: Versions): Markup {
  const views = versions.map((entry) => within(nameOf(entry), () => versionView(entry, versions)));
  return html`<article id="${placeId(versions[0].type)}" class="event">${views}${historyView(versions)}</article>`;
}
