import type { Change } from '../compare/change.ts';
import { marksOf } from '../compare/compare-marks.ts';
import type { Policy } from './policy.ts';
import type { Rule } from './rule.ts';
import { isGated, isLower, knownLevel, type Stability, stabilityAt } from './stability.ts';
import { formatDay, utcDay } from './utc-day.ts';

/** The rule of rules/lifecycle.yml that applies, with the values for its wording. */
export interface Outcome {
  readonly rule: string;
  readonly details: Change['details'];
}

/** What an element's lifecycle is judged by. */
export interface Terms {
  readonly today: number;
  /** The element's level in the baseline. */
  readonly level: Stability;
  readonly deprecation: Policy['deprecation'];
}

/** The days of notice that the config asks for. */
export function noticeOf({ level, deprecation }: Terms): number {
  if (!isGated(level)) return 0;
  return level === 'beta' ? deprecation.daysBeta : deprecation.daysStable;
}

/**
 * Judges a change of `compareMarks`. Null where the marks mean the same on both sides; undefined
 * for a change that its own rule decides.
 */
export function outcomeOfMarks(change: Change, terms: Terms): Outcome | null | undefined {
  switch (change.kind) {
    case 'deprecated':
    case 'sunset-changed':
      return sunsetOutcome(change, terms);
    case 'stability-changed':
      return stabilityOutcome(change, terms.level);
    case 'migration-note-changed': {
      const phrase = phraseOf(change.old.marks.note, change.new.marks.note);
      return { rule: change.kind, details: { phrase } };
    }
    default:
      return undefined;
  }
}

/** Judges the removal of what the baseline deprecated. Undefined where `rule` stands. */
export function outcomeOfRemoval(change: Change, rule: Rule, terms: Terms): Outcome | undefined {
  const { deprecated, sunset } = marksOf(change.removed ?? []);
  if (!deprecated || rule.severity === 'PATCH') return undefined;
  const day = utcDay(sunset);
  if (day !== undefined) {
    return terms.today < day
      ? { rule: 'removed-before-sunset', details: { sunset: formatDay(day) } }
      : {
          rule: 'deprecated-element-removed',
          details: { sunset: formatDay(day), phrase: 'after-sunset' },
        };
  }
  if (sunset === undefined && noticeOf(terms) === 0) {
    return { rule: 'deprecated-element-removed', details: {} };
  }
  if (rule.severity !== 'MAJOR') return undefined;
  const phrase = sunset === undefined ? undefined : 'unreadable';
  return { rule: 'removed-without-sunset', details: { sunset, phrase } };
}

function sunsetOutcome(change: Change, terms: Terms): Outcome | null {
  const [from, to] = [textOf(change.details.from), textOf(change.details.to)];
  const [was, is] = [utcDay(from), utcDay(to)];
  const isNew = change.kind === 'deprecated';
  const isDeprecated =
    isNew || [change.new, change.old, ...ownPlaces(change)].some((place) => place.marks.deprecated);
  const days = isDeprecated ? noticeOf(terms) : 0;
  const outcome = (rule: string, phrase?: string): Outcome => ({
    rule,
    details: {
      from: was === undefined ? from : formatDay(was),
      to: is === undefined ? to : formatDay(is),
      days,
      earliest: formatDay(terms.today + days),
      phrase,
    },
  });

  if (!isNew && is !== undefined && is === was) return null;
  if (to !== undefined && is === undefined) return outcome('sunset-unreadable');
  if (was !== undefined && is !== undefined && is < was) return outcome('sunset-brought-forward');
  if (days > 0 && is === undefined) return outcome('sunset-missing');
  if (days > 0 && is !== undefined && is < terms.today + days) return outcome('sunset-too-soon');
  if (isDeprecated && is === undefined && was !== undefined && terms.today < was) {
    return outcome('sunset-removed');
  }
  if (isNew) return outcome('deprecated', to === undefined ? undefined : 'with-sunset');
  return outcome('sunset-changed', phraseOf(from, to));
}

function ownPlaces({ site, member }: Change): Change['site']['new'] {
  return member ? [] : site.new;
}

function stabilityOutcome(change: Change, from: Stability): Outcome | null {
  const written = textOf(change.details.to);
  if (written !== undefined && !knownLevel(written)) {
    return { rule: 'stability-changed', details: { from, to: written, phrase: 'unknown' } };
  }
  const to = stabilityAt([change.new]) ?? 'stable';
  if (to === from) return null;
  const isLowered = isGated(from) && isLower(to, from);
  return { rule: isLowered ? 'stability-lowered' : 'stability-changed', details: { from, to } };
}

function phraseOf(from: string | undefined, to: string | undefined): string | undefined {
  if (from === undefined) return 'added';
  return to === undefined ? 'dropped' : undefined;
}

function textOf(value: Change['details'][string]): string | undefined {
  return value === undefined ? undefined : String(value);
}
