import { STATUS_CODES } from 'node:http';
import { describeError, type Failure } from '@tidings/core/internal';
import { NOT_PUBLIC } from './connection.js';

type Verdict = Omit<Failure, 'message'> & { readonly advice?: string };

const CHECK_CREDENTIALS: Verdict = {
  reason: 'unauthorized',
  retryable: false,
  scope: 'channel',
  advice: 'check the secret, the token and the clock',
};
const CHECK_URL: Verdict = { reason: 'not-found', retryable: false, scope: 'channel', advice: 'check the URL' };
const REDIRECT: Verdict = { ...CHECK_URL, advice: 'redirects are not followed, so give the final URL' };
const UNSUPPORTED: Verdict = { reason: 'unsupported', retryable: false, scope: 'channel' };
const TOO_LARGE: Verdict = { reason: 'too-large', retryable: false, scope: 'event' };
const REJECTED: Verdict = { reason: 'rejected', retryable: false, scope: 'event' };
const UNAVAILABLE: Verdict = { reason: 'failed', retryable: true, scope: 'channel' };

const VERDICTS: Readonly<Record<number, Verdict>> = {
  401: CHECK_CREDENTIALS,
  402: { ...REJECTED, scope: 'channel' },
  403: CHECK_CREDENTIALS,
  404: CHECK_URL,
  405: CHECK_URL,
  406: UNSUPPORTED,
  407: { ...CHECK_CREDENTIALS, advice: "check the proxy's credentials" },
  408: UNAVAILABLE,
  410: { reason: 'gone', retryable: false, scope: 'channel', advice: 'it is retired, and this channel sends no more' },
  413: TOO_LARGE,
  414: CHECK_URL,
  415: { ...UNSUPPORTED, advice: 'check the options "mode" and "batch"' },
  421: UNAVAILABLE,
  425: UNAVAILABLE,
  426: UNSUPPORTED,
  429: { reason: 'throttled', retryable: true, scope: 'channel' },
  431: TOO_LARGE,
  // A handler that throws on one event answers so, and that must not hold up the events of other keys.
  500: { ...UNAVAILABLE, scope: 'event' },
  501: UNSUPPORTED,
  505: UNSUPPORTED,
};

export function statusFailure(url: URL, status: number, pauseMs: number): Failure {
  const { advice, ...verdict } = VERDICTS[status] ?? (status < 400 ? REDIRECT : status < 500 ? REJECTED : UNAVAILABLE);
  const answer = `${url.origin} answered ${status} ${STATUS_CODES[status] ?? ''}`.trimEnd();
  const remark = pauseMs > 0 ? `requests pause for ${Math.ceil(pauseMs / 1000)} s` : advice;
  return { ...verdict, message: remark ? `${answer}; ${remark}` : answer };
}

/** Whether the status says that the request had no effect. 302 and 303 are also how servers answer a POST that had one. */
export function provesNotTaken(status: number): boolean {
  return status < 500 && status !== 302 && status !== 303;
}

const TLS_MISMATCH = /CERT|UNABLE_TO_VERIFY|WRONG_VERSION_NUMBER|UNKNOWN_CA/;

export function networkFailure(url: URL, error: Error, started: boolean): Failure {
  const code = String((error as { code?: unknown } | undefined)?.code ?? '');
  // A copy, because the original may hold bytes of the response, and a user's dispatcher may quote the URL.
  const cause = Object.assign(new Error(withoutSecrets(url, describeError(error).trim())), code && { code });
  const failure = (what: string, verdict: Verdict): Failure => ({
    ...verdict,
    message: `${what}: ${cause.message}`,
    cause,
  });

  if (code === NOT_PUBLIC) return failure(`"publicOnly" refuses ${url.origin}`, { ...REJECTED, scope: 'channel' });
  if (code === 'UND_ERR_INVALID_ARG') return failure('undici refuses the request', UNSUPPORTED);
  if (TLS_MISMATCH.test(code)) {
    return failure(`TLS with ${url.origin} failed`, { reason: 'unauthorized', retryable: false, scope: 'channel' });
  }
  const what = started ? `the connection to ${url.origin} broke` : `cannot connect to ${url.origin}`;
  return failure(what, { ...UNAVAILABLE, reason: 'unreachable' });
}

function withoutSecrets({ pathname, search }: URL, text: string): string {
  return [search, pathname].reduce((rest, part) => (part.length > 1 ? rest.replaceAll(part, '…') : rest), text);
}
