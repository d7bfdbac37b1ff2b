export const STRUCTURED_TYPE = 'application/cloudevents+json';
export const BATCH_TYPE = 'application/cloudevents-batch+json';

/** The media type in lower case, less its parameters. */
export function essenceOf(contentType: string): string {
  const end = contentType.indexOf(';');
  return (end < 0 ? contentType : contentType.slice(0, end)).trim().toLowerCase();
}

/** Whether `data` is a JSON value under this `datacontenttype`. The JSON format says that it is, where there is none. */
export function holdsJson(contentType: string | undefined): boolean {
  return contentType === undefined || contentType === 'application/json' || /[/+]json$/.test(essenceOf(contentType));
}

/** Whether the content type says that the bytes are text that UTF-8 reads. */
export function holdsUtf8Text(contentType: string): boolean {
  const charset = /;\s*charset="?([^";\s]+)/i.exec(contentType)?.[1];
  if (charset !== undefined) return /^(utf-?8|us-ascii)$/i.test(charset);
  return /^text\/|[/+]xml$/.test(essenceOf(contentType));
}
