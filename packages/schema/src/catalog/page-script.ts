/**
 * What runs in the browser: it shows the place that the address names, searches, and takes keys. Without it the page
 * is one long document. It is text, since a bundler may rewrite the source of a function.
 */
export const PAGE_SCRIPT = String.raw`
const root = document.documentElement;
root.classList.add('live');
root.classList.toggle('can-copy', Boolean(navigator.clipboard));

// Storage is off for some local files. The choice of theme then lasts until the page is closed.
const storing = (use) => { try { return use(localStorage); } catch {} };
root.dataset.theme = storing((storage) => storage.getItem('tidings-theme')) ?? '';

addEventListener('DOMContentLoaded', () => {
  const one = (selector, within = document) => within.querySelector(selector);
  const all = (selector) => [...document.querySelectorAll(selector)];
  const siteTitle = document.title;
  const search = one('input');
  const events = all('nav li').map((item) => ({
    item,
    link: one('a', item),
    text: (item.dataset.words + ' ' + item.dataset.fields).toLowerCase(),
    fields: item.dataset.fields.split('\n'),
  }));
  const results = () => events.filter(({ item }) => !item.hidden).map(({ link }) => link);

  // Mail and chat programs may decode parts of a link.
  function addressed() {
    try {
      const segments = (location.hash.slice(1) || '/').split('/');
      const place = document.getElementById(segments.map((part) => encodeURIComponent(decodeURIComponent(part))).join('/'));
      return place?.closest('article') && place;
    } catch {}
  }

  function show(takesFocus) {
    const place = addressed();
    const article = place?.closest('article') ?? one('.overview');
    const version = place?.closest('.version') ?? one('.version', article);
    const row = place?.closest('tr');
    for (const element of all('.shown')) element.classList.remove('shown');
    for (const element of [article, version, row]) element?.classList.add('shown');
    one('.missing').hidden = Boolean(place);
    root.classList.remove('searching');
    document.title = version ? version.dataset.name + ' · ' + siteTitle : siteTitle;
    for (const { link } of events) link.ariaCurrent = link.hash === '#' + article.id ? 'page' : null;
    one('nav [aria-current]')?.scrollIntoView({ block: 'nearest' });
    if (takesFocus) (row ? one('a', row) : one('h1', version ?? article)).focus({ preventScroll: true });
    if (row) row.scrollIntoView({ block: 'nearest' });
    else scrollTo(0, 0);
  }

  function filter() {
    const terms = search.value.toLowerCase().split(/\s+/).filter(Boolean);
    const isHit = (text) => terms.some((term) => text.toLowerCase().includes(term));
    for (const { item, link, text, fields } of events) {
      item.hidden = !terms.every((term) => text.includes(term));
      one('em', link).textContent = item.hidden ? '' : fields.filter(isHit).slice(0, 3).join(', ');
    }
    for (const area of all('nav section')) area.hidden = !one('li:not([hidden])', area);
    const count = results().length;
    one('nav [role=status]').textContent =
      terms.length === 0 ? '' : count === 0 ? 'No event matches.' : count + ' of ' + events.length + ' events';
    root.classList.toggle('searching', terms.length > 0);
  }

  function onKey(event) {
    if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
    const stops = [search, ...results()];
    const at = stops.indexOf(event.target);
    if (event.key === '/' && at !== 0) {
      search.focus();
      search.select();
    } else if (event.key === 'Escape' && at >= 0) {
      search.value = '';
      filter();
      search.focus();
    } else if (event.key === 'Enter' && at === 0) {
      const isNamed = (link) => one('span', link).textContent.toLowerCase().includes(search.value.trim().toLowerCase());
      (results().find(isNamed) ?? stops[1])?.click();
    } else if ((event.key === 'ArrowDown' || event.key === 'ArrowUp') && at >= 0) {
      stops[at + (event.key === 'ArrowDown' ? 1 : -1)]?.focus();
    } else return;
    event.preventDefault();
  }

  async function copy(button) {
    const version = button.closest('.version');
    const text = button.dataset.copy === 'link'
      ? new URL('#' + version.id, location.href).href
      : one('.example pre', version).textContent;
    button.dataset.label ??= button.textContent;
    button.textContent = await navigator.clipboard.writeText(text).then(() => 'Copied', () => 'Not allowed');
    setTimeout(() => { button.textContent = button.dataset.label; }, 1500);
  }

  function switchTheme() {
    const isDark = root.dataset.theme ? root.dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
    root.dataset.theme = isDark ? 'light' : 'dark';
    storing((storage) => storage.setItem('tidings-theme', root.dataset.theme));
  }

  function onClick(event) {
    const control = event.target.closest('a, button');
    if (control?.matches('[data-copy]')) copy(control);
    else if (control?.matches('.theme')) switchTheme();
    else if (control?.matches('.skip')) {
      event.preventDefault();
      one('main').focus();
    } else if (control?.hash === location.hash) {
      event.preventDefault();
      show(true);
    }
  }

  search.addEventListener('input', filter);
  addEventListener('keydown', onKey);
  addEventListener('click', onClick);
  addEventListener('hashchange', () => show(true));
  show(false);
});
`;
