import type { Change } from './change.js';
import type { Gap } from './gap.js';
import { typeText } from './type-names.js';

const MAX_LISTED = 5;
const MAX_SHOWN_LENGTH = 120;

export type Side = Exclude<Change['breaks'], 'nobody'>;

/** The change from `before` to `after` that a gap stands for. New readers read what `before` wrote. */
export function describeGap(gap: Gap, side: Side): string {
  const text = describeCause(gap, side === 'new-readers');
  return gap.isConditional ? `${text}, under a condition` : text;
}

function describeCause({ cause, writer, reader }: Gap, isReaderNew: boolean): string {
  const [before, after] = isReaderNew ? [writer, reader] : [reader, writer];
  const onlyReaderHas = isReaderNew ? 'was added' : 'was removed';
  const onlyWriterHas = isReaderNew ? 'is no longer allowed' : 'is now allowed';
  switch (cause) {
    case 'required':
      return isReaderNew ? 'became required' : 'became optional';
    case 'missing':
      return `required field ${onlyReaderHas}`;
    case 'claimed':
      return isReaderNew
        ? 'field was added, where other values were allowed'
        : 'field was removed, so other values are allowed';
    case 'forbidden':
      return isReaderNew
        ? 'was allowed, and the new schema forbids it'
        : 'is now allowed, but the old schema forbids it';
    case 'values':
      return (writer as unknown[]).length === 1
        ? `the value ${listed(writer)} ${onlyWriterHas}`
        : `the values ${listed(writer)} ${onlyWriterHas.replace('is', 'are')}`;
    case 'enum':
      return `${isReaderNew ? 'is now' : 'is no longer'} limited to ${listed(reader)}`;
    case 'alternative': {
      const [name, values] = (writer ?? []) as [string?, unknown[]?];
      const which = name === undefined ? 'an alternative' : `the alternative with ${shown(name)}: ${listed(values)}`;
      return `${which} ${isReaderNew ? 'was removed' : 'was added'}`;
    }
    case 'applicator':
      return `${reader}, or what it applies to, changed`;
    case 'type':
      return `type changed from ${typeText((before ?? ['number']) as string[])} to ${typeText((after ?? ['number']) as string[])}`;
    case 'uniqueItems':
      return `uniqueItems ${onlyReaderHas}`;
    default:
      if (writer === undefined || writer === reader) return `${cause} ${shown(reader)} ${onlyReaderHas}`;
      return `${cause} changed from ${shown(before)} to ${shown(after)}`;
  }
}

function shown(value: unknown): string {
  const text = JSON.stringify(value);
  return text.length > MAX_SHOWN_LENGTH ? `${text.slice(0, MAX_SHOWN_LENGTH).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

function listed(list: unknown): string {
  const values = list as unknown[];
  const more = values.length > MAX_LISTED ? ` and ${values.length - MAX_LISTED} more` : '';
  return values.slice(0, MAX_LISTED).map(shown).join(', ') + more;
}

/** What to do, short of a new major version. */
function remedyFor({ cause }: Gap, isReaderNew: boolean): string {
  switch (cause) {
    case 'missing':
      return isReaderNew ? 'Make the field optional' : 'Keep sending the field and mark it deprecated';
    case 'required':
      return isReaderNew ? 'Leave the field optional' : 'Keep the field required';
    case 'claimed':
      return isReaderNew ? 'Let the field take every value that was allowed under its name' : 'Keep the field declared';
    case 'forbidden':
      return isReaderNew ? 'Keep it declared' : 'Leave it out';
    case 'type':
      return 'Keep the type and add an optional field for the new one';
    case 'values':
    case 'alternative':
      return isReaderNew ? 'Keep it in the schema, even if it is no longer sent' : 'Send it in a new optional field';
    default:
      return 'Keep the earlier rule';
  }
}

export function adviceFor(gap: Gap, side: Side): string {
  return `${remedyFor(gap, side === 'new-readers')}, or make this a new major version.`;
}
