import { createAjv } from '@tidings/core/internal';
import { remember } from './remember.js';
import { interruptibly } from './work-limit.js';

interface Format {
  /** Patterns that every value of the format matches. They show, say, that a UUID fits a new `maxLength: 64`. */
  readonly outline?: string;
  /** Formats that accept all that this one does. */
  readonly within?: readonly string[];
  readonly samples: readonly string[];
}

const UUID = '019b3c1e-7a40-7c52-9d3e-5f1a2b8c4d6';
const DATE_TIMES = ['2025-01-15T09:30:00Z', '2025-01-16T10:45:00.000Z', '2025-01-17T11:00:00.123456789+01:00'];
const TIMES = DATE_TIMES.map((sample) => sample.slice(11));
const URIS = ['https://example.com/a', 'https://example.com/b?c=d#e', 'urn:example:a', 'a:b'];

const FORMATS = new Map<string, Format>(
  Object.entries({
    uuid: { outline: '^(.{9})?[0-9a-fA-F-]{36}$', samples: [...'01234567'].map((last) => UUID + last) },
    email: { outline: '[^]@[^]', samples: ['ada@example.com', 'grace@example.org', 'a@b.co'] },
    date: { outline: '^\\d{4}-\\d\\d-\\d\\d$', samples: DATE_TIMES.map((sample) => sample.slice(0, 10)) },
    time: { outline: '^\\d\\d:\\d\\d:\\d\\d', samples: TIMES },
    'date-time': { outline: '^\\d{4}-\\d\\d-\\d\\d[^]\\d\\d:\\d\\d:\\d\\d', samples: DATE_TIMES },
    'iso-time': { samples: ['09:30:00', ...TIMES] },
    'iso-date-time': { samples: ['2025-01-15T09:30:00', ...DATE_TIMES] },
    duration: { outline: '^P.', samples: ['P3D', 'PT1H30M'] },
    uri: { outline: '.:', within: ['uri-reference'], samples: URIS },
    url: { outline: '.://.', samples: URIS },
    'uri-reference': { samples: ['/orders/1', ...URIS] },
    'uri-template': { samples: ['/orders/{id}'] },
    hostname: { outline: '^.{1,254}$', samples: ['example.com', 'localhost'] },
    ipv4: { outline: '^[\\d.]{7,15}$', samples: ['192.0.2.1', '198.51.100.200'] },
    ipv6: { outline: ':', samples: ['2001:db8::1', '2001:db8::2'] },
    byte: { samples: ['VGlkaW5ncw==', 'AA=='] },
    regex: { samples: ['^a+$'] },
    'json-pointer': { samples: ['/a/0'] },
    'json-pointer-uri-fragment': { samples: ['#/a/0'] },
    'relative-json-pointer': { samples: ['0/a'] },
  }),
);

let ajv: ReturnType<typeof createAjv> | undefined;

const validatorOf = remember(100, (format) => {
  ajv ??= createAjv('2020-12');
  return Object.hasOwn(ajv.formats, format) ? ajv.compile({ format }) : undefined;
});

/** Whether the value has the format, as the publisher checks it. A format that it does not know asks nothing. */
export function hasFormat(format: string, value: string | number): boolean {
  const validate = validatorOf(format);
  if (!validate) return true;
  // Some formats, `url` above all, backtrack on long text.
  return String(value).length > 48 ? interruptibly(() => validate(value)) : validate(value);
}

/** The formats that constrain numbers, with the most that they allow either side of 0. */
export const INTEGER_FORMATS = new Map([
  ['int32', 2 ** 31],
  ['int64', Number.POSITIVE_INFINITY],
]);

/** Formats that say nothing about a string. */
export const VACUOUS_FOR_STRINGS = new Set(['password', 'binary', 'float', 'double', ...INTEGER_FORMATS.keys()]);

export function formatNamed(name: string): Format {
  return FORMATS.get(name) ?? { samples: [] };
}
