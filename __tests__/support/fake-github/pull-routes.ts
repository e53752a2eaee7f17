import { randomUUID } from 'node:crypto';
import { pullDiff, rowAt } from './pull-diff.ts';
import { checkCommentBody, Refusal } from './refusal.ts';

const REPO = '/repos/:owner/:name';
const MOST_FILES = 3000;

function pullOf({ repo, params }) {
  const pull = repo.pulls[params.number - 1];
  if (!pull) throw new Refusal(404, 'Not Found');
  return pull;
}

function pageOf(items, query) {
  const size = Math.min(Number(query.get('per_page') ?? 30), 100);
  const start = (Number(query.get('page') ?? 1) - 1) * size;
  return items.slice(start, start + size);
}

const pullJson = ({ repo, serverUrl }, pull) => ({
  number: pull.number,
  state: pull.state,
  title: pull.title,
  body: pull.body,
  merged_at: pull.mergedAt ?? null,
  html_url: `${serverUrl}/${repo.fullName}/pull/${pull.number}`,
  head: { ref: pull.head, sha: pull.headSha ?? repo.resolve(`refs/heads/${pull.head}`) },
  base: { ref: pull.base },
});

function listPulls(call) {
  const { repo, params, query } = call;
  const fits = (name, value) => (query.get(name) ?? value) === value;
  const pulls = repo.pulls.filter(
    ({ state, head, base }) =>
      [state, 'all'].includes(query.get('state') ?? 'open') &&
      fits('head', `${params.owner}:${head}`) &&
      fits('base', base),
  );
  return [200, pageOf(pulls.toReversed(), query).map((pull) => pullJson(call, pull))];
}

function createPull(call) {
  const { repo, body } = call;
  const same = ({ state, head, base }) =>
    state === 'open' && head === body.head && base === body.base;
  if (repo.pulls.some(same)) throw new Refusal(422, 'A pull request already exists');
  if (!repo.resolve(body.head) || repo.isAncestor(body.head, body.base)) {
    throw new Refusal(422, `No commits between ${body.base} and ${body.head}`);
  }
  return [201, pullJson(call, repo.openPull(body))];
}

const updatePull = (call) => [200, pullJson(call, Object.assign(pullOf(call), call.body))];

const listFiles = (call) => [
  200,
  pageOf(pullDiff(call.repo, pullOf(call)).slice(0, MOST_FILES), call.query),
];

function createComment(call) {
  const { body } = call.body;
  checkCommentBody(body);
  const comment = { id: randomUUID(), author: call.viewer.login, body };
  pullOf(call).comments.push(comment);
  return [201, { node_id: comment.id, body }];
}

function createReview(call) {
  const pull = pullOf(call);
  const { event, body, commit_id: commit, comments = [] } = call.body;
  if (event !== 'COMMENT') throw new Refusal(422, 'The workflow token can only comment');
  checkCommentBody(body);
  const files = pullDiff(call.repo, pull, commit);
  const placed = comments.map((comment) => {
    checkCommentBody(comment.body);
    const row = rowAt(files, comment);
    if (row === undefined) throw new Refusal(422, 'Line could not be resolved');
    return { id: randomUUID(), author: call.viewer.login, ...comment, row };
  });
  pull.reviews.push({ body, commit });
  pull.reviewComments.push(...placed);
  return [200, { id: pull.reviews.length, state: 'COMMENTED' }];
}

function createStatus({ repo, params: { sha }, body }) {
  const { state, description = '', target_url: url } = body;
  const faults = {
    'No commit found for SHA': repo.resolve(sha) !== sha,
    'state is not included in the list': !/^(error|failure|pending|success)$/.test(state),
    'description is too long (maximum is 140 characters)': description.length > 140,
    "description doesn't accept 4-byte Unicode": /[\u{10000}-\u{10ffff}]/u.test(description),
    'target_url must use http(s) scheme': url && !/^https?:/.test(url),
  };
  const fault = Object.keys(faults).find((message) => faults[message]);
  if (fault) throw new Refusal(422, fault);
  repo.statuses.push({ sha, context: 'default', ...body });
  return [201, body];
}

const combinedStatus = ({ repo, params, query }) => [
  200,
  { sha: params.sha, statuses: pageOf(repo.statusesOf(params.sha), query) },
];

const readRepository = ({ repo }) => [200, { full_name: repo.fullName, default_branch: 'main' }];

export const PULL_ROUTES = [
  [`GET ${REPO}`, 'metadata:read', readRepository],
  [`GET ${REPO}/pulls`, 'pull-requests:read', listPulls],
  [`POST ${REPO}/pulls`, 'pull-requests:write', createPull],
  [`PATCH ${REPO}/pulls/:number`, 'pull-requests:write', updatePull],
  [`GET ${REPO}/pulls/:number/files`, 'pull-requests:read', listFiles],
  [`POST ${REPO}/pulls/:number/reviews`, 'pull-requests:write', createReview],
  [`POST ${REPO}/issues/:number/comments`, 'pull-requests:write', createComment],
  [`POST ${REPO}/statuses/:sha`, 'statuses:write', createStatus],
  [`GET ${REPO}/commits/:sha/status`, 'statuses:read', combinedStatus],
];
