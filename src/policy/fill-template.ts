import type { Change } from '../compare/change.ts';
import { code, type Prose } from '../text/code.ts';
import { own } from '../text/json.ts';

const LONGEST_LIST = 12;

/**
 * A rule's text with each `{name}` outside backticks filled in: by `prose` as it is, or by `values`,
 * where text becomes a code span, a number stays plain and nothing is "none".
 */
export function fillTemplate(
  template: string,
  values: Change['details'],
  prose: Readonly<Record<string, Prose>> = {},
): Prose {
  if (!template.includes('{')) return template;
  return template.replace(/`[^`]*`|\{(\w+)\}/g, (span, name?: string) =>
    name === undefined ? span : (own(prose, name) ?? shown(own(values, name))),
  );
}

function shown(value: Change['details'][string]): Prose {
  if (typeof value === 'number') return String(value);
  if (typeof value === 'string') return code(value);
  if (value === undefined || value.length === 0) return 'none';
  const first = value.slice(0, LONGEST_LIST).map((item) => code(item));
  const more = value.length - first.length;
  return more > 0 ? `${first.join(', ')} and ${more} more` : first.join(', ');
}
