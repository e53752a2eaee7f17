import { EVENT_ID, getScalarValue, parseEvents, SCALAR_STYLE, YAMLException } from 'js-yaml';
import type { Event } from 'js-yaml';
import { Flaw } from '../flaw.ts';
import { MAX_DEPTH, tooDeep } from '../limits.ts';
import type { Parsed } from '../parsed.ts';
import { hasMoreValues } from './check-size.ts';
import { severalDocuments } from './several-documents.ts';
import { syntaxFlaw } from './syntax-flaw.ts';
import { readsAsPlain } from './tags.ts';
import { ValueBuilder } from './value-builder.ts';

/** Beyond these, `yaml` would need a gigabyte and many seconds. */
const LENIENT_LIMITS = { characters: 10_000_000, values: 400_000 };
const ABSENT = -1;

/** With js-yaml, which is fast; what only its strictness refuses is read with `yaml`. */
export function parseYaml(text: string): Parsed | Promise<Parsed> {
  const events = eventsOf(text);
  return events instanceof YAMLException ? secondOpinion(text, events) : build(text, events);
}

function eventsOf(text: string): Event[] | YAMLException {
  try {
    // The parser counts a scalar, and a look-ahead for a key, as levels.
    return parseEvents(text, { maxDepth: MAX_DEPTH + 3 });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    if (error.reason.includes('maxDepth')) throw tooDeep(error.mark?.position);
    return error;
  }
}

async function secondOpinion(text: string, refusal: YAMLException): Promise<Parsed> {
  const { characters, values } = LENIENT_LIMITS;
  const isTooLarge = text.length > characters || hasMoreValues(text, values);
  const lenient = isTooLarge ? undefined : await import('./parse-leniently.ts');
  const outcome = lenient?.parseLeniently(text);
  if (outcome && !(outcome instanceof Flaw)) return outcome;
  throw syntaxFlaw(text, refusal, outcome);
}

function build(text: string, events: readonly Event[]): Parsed {
  const builder = new ValueBuilder(text);
  let [depth, offset, hasRoot] = [0, 0, false];
  // A callback is optimised once for all files, and a loop again for each large one.
  events.forEach((event) => {
    if (event.type === EVENT_ID.DOCUMENT) return;
    if (event.type === EVENT_ID.POP) {
      if (depth === 0) return;
      depth--;
      builder.close();
      return;
    }
    const isScalar = event.type === EVENT_ID.SCALAR;
    const start = isScalar ? event.valueStart : 'start' in event ? event.start : event.anchorStart;
    // A block scalar starts on the line after its `|`.
    if (start !== ABSENT)
      offset = isScalar && event.style > SCALAR_STYLE.DOUBLE_QUOTED ? start - 1 : start;
    if (depth === 0) {
      if (start === ABSENT) return;
      if (hasRoot) throw severalDocuments(text, offset);
      hasRoot = true;
    }
    const anchor =
      event.anchorStart === ABSENT ? undefined : text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) {
      builder.alias(anchor ?? '', offset);
      return;
    }
    const plain =
      event.tagStart === ABSENT
        ? undefined
        : readsAsPlain(text.slice(event.tagStart, event.tagEnd), event.tagStart);
    if (isScalar) {
      builder.scalar(
        getScalarValue(text, event),
        plain ?? event.style === SCALAR_STYLE.PLAIN,
        offset,
        anchor,
      );
    } else {
      depth++;
      builder.open(event.type === EVENT_ID.SEQUENCE, offset, anchor);
    }
  });
  return builder.finish();
}
