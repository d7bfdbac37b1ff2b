import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { available } from '../../../scripts/test-support/available.js';
import { renderCatalog } from '../src/catalog/render-catalog.js';
import { findChromium, launchChromium } from './support/catalog-browser.js';
import { SHOP } from './support/catalog-shop.js';

const HOSTILE = `</script></style></title></pre>"'><img src=x onerror="hacked=1"><script>hacked=1</script><!-- &amp; \${1}`;
const HOSTILE_TYPE = `x"'><b>%.${'long'.repeat(30)}`;
const hostileVersion = (version, field) => ({
  type: HOSTILE_TYPE,
  version,
  key: HOSTILE,
  schema: {
    type: 'object',
    title: HOSTILE,
    description: HOSTILE,
    properties: {
      [HOSTILE]: { description: HOSTILE, default: HOSTILE, ...field },
      '\ud800': { type: 'string', pattern: '<b>' },
    },
  },
});

const hasChromium = available('Chromium', findChromium(), 'install it, or set CHROMIUM_PATH');

describe.runIf(hasChromium)('the catalog in Chromium', { timeout: 120_000 }, () => {
  const folder = mkdtempSync(join(tmpdir(), 'tidings-catalog-'));
  const save = (name, contracts, title) => {
    writeFileSync(join(folder, name), renderCatalog(contracts, { title }));
    return pathToFileURL(join(folder, name)).href;
  };
  let browser: Browser;
  let shop: string;
  let hostile: string;
  let problems = [];

  beforeAll(async () => {
    shop = save('shop.html', SHOP, 'Shop events');
    const versions = [
      hostileVersion('1.0', { enum: [HOSTILE] }),
      hostileVersion('1.1', { enum: [HOSTILE, `${HOSTILE}!`] }),
    ];
    hostile = save('hostile.html', versions, HOSTILE);
    browser = await launchChromium();
  });

  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    const seen = problems;
    problems = [];
    expect(seen).toEqual([]);
  });

  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });

  /** Every test is offline, and fails on an error in the page or a request for anything but the page. */
  async function open(url, options = {}) {
    const page = await browser.newPage({ viewport: { width: 1400, height: 900 }, offline: true, ...options });
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => problems.push(message.text()));
    page.on('request', (request) => request.isNavigationRequest() || problems.push(request.url()));
    await page.goto(url);
    return page;
  }

  const visible = (page, selector) => page.locator(`${selector}:visible`);
  const textsOf = async (page, selector) =>
    (await visible(page, selector).allInnerTexts()).map((text) => text.replace(/\s+/g, ' ').trim());
  const showing = (page, title) => page.waitForFunction((start) => document.title.startsWith(start), title);
  const focused = (page) => page.evaluate(() => document.activeElement.textContent);
  const overflow = (page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);

  test('an event shows its fields, constraints, marks, an example and what changed', async () => {
    const page = await open(`${shop}#/order.placed`);
    expect(await page.title()).toBe('order.placed 2.1 · Shop events');
    expect(await textsOf(page, 'tbody tr')).toEqual([
      'orderId string uuid The order, for all of its life. ordering key',
      'total integer With tax, in cents. ≥ 1',
      'currency string matches ^[A-Z]{3}$',
      'email string email Where the receipt goes. sensitive',
      'lines object[] at least 1 item',
      'sku string 1 to 32 characters',
      'quantity integer ≥ 1 ≤ 99',
      'channeloptional string "web" "app" "store"',
    ]);
    const example = JSON.parse(await visible(page, '.example pre').innerText());
    expect(example).toMatchObject({ type: 'order.placed', dataversion: '2.1', data: { total: 4980, channel: 'web' } });
    expect(await textsOf(page, '.history ol > li')).toEqual([
      '2.1 compatible with 2.0 channel optional field was added',
      '2.0 breaking from 1.0 total type changed from string to integer breaks old and new readers',
      '1.0 first version',
    ]);
    await visible(page, '.history summary').click();
    expect((await textsOf(page, '.history pre')).map((text) => JSON.parse(text).total)).toEqual(['49.80', 4980]);
  });

  test('links lead to a version and a field, can be copied, and work with the back button', async () => {
    const page = await open(`${shop}#/order.placed`, { permissions: ['clipboard-read', 'clipboard-write'] });
    await visible(page, 'button[data-copy=link]').click();
    await page.getByText('Copied').waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(`${shop}#/order.placed/2.1`);

    await visible(page, '.versions a').last().click();
    await showing(page, 'order.placed 1.0');
    await page.getByRole('link', { name: 'lines[].sku' }).click();
    const link = page.url();
    await page.goBack();
    await page.goBack();
    await showing(page, 'order.placed 2.1');

    for (const shared of [link, decodeURIComponent(link)]) {
      const other = await open(shared);
      expect([await other.title(), await textsOf(other, 'tr.shown th')]).toEqual([
        'order.placed 1.0 · Shop events',
        ['sku'],
      ]);
    }
  });

  test('a link to nothing says so, above the list of events', async () => {
    const page = await open(`${shop}#/order.gone/%E0`);
    expect(await textsOf(page, '[role=alert]')).toEqual(['That event, version or field is not in this catalog.']);
    expect(await visible(page, '.cards a').count()).toBe(11);
  });

  test('search finds types, descriptions, fields and marks', async () => {
    const page = await open(shop);
    const found = async (query) => {
      await page.getByRole('searchbox').fill(query);
      return textsOf(page, 'nav :is(span, em)');
    };
    expect(await found('STOCK.')).toEqual(['stock.depleted', 'stock.replenished']);
    expect(await found('parcel warehouse')).toEqual(['shipment.dispatched']);
    expect(await found('iban')).toEqual(['payment.captured', 'paidBy.iban']);
    expect(await found('sensitive')).toEqual(['customer.registered', 'order.placed', 'payment.captured']);
    expect(await found('(((')).toEqual([]);
    expect(await page.getByRole('status').innerText()).toBe('No event matches.');
  });

  test('the keyboard alone searches, opens an event and changes its version', async () => {
    const page = await open(shop);
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await press('Tab');
    expect(await focused(page)).toBe('Skip to the content');
    await press('Enter', 'Tab');
    expect(await focused(page)).toContain('customer.erased');

    await press('/', ...'order.', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'ArrowDown', 'Enter');
    await showing(page, 'order.placed 2.1');
    expect(await focused(page)).toBe('order.placed');
    await press('Tab', 'Tab', 'Tab');
    expect(await page.evaluate(() => getComputedStyle(document.activeElement).outlineStyle)).toBe('solid');
    await press('Enter');
    await showing(page, 'order.placed 2.0');

    // An event with that name comes before one that only speaks of it.
    await press('/', ...'captured', 'Enter');
    await showing(page, 'payment.captured');
    await press('/', 'Escape');
    expect(await visible(page, 'nav a').count()).toBe(11);
  });

  test('on a phone nothing spills sideways, and search leads to an event', async () => {
    const page = await open(shop, { viewport: { width: 320, height: 640 }, hasTouch: true });
    expect(await overflow(page)).toBe(0);
    await page.getByRole('searchbox').fill('iban');
    await visible(page, 'nav a').tap();
    await showing(page, 'payment.captured');
    expect([await textsOf(page, 'h1'), await overflow(page)]).toEqual([['payment.captured'], 0]);
    await page.goto(hostile);
    await visible(page, '.cards a').tap();
    await showing(page, HOSTILE_TYPE);
    expect(await overflow(page)).toBe(0);
  });

  /** The least contrast ratio of any text that shows, and how light the page is. */
  function measureColours() {
    const luminance = (colour) => {
      const [red, green, blue] = colour.match(/[\d.]+/g).map((byte) => ((byte / 255 + 0.055) / 1.055) ** 2.4);
      return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
    };
    const behind = (element) => {
      const { backgroundColor } = getComputedStyle(element);
      return backgroundColor === 'rgba(0, 0, 0, 0)' ? behind(element.parentElement) : luminance(backgroundColor);
    };
    const ratios = [...document.querySelectorAll('body *')]
      .filter((element) => element.checkVisibility() && [...element.childNodes].some((node) => node.nodeType === 3))
      .map((element) => [luminance(getComputedStyle(element).color) + 0.05, behind(element) + 0.05])
      .map((pair) => Math.max(...pair) / Math.min(...pair));
    return { isLight: behind(document.body) > 0.5, isReadable: ratios.length > 50 && Math.min(...ratios) >= 4.5 };
  }

  test.each(['light', 'dark'])('it follows a %s system, and keeps the other theme once chosen', async (colorScheme) => {
    const page = await open(`${shop}#/order.placed`, { colorScheme });
    expect(await page.evaluate(measureColours)).toEqual({ isLight: colorScheme === 'light', isReadable: true });
    await page.getByRole('button', { name: 'Switch between light and dark' }).click();
    await page.reload();
    expect(await page.evaluate(measureColours)).toEqual({ isLight: colorScheme !== 'light', isReadable: true });
  });

  test('hostile names and descriptions stay text, even without the content security policy', async () => {
    const page = await open(hostile, { bypassCSP: true });
    expect(await page.title()).toBe(HOSTILE);
    await page.getByRole('searchbox').fill('<img');
    await page.keyboard.press('Enter');
    await showing(page, HOSTILE_TYPE);
    expect(await textsOf(page, '.prose')).toEqual([HOSTILE, HOSTILE, HOSTILE]);
    expect(JSON.parse(await visible(page, '.example pre').innerText()).data[HOSTILE]).toBe(HOSTILE);
    await visible(page, 'tbody a').first().click();
    await page.locator('tr.shown').waitFor();
    expect([await page.locator('img, script').count(), await page.evaluate(() => 'hacked' in window)]).toEqual([
      1,
      false,
    ]);
  });

  test('without scripts it is one long page with every version', async () => {
    const page = await open(shop, { javaScriptEnabled: false });
    expect(await visible(page, '.version').count()).toBe(SHOP.length);
  });
});
