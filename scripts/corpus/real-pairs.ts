import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The corpus is kept beside the checkout, since its specs belong to their publishers. */
export const CORPUS = resolve(
  process.env.CONTRACT_GATE_CORPUS ??
    fileURLToPath(new URL('../../../shared/corpus', import.meta.url)),
);

const ROOT_FILES = {
  twilio: 'openapi.yaml',
  stripe: 'openapi.yaml',
  'github-rest': 'openapi.json',
  digitalocean: 'DigitalOcean-public.v2.yaml',
  docker: 'swagger.yaml',
  adyen: 'openapi.yaml',
  'github-graphql': 'schema.graphql',
};

export type PairName = keyof typeof ROOT_FILES;

export const PAIR_NAMES = Object.keys(ROOT_FILES) as PairName[];
export const OPENAPI_PAIRS = PAIR_NAMES.filter((name) => name !== 'github-graphql');

export interface RealPair {
  name: PairName;
  /** Holds old/ and new/. */
  folder: string;
  rootFile: string;
  /** The absolute paths of the two root files. */
  old: string;
  new: string;
}

/** A pair of published specs, unpacked outside the checkout on first use. */
export function realPair(name: PairName): RealPair {
  const archive = join(CORPUS, 'real', `${name}.tar.gz`);
  if (!existsSync(archive)) {
    throw new Error(`${archive} is missing. Set CONTRACT_GATE_CORPUS to the corpus folder.`);
  }
  const cache = join(tmpdir(), 'contract-gate-corpus');
  const folder = join(cache, `${name}-${statSync(archive).size}`);
  if (!existsSync(folder)) {
    mkdirSync(cache, { recursive: true });
    const scratch = mkdtempSync(`${folder}-`);
    execFileSync('tar', ['-xzf', archive, '-C', scratch]);
    renameSync(scratch, folder);
  }
  const rootFile = ROOT_FILES[name];
  return {
    name,
    folder,
    rootFile,
    old: join(folder, 'old', rootFile),
    new: join(folder, 'new', rootFile),
  };
}
