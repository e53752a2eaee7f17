import { findBaseline } from '../../src/source/git/find-baseline.ts';
import { Repository } from '../../src/source/git/repository.ts';
import { GIT_ENV } from './git-repo.ts';

export async function withRepository(clone, use, { env, github } = {}) {
  const repository = new Repository(clone.path, { env: { ...GIT_ENV, ...env }, github });
  try {
    return await use(repository);
  } finally {
    await repository.close();
  }
}

/** The baseline's name, and the text of `spec.yaml` there. */
export function baselineOf(clone, query = {}, options = {}) {
  const read = async (repository) => {
    const { revision, notes } = await findBaseline(repository, {
      baseline: 'latest-tag',
      ...query,
    });
    const spec = (await revision?.tree.read('spec.yaml'))?.toString();
    return { name: revision?.name, spec, notes };
  };
  return withRepository(clone, read, options);
}
