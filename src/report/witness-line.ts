import type { Witness } from '../contract/witness.ts';
import { code, type Prose } from '../text/code.ts';
import type { Json } from '../text/json.ts';

const LONGEST_STRING = 64;
const LONGEST_FILLER = 16;
const LONGEST_LIST = 6;
const LONGEST_VALUE = 800;

const LABELS: Record<Witness['acceptedBy'], string> = {
  old: 'Was valid, now rejected',
  new: 'Now possible, was not valid',
  both: 'A query that shows it',
};

/** A counterexample for people to read: long strings and lists give way to their size. */
export function witnessLine(witness: Witness): { label: string; text: Prose } {
  const { value, language, variables } = witness;
  const shown = language && typeof value === 'string' ? value : shortened(value);
  const extra = variables === undefined ? '' : ` with ${code(shortened(variables), LONGEST_VALUE)}`;
  return { label: LABELS[witness.acceptedBy], text: code(shown, LONGEST_VALUE) + extra };
}

function shortened(value: Json): string {
  if (typeof value === 'string') {
    const characters = [...value];
    const longest = new Set(characters).size === 1 ? LONGEST_FILLER : LONGEST_STRING;
    return JSON.stringify(
      characters.length > longest ? `<${characters.length} characters>` : value,
    );
  }
  if (value === null || typeof value !== 'object') return JSON.stringify(value);
  if (!Array.isArray(value)) {
    const members = Object.entries(value).map(
      ([key, item]) => `${shortened(key)}: ${shortened(item)}`,
    );
    return `{${members.join(', ')}}`;
  }
  if (value.length <= LONGEST_LIST) return `[${value.map(shortened).join(', ')}]`;
  return `[${value.slice(0, 2).map(shortened).join(', ')}, <${value.length} items in all>]`;
}
