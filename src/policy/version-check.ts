import type { Bump, VersionCheck } from '../result/result.ts';

const SEMVER =
  /^(v?)(0|[1-9]\d{0,14})\.(0|[1-9]\d{0,14})\.(0|[1-9]\d{0,14})(-[\w.-]+)?(?:\+[\w.-]+)?$/;
/** From here on, a first number is a year or a date, as in 2024.10.1. */
const FIRST_YEAR = 1900;
const POSITIONS = { major: 0, minor: 1, patch: 2 };

interface Version {
  readonly prefix: string;
  readonly numbers: readonly number[];
  readonly isPrerelease: boolean;
}

/** Compares the bump that the findings call for with the change in `info.version`. */
export function checkVersion(
  old: string | undefined,
  current: string | undefined,
  bump: Bump,
): VersionCheck {
  const written = { old: old ?? null, new: current ?? null };
  const [from, to] = [parse(old), parse(current)];
  if (!from || !to) return { ...written, proposed: null, shortfall: false };
  if (bump === 'none') return { ...written, proposed: written.old, shortfall: false };
  const least = from.isPrerelease ? from.numbers : bumped(from.numbers, POSITIONS[bump]);
  const difference = least.map((n, at) => (to.numbers[at] ?? 0) - n).find((n) => n !== 0) ?? 0;
  return {
    ...written,
    proposed: from.prefix + least.join('.'),
    shortfall: difference < 0 || old === current,
  };
}

/** Below 1.0.0 each kind of change moves one place to the right, as a caret range reads it. */
function bumped(numbers: readonly number[], position: number): number[] {
  const leadingZeros = numbers[0] === 0 ? 1 + Number(numbers[1] === 0) : 0;
  const raised = Math.min(position + leadingZeros, POSITIONS.patch);
  return numbers.map((n, at) => (at > raised ? 0 : n + Number(at === raised)));
}

function parse(text: string | undefined): Version | undefined {
  const match = SEMVER.exec(text?.trim() ?? '');
  if (!match || Number(match[2]) >= FIRST_YEAR) return undefined;
  const numbers = match.slice(2, 5).map(Number);
  return { prefix: match[1] ?? '', numbers, isPrerelease: match[5] !== undefined };
}
