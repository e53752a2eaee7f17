import { changedFiles } from '../github/changed-files.ts';
import { ownReviewComments, type OwnComment } from '../github/own-comments.ts';
import { createReview, updateReviewComment, type DiffLine } from '../github/review.ts';
import { renderFindingComment } from '../report/markdown-finding.ts';
import type { Finding } from '../result/result.ts';
import { DiffPlaces } from './diff-places.ts';
import type { Publication } from './publication.ts';
import { shortHash } from './use.ts';
import type { PullRequest } from './workflow.ts';

interface Remark {
  readonly spec: string;
  readonly finding: Finding;
}

// More would bury the review, and run into the limit on writes a minute.
const MOST_COMMENTS = 30;
const WITHDRAWN = 'This is no longer reported as a MAJOR change.';

/** Comments once on each MAJOR line of the diff, and keeps the earlier comments true. */
export async function postReview(to: Publication, pull: PullRequest, root: string): Promise<void> {
  const { client, use, outcome, workflow } = to;
  const { specs, verdict } = outcome.result;
  if (specs.length === 0) return;
  const prefix = `<!-- contract-gate use=${use.key} finding=`;
  const remarks = new Map<string, Remark>();
  for (const { spec, findings } of specs) {
    for (const finding of findings.filter(({ severity }) => severity === 'MAJOR')) {
      remarks.set(`${prefix}${shortHash([spec, finding.id])} -->`, { spec, finding });
    }
  }
  const bodyOf = (marker: string): string => {
    const finding = remarks.get(marker)?.finding;
    const text = finding ? renderFindingComment(finding) : WITHDRAWN;
    return to.log.redact(`${marker}\n${text}`.trimEnd());
  };

  const own = await ownReviewComments(client, pull.number);
  const earlier = own.filter(({ body }) => body.startsWith(prefix));
  // After an error, a finding may be missing only because its spec was not reached.
  const known = earlier.filter((comment) => verdict !== null || remarks.has(markerOf(comment)));
  const untrue = known.filter((comment) => comment.body !== bodyOf(markerOf(comment)));
  for (const comment of untrue.slice(0, MOST_COMMENTS)) {
    await updateReviewComment(client, comment.id, bodyOf(markerOf(comment)));
  }

  const posted = new Set(earlier.map(markerOf));
  const room = MOST_COMMENTS - [...posted].filter((marker) => remarks.has(marker)).length;
  const fresh = [...remarks].filter(
    ([marker, { finding }]) => !posted.has(marker) && !finding.onBaseBranch,
  );
  if (fresh.length === 0 || room <= 0) return;

  const places = new DiffPlaces(client, root, await changedFiles(client, pull.number));
  const comments: (DiffLine & { body: string })[] = [];
  for (const [marker, { spec, finding }] of fresh) {
    const baseline = outcome.baselineFiles.get(spec)?.get(finding.evidence.old.file);
    const place = await places.of(finding.evidence, baseline);
    if (place) comments.push({ ...place, body: bodyOf(marker) });
    if (comments.length === room) break;
  }
  if (comments.length === 0) return;
  const body = `contract-gate found MAJOR changes on these lines. See [the report](${workflow.runUrl}).`;
  await createReview(client, pull.number, { commit: pull.head, body, comments });
}

function markerOf({ body }: OwnComment): string {
  return body.slice(0, body.indexOf('-->') + '-->'.length);
}
