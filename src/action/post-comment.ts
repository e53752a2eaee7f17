import { COMMENT_LIMIT, createComment, deleteComment, updateComment } from '../github/comment.ts';
import { ownComments, type OwnComment } from '../github/own-comments.ts';
import type { Result } from '../result/result.ts';
import type { Prose } from '../text/code.ts';
import { formatMarker, parseMarker, type CommentMarker } from './comment-marker.ts';
import { framedReport } from './framed-report.ts';
import type { Publication } from './publication.ts';
import type { PullRequest } from './workflow.ts';

type MarkedComment = OwnComment & CommentMarker;

/** Keeps one comment for each use of the action, and makes none while there is nothing to say. */
export async function postComment(
  { client, workflow, use, outcome, log }: Publication,
  pull: PullRequest,
  { notes, mayCreate }: { notes: readonly Prose[]; mayCreate: boolean },
): Promise<void> {
  const { runId, runUrl } = workflow;
  const marker = { ...use, runId, commit: pull.head, isError: outcome.result.verdict === null };
  const marked = (await ownComments(client, pull.number)).flatMap((comment) => {
    const found = parseMarker(comment.body);
    return found ? { ...comment, ...found } : [];
  });
  const [existing = predecessor(marked, marker), ...doubles] = marked.filter(
    ({ key }) => key === use.key,
  );
  if (existing && existing.runId > runId && existing.commit !== pull.head) {
    log.info('The comment is left as it is: it is about a later push.');
    return;
  }
  if (!existing && !(mayCreate && isWorthAComment(outcome.result))) return;

  const body = log.redact(
    framedReport(outcome, {
      limit: COMMENT_LIMIT,
      wholeReport: `The whole report is in the [run's summary](${runUrl}).`,
      firstLine: formatMarker(marker),
      notes: [...notes, `<sub>For ${pull.head.slice(0, 7)}, by [this run](${runUrl}).</sub>`],
    }).trimEnd(),
  );
  if (!existing) await createComment(client, pull.number, body);
  else if (existing.body !== body) await updateComment(client, existing.id, body);
  // Two runs at once can each have made one.
  for (const { id } of doubles) await deleteComment(client, id);
}

/** A mistake in the step's inputs, or its mending, changes the key but must not orphan the comment. */
function predecessor(comments: MarkedComment[], marker: CommentMarker): MarkedComment | undefined {
  const [only, ...others] = comments.filter(({ step }) => step === marker.step);
  const isEarlier = only && others.length === 0 && only.runId < marker.runId;
  return isEarlier && (only.isError || marker.isError) ? only : undefined;
}

function isWorthAComment({ verdict, specs, configChanged }: Result): boolean {
  return (
    verdict === null ||
    configChanged !== undefined ||
    specs.some((spec) => spec.baseline === null || spec.findings.length > 0)
  );
}
