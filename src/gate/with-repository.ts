import type { Settings } from '../config/settings.ts';
import { Repository } from '../source/git/repository.ts';
import type { GateEnvironment } from './environment.ts';

/** No git process or scratch folder outlives `use`. */
export async function withRepository<Value>(
  { root }: Pick<Settings, 'root'>,
  { env, github, log }: GateEnvironment,
  use: (repository: Repository) => Promise<Value>,
): Promise<Value> {
  const repository = new Repository(root, { env, github, log });
  try {
    return await use(repository);
  } finally {
    await repository.close();
  }
}
