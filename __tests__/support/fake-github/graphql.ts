import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../product.ts';
import { authorise, checkCommentBody, Refusal } from './refusal.ts';

const SCHEMA = join(ROOT, 'node_modules/@octokit/graphql-schema/schema.json');
let schema;

/** Validates and runs a query against GitHub's published schema. Errors come with HTTP 200. */
export async function runGraphql(repositories, viewer, { query, variables }) {
  const { buildClientSchema, graphql } = await import('graphql');
  schema ??= buildClientSchema(JSON.parse(readFileSync(SCHEMA, 'utf8')), { assumeValid: true });
  const rootValue = resolvers(repositories, viewer);
  const { data, errors } = await graphql({
    schema,
    source: query,
    rootValue,
    variableValues: variables,
  });
  const listed = errors?.map((error) => ({ type: error.originalError?.type, ...error.toJSON() }));
  return { data, errors: listed };
}

function resolvers(repositories, viewer) {
  function editable(list, id) {
    for (const repo of repositories.values()) {
      const comments = repo.pulls.map((pull) => pull[list]).find((all) => all.some(hasId(id)));
      if (!comments) continue;
      authorise(viewer, repo, 'pull-requests:write');
      return comments;
    }
    throw new Refusal(404, `Could not resolve to a node with the global id of '${id}'`);
  }
  function update(list, id, body) {
    checkCommentBody(body);
    editable(list, id).find(hasId(id)).body = body;
    return {};
  }
  return {
    repository({ owner, name }) {
      const repo = repositories.get(`${owner}/${name}`);
      authorise(viewer, repo, 'metadata:read');
      return {
        pullRequest: ({ number }) => pullNode(repo, repo.pulls[number - 1], viewer),
        ref: ({ qualifiedName }) => refNode(repo, qualifiedName, viewer),
      };
    },
    updateIssueComment: ({ input }) => update('comments', input.id, input.body),
    updatePullRequestReviewComment: ({ input }) =>
      update('reviewComments', input.pullRequestReviewCommentId, input.body),
    deleteIssueComment({ input }) {
      const comments = editable('comments', input.id);
      comments.splice(comments.findIndex(hasId(input.id)), 1);
      return {};
    },
    createCommitOnBranch({ input }) {
      const repo = repositories.get(input.branch.repositoryNameWithOwner);
      authorise(viewer, repo, 'contents:write');
      return { commit: { oid: commitOnBranch(repo, input) } };
    },
  };
}

const hasId = (id) => (comment) => comment.id === id;

function connection(nodes, { first, after }) {
  if (!(first <= 100)) throw new Refusal(422, 'Give `first`, up to 100.', 'EXCESSIVE_PAGINATION');
  const end = Number(after ?? 0) + first;
  const pageInfo = { hasNextPage: end < nodes.length, endCursor: String(end) };
  return { nodes: nodes.slice(end - first, end), pageInfo };
}

function pullNode(repo, pull, viewer) {
  authorise(viewer, repo, 'pull-requests:read');
  if (!pull) throw new Refusal(404, 'Could not resolve to a PullRequest.');
  const node = ({ id, body, author }) => ({ id, body, viewerDidAuthor: author === viewer.login });
  const thread = (comment) => ({ comments: (page) => connection([node(comment)], page) });
  return {
    comments: (page) => connection(pull.comments.map(node), page),
    reviewThreads: (page) => connection(pull.reviewComments.map(thread), page),
  };
}

function refNode(repo, ref, viewer) {
  authorise(viewer, repo, 'contents:read');
  const history = (page) => connection(commitsOf(repo, ref), page);
  return repo.resolve(ref) && { target: { __typename: 'Commit', history } };
}

function commitsOf(repo, ref) {
  const log = repo.git(['log', '-z', '--format=%H %B', ref]);
  const signature = { __typename: 'GpgSignature', wasSignedByGitHub: true };
  return [...log.matchAll(/(\w+) ([^\0]*)\0/g)].map(([, oid, message]) => ({
    oid,
    message: message.trimEnd(),
    signature: repo.signedCommits.has(oid) ? signature : null,
  }));
}

function commitOnBranch(repo, { branch: { branchName }, expectedHeadOid, message, fileChanges }) {
  const tip = repo.resolve(`refs/heads/${branchName}`);
  if (!tip) throw new Refusal(404, 'Branch not found');
  if (repo.protectedBranches.has(branchName)) {
    const text = `protected branch '${branchName}' check failed: Changes must be made through a pull request.`;
    throw new Refusal(422, text, 'BRANCH_PROTECTION_RULE_VIOLATION');
  }
  if (tip !== expectedHeadOid) {
    const text = `Expected branch to point to "${expectedHeadOid}" but it did not.  Pull and try again.`;
    throw new Refusal(409, text, 'STALE_DATA');
  }
  const { additions = [], deletions = [] } = fileChanges;
  const files = [
    ...additions.map(({ path, contents }) => [path, Buffer.from(contents, 'base64')]),
    ...deletions.map(({ path }) => [path, null]),
  ];
  if (new Map(files).size < files.length) throw new Refusal(422, 'Paths must be unique');
  if (deletions.some(({ path }) => repo.read(tip, path) === undefined)) {
    throw new Refusal(404, 'A path was requested for deletion which does not exist');
  }
  const commit = repo.commit(branchName, Object.fromEntries(files), {
    message: `${message.headline}\n\n${message.body ?? ''}`,
  });
  repo.signedCommits.add(commit);
  return commit;
}
