// Each gives an event for runAction, as of the repository's present state.

export function pullRequestEvent(repo, pull, { name = 'pull_request', baseSha } = {}) {
  const [base, head] = [pull.base, pull.head].map((branch) => repo.resolve(`refs/heads/${branch}`));
  const ref = `refs/pull/${pull.number}/merge`;
  const side = (branch, sha, fullName) => ({ ref: branch, sha, repo: { full_name: fullName } });
  const payload = {
    action: 'synchronize',
    number: pull.number,
    pull_request: {
      number: pull.number,
      state: pull.state,
      head: side(pull.head, head, pull.fork ? 'contributor/fork' : repo.fullName),
      base: side(pull.base, baseSha ?? base, repo.fullName),
    },
  };
  if (name === 'pull_request_target') return { ...at(repo, 'refs/heads/main'), name, payload };
  return { repo, name, ref, sha: repo.merge(ref, base, head), head, payload };
}

export function mergeGroupEvent(repo, pull) {
  const baseRef = `refs/heads/${pull.base}`;
  const base = repo.resolve(baseRef);
  const ref = `refs/heads/gh-readonly-queue/${pull.base}/pr-${pull.number}-${base}`;
  const sha = repo.merge(ref, base, repo.resolve(pull.head));
  const group = { head_sha: sha, head_ref: ref, base_sha: base, base_ref: baseRef };
  const payload = { action: 'checks_requested', merge_group: group };
  return { repo, name: 'merge_group', ref, sha, payload };
}

/** `ref` is in full: `refs/heads/main` or `refs/tags/v1.0.0`. */
export function pushEvent(repo, ref) {
  return { ...at(repo, ref), name: 'push', payload: { ref, after: repo.resolve(ref) } };
}

export function releaseEvent(repo, tag) {
  const payload = { action: 'published', release: { tag_name: tag, target_commitish: 'main' } };
  return { ...at(repo, `refs/tags/${tag}`), name: 'release', payload };
}

export function dispatchEvent(repo, ref) {
  return { ...at(repo, ref), name: 'workflow_dispatch', payload: { ref, inputs: null } };
}

const at = (repo, ref) => ({ repo, ref, sha: repo.resolve(ref) });
