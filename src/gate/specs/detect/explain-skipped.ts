import type { SkippedSpec, SkipReason } from '../../../result/result.ts';
import { code, type Prose } from '../../../text/code.ts';
import { listed } from '../../../text/counted.ts';
import { groupBy } from '../../../text/group-by.ts';

/** `%` stands for the spec that is checked instead. */
const REASONS: Record<SkipReason, string> = {
  'not-product': 'among tests, examples, clients, build output or vendored code',
  'no-operations': 'no operations',
  symlink: 'another name of %, through a symlink',
  template: 'a template of %',
  archived: 'an archived or legacy version of %',
  client: "a client's copy of %",
  'client-side': 'a client-side schema',
  documentation: 'a documentation copy of %',
  bundle: 'a bundle of %',
  part: 'a part of %',
  copy: 'the same API as %',
  'one-spec-only': 'a `file:` baseline or `test-file` is set for the other specs',
  unreadable: 'unreadable, as a warning explains',
};

/** One line for each reason, and for each spec that is checked instead. */
export function explainSkipped(skipped: readonly SkippedSpec[]): Prose[] {
  const groups = groupBy(skipped, ({ reason, instead = '' }) =>
    REASONS[reason].replace('%', () => code(instead)),
  );
  return [...groups].map(
    ([why, specs]) => `Not checked: ${listed(specs, 3, ({ spec }) => code(spec))} (${why}).`,
  );
}
