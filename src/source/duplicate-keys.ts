import { formatPlace, GateError } from '../errors/gate-error.ts';
import { code } from '../text/code.ts';
import { canonical } from '../text/json.ts';
import { MAX_DUPLICATE_KEYS } from './limits.ts';
import type { DuplicateKey, Parsed } from './parsed.ts';

const WORDING = /^(?:info|description|summary|title|examples?|externalDocs|tags|\$comment|x-.*)$/;
const MEANINGFUL = /^x-(?:sunset|stability|migration|nullable|extensible-enum|webhooks|deprec)/;
/** Maps whose keys are names that the author chose, so that `description` there is no wording. */
const NAMED =
  /^(?:properties|patternProperties|dependent\w+|\$defs|definitions|schemas|parameters|responses|requestBodies|headers|security\w+|callbacks|webhooks|pathItems|encoding|mapping|variables|scopes)$/;
const SHOWN = 10;

/**
 * Refuses a file with a duplicate key. A baseline cannot be mended, so there it is a warning,
 * provided that the verdict is the same whichever of the two values counts.
 */
export function checkDuplicateKeys(
  file: string,
  text: string,
  { duplicates, outline }: Parsed,
  baseline: boolean,
): string[] {
  if (duplicates.length === 0) return [];
  const cause = ({ path, earlier }: DuplicateKey): string =>
    `duplicate key ${code(path.at(-1) ?? '')}, first on line ${outline.lineOf(earlier())}.`;
  const lenient = baseline && duplicates.length <= MAX_DUPLICATE_KEYS;
  const isClosed = lenient && isSelfContained(text);
  const fatal = duplicates.find(
    (duplicate) =>
      !lenient || !(isHarmless(duplicate) || (isClosed && isUnusedComponent(duplicate.path, text))),
  );
  if (fatal) {
    const cure = baseline
      ? 'It is unclear which value the baseline means. Set `baseline` to a later commit or to a mended copy (`file:<path>`).'
      : 'It is unclear which value is meant. Remove or rename one.';
    throw new GateError(`${cause(fatal)} ${cure}`, { file, line: outline.lineOf(fatal.entry) });
  }
  return duplicates.slice(0, SHOWN).map((duplicate) => {
    const place = formatPlace({ file, line: outline.lineOf(duplicate.entry) });
    return `${place}: ${cause(duplicate)} The last value was used; the verdict does not depend on it.`;
  });
}

function isHarmless(duplicate: DuplicateKey): boolean {
  if (isWording(duplicate.path)) return true;
  const [earlier, later] = duplicate.values().map(canonical);
  return earlier === later;
}

function isWording(path: readonly string[]): boolean {
  let isName = false;
  for (const key of path) {
    if (!isName && WORDING.test(key) && !MEANINGFUL.test(key)) return true;
    isName = !isName && NAMED.test(key);
  }
  return false;
}

function isUnusedComponent(path: readonly string[], text: string): boolean {
  const [section, kind] = path;
  const name = section === 'definitions' ? kind : section === 'components' ? path[2] : undefined;
  if (!name || !/^[\w.-]+$/.test(name) || kind === 'securitySchemes') return false;
  return !text.includes(`/${name}`);
}

/** Whether only pointers in this very text lead to its components: no other file, no mapping. */
function isSelfContained(text: string): boolean {
  const isRoot = /^[ \t]*["']?(?:openapi|swagger)["']?\s*:|[{,]"(?:openapi|swagger)":/m.test(text);
  return isRoot && !/discriminator|\$(?:id|anchor|dynamic)|\$ref["']?\s*:(?!\s*["']#\/)/.test(text);
}
