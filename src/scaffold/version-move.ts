import { GateError } from '../errors/gate-error.ts';

const VERSION = /^v?(\d[\w.+-]{0,63})$/i;
const NUMBERED = /^v?(\d+)(?:\.(\d+))?(?:\.(\d+))?(?:[-+][A-Za-z][\w.+-]*)?$/i;
/** `v1`, `v1.52` or `v1beta1`. */
const SEGMENT = /^(v)(\d+)((?:\.\d+)*)(?:(?:alpha|beta)\d*)?$/i;

/** The step from a spec's version to the next, and what it does to URLs and file names. */
export class VersionMove {
  readonly from: string | undefined;
  /** The new `info.version`. */
  readonly to: string;
  /** `v2`: what tells the new files from the old. */
  readonly label: string;
  readonly #target: number[] | undefined;

  constructor(from: string | undefined, wanted: string) {
    const bare = VERSION.exec(wanted)?.[1];
    if (!bare) {
      throw new GateError(
        `--to ${JSON.stringify(wanted)} is not a version. Give one such as 2.0.0.`,
      );
    }
    const [current, target] = [numbersOf(from), numbersOf(bare)];
    const zeros = /^[\d.]+$/.test(bare) && current && target ? current.length - target.length : 0;
    const prefix = /^v(?=\d)/i.exec(from ?? '')?.[0] ?? '';
    this.from = from;
    this.to = prefix + bare + '.0'.repeat(Math.max(0, zeros));
    this.label = `v${target ? target.slice(0, target[0] === 0 ? 2 : 1).join('.') : bare}`;
    this.#target = target;
    if (this.to === from || (current && target && !isNextMajor(current, target))) {
      const example = current ? `${(current[0] ?? 0) + 1}.0.0` : 'a later one';
      throw new GateError(
        `--to ${wanted} is not a later major version than the spec's ${from}. Give ${example}.`,
      );
    }
  }

  /**
   * What becomes of each version segment that a spec's URLs have. Those of its current major version
   * move; where it has none, the highest does, if that is lower than the new one.
   */
  segmentMoves(segments: Iterable<string>): Map<string, string> {
    const all = [...new Set(segments)];
    const target = this.#target;
    if (!target) {
      const same = all.filter(
        (segment) => this.from && [this.from, `v${this.from}`].includes(segment),
      );
      return new Map(same.map((it) => [it, it === this.from ? this.to : `v${this.to}`]));
    }
    const majors = all.flatMap((segment) => SEGMENT.exec(segment)?.[2] ?? []).map(Number);
    const major = majors.find((it) => it === numbersOf(this.from)?.[0]) ?? Math.max(...majors);
    const moves = all.flatMap((segment): [string, string][] => {
      const [, v, first, rest = ''] = SEGMENT.exec(segment) ?? [];
      if (Number(first) !== major || major > (target[0] ?? 0)) return [];
      const numbers = rest.split('.').map((_, index) => target[index] ?? 0);
      return [[segment, `${v}${numbers.join('.')}`]];
    });
    return new Map(moves.filter(([before, after]) => before !== after));
  }

  /** A file or folder name with its version moved: `api.v1.yaml` gives `api.v2.yaml`. */
  renamed(name: string): string | undefined {
    const moved = name.replace(/(?<![a-z\d])v\d+(?:\.\d+)*(?![a-z\d])/i, this.label);
    return moved === name ? undefined : moved;
  }
}

function numbersOf(version: string | undefined): number[] | undefined {
  const parts = NUMBERED.exec(version ?? '')?.slice(1);
  return parts?.filter((part) => part !== undefined).map(Number);
}

/** Below 1.0.0 the minor number counts as the major. */
function isNextMajor(
  [major = 0, minor = 0]: number[],
  [next = 0, nextMinor = 0]: number[],
): boolean {
  return next > major || (next === 0 && major === 0 && nextMinor > minor);
}
