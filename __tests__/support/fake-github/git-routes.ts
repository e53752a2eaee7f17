import { gitBytes } from './git.ts';
import { Refusal } from './refusal.ts';

const GIT = '/repos/:owner/:name/git';

function readRef({ repo, params }) {
  if (repo.git(['for-each-ref', '--count=1']) === '') {
    throw new Refusal(409, 'Git Repository is empty.');
  }
  const sha = repo.resolve(`refs/${params.ref}`);
  if (!sha) throw new Refusal(404, 'Not Found');
  return [200, { ref: `refs/${params.ref}`, object: { type: 'commit', sha } }];
}

function readCommit({ repo, params: { sha } }) {
  const [tree, parents, ...message] = repo
    .git(['log', '-1', '--format=%T%n%P%n%B', sha])
    .split('\n');
  const parentIds = parents.split(' ').flatMap((id) => (id ? { sha: id } : []));
  return [200, { sha, tree: { sha: tree }, parents: parentIds, message: message.join('\n') }];
}

function readTree({ repo, params: { sha }, query }) {
  const listing = repo.git(['ls-tree', query.has('recursive') ? '-rtz' : '-z', sha]);
  const tree = [...listing.matchAll(/(\d+) (\w+) (\w+)\t([^\0]+)\0/g)].map(
    ([, mode, type, id, path]) => ({ path, mode, type, sha: id }),
  );
  return [200, { sha, tree, truncated: false }];
}

function readBlob({ repo, params: { sha } }) {
  const bytes = gitBytes(repo.path, ['cat-file', 'blob', sha]);
  const content = bytes.toString('base64').replace(/.{60}/g, '$&\n');
  return [200, { sha, size: bytes.length, encoding: 'base64', content }];
}

function createTree({ repo, body }) {
  const present = new Set(body.base_tree ? repo.files(body.base_tree) : []);
  const entries = body.tree.map(({ path, mode, sha, content }) => {
    if ((sha === undefined) === (content === undefined)) {
      throw new Refusal(422, 'Must supply either tree.sha or tree.content');
    }
    if (sha === null && !present.has(path)) throw new Refusal(422, 'GitRPC::BadObjectState');
    return { path, mode, sha: content === undefined ? sha : repo.writeBlob(content) };
  });
  return [201, { sha: repo.writeTree(body.base_tree, entries) }];
}

function createRef({ repo, body }) {
  if (repo.resolve(body.ref)) throw new Refusal(422, 'Reference already exists');
  repo.git(['update-ref', body.ref, body.sha]);
  return [201, { ref: body.ref, object: { type: 'commit', sha: body.sha } }];
}

function updateRef({ repo, params, body }) {
  const ref = `refs/${params.ref}`;
  if (!repo.resolve(ref)) throw new Refusal(422, 'Reference does not exist');
  if (repo.protectedBranches.has(params.ref.replace(/^heads\//, ''))) {
    throw new Refusal(422, `Protected branch update failed for ${ref}.`);
  }
  if (!body.force && !repo.isAncestor(ref, body.sha)) {
    throw new Refusal(422, 'Update is not a fast forward');
  }
  repo.git(['update-ref', ref, body.sha]);
  return [200, { ref, object: { type: 'commit', sha: body.sha } }];
}

const createBlob = ({ repo, body }) => [
  201,
  { sha: repo.writeBlob(Buffer.from(body.content, body.encoding)) },
];

const createCommit = ({ repo, body }) => [
  201,
  { sha: repo.writeCommit(body.tree, body.parents, body.message) },
];

export const GIT_ROUTES = [
  [`GET ${GIT}/ref/*ref`, 'contents:read', readRef],
  [`GET ${GIT}/commits/:sha`, 'contents:read', readCommit],
  [`GET ${GIT}/trees/:sha`, 'contents:read', readTree],
  [`GET ${GIT}/blobs/:sha`, 'contents:read', readBlob],
  [`POST ${GIT}/blobs`, 'contents:write', createBlob],
  [`POST ${GIT}/trees`, 'contents:write', createTree],
  [`POST ${GIT}/commits`, 'contents:write', createCommit],
  [`POST ${GIT}/refs`, 'contents:write', createRef],
  [`PATCH ${GIT}/refs/*ref`, 'contents:write', updateRef],
];
