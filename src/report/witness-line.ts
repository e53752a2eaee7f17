import type { Witness } from '../contract/witness.ts';
import type { Finding } from '../result/result.ts';
import { code, type Prose } from '../text/code.ts';
import type { Json, JsonObject } from '../text/json.ts';

const LONGEST_STRING = 64;
const LONGEST_FILLER = 16;
const LONGEST_LIST = 6;
const LONGEST_WHOLE_VALUE = 240;
const LONGEST_VALUE = 800;
const MOST_BYSTANDERS = 2;

const LABELS: Record<Witness['acceptedBy'], string> = {
  old: 'Was valid, now rejected',
  new: 'Now possible, was not valid',
  both: 'A query that shows it',
};

const UNDESCRIBED = 'No longer described, so even this is now valid';

/**
 * A counterexample for people to read. Long strings and lists give way to their size, and a large
 * value keeps only the properties on the way to the finding's subject.
 */
export function witnessLine(
  witness: Witness,
  { subject = '', rule = '' }: Partial<Finding> = {},
): { label: string; text: Prose } {
  const { value, language, variables } = witness;
  const brief = (json: Json): string => {
    const whole = shortened(json);
    if (whole.length <= LONGEST_WHOLE_VALUE) return whole;
    return shortened(json, subject.split(/[.[\] ]+/).filter(Boolean));
  };
  const shown = language && typeof value === 'string' ? value : brief(value);
  const extra = variables === undefined ? '' : ` with ${code(brief(variables), LONGEST_VALUE)}`;
  // A property that is no longer described is shown by a value that its old schema ruled out.
  const undescribed =
    rule === 'response-property-removed' &&
    witness.acceptedBy === 'new' &&
    holds(value, subject.split('.').at(-1) ?? '');
  return {
    label: undescribed ? UNDESCRIBED : LABELS[witness.acceptedBy],
    text: code(shown, LONGEST_VALUE) + extra,
  };
}

function shortened(value: Json, focus?: readonly string[]): string {
  if (typeof value === 'string') return shortString(value);
  if (value === null || typeof value !== 'object') return JSON.stringify(value);
  if (Array.isArray(value)) {
    const isLong = value.length > LONGEST_LIST;
    const items = (isLong ? value.slice(0, 2) : value).map((item) => shortened(item, focus));
    return `[${[...items, ...(isLong ? [`<${value.length} items in all>`] : [])].join(', ')}]`;
  }
  const kept = focus ? membersAbout(value, focus) : Object.entries(value);
  const members = kept.map(([key, item]) => `${shortString(key)}: ${shortened(item, focus)}`);
  const more = Object.keys(value).length - kept.length;
  return `{${[...members, ...(more > 0 ? [`<${more} more>`] : [])].join(', ')}}`;
}

function shortString(text: string): string {
  const characters = [...text];
  const longest = new Set(characters).size === 1 ? LONGEST_FILLER : LONGEST_STRING;
  return JSON.stringify(characters.length > longest ? `<${characters.length} characters>` : text);
}

/** The members that the subject names, or else those that hold its last name, or else the first. */
function membersAbout(object: JsonObject, focus: readonly string[]): [string, Json][] {
  const members = Object.entries(object);
  const named = members.filter(([key]) => focus.includes(key));
  if (named.length > 0) return named;
  const holders = members.filter(([, item]) => holds(item, focus.at(-1) ?? ''));
  return (holders.length > 0 ? holders : members).slice(0, MOST_BYSTANDERS);
}

function holds(value: Json, key: string): boolean {
  if (value === null || typeof value !== 'object') return false;
  return Object.hasOwn(value, key) || Object.values(value).some((item) => holds(item, key));
}
