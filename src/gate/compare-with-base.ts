import { isAbsolute, posix } from 'node:path';
import { configCandidates } from '../config/find-config.ts';
import type { Settings } from '../config/settings.ts';
import { GateError } from '../errors/gate-error.ts';
import type { Finding } from '../result/result.ts';
import { findBase } from '../source/git/find-base.ts';
import type { Repository, Revision } from '../source/git/repository.ts';
import { code } from '../text/code.ts';
import { baselineFileOf } from './baseline/baseline-file-of.ts';
import type { GateEnvironment } from './environment.ts';
import { judgePair } from './judge-pair.ts';
import type { GatedSpec, Judged } from './judge-specs.ts';
import { loadAtRevision } from './load-at-revision.ts';
import { loadContract } from './load-contract.ts';
import { sameFiles } from './same-files.ts';
import { withExports } from './spec-command/export-specs.ts';
import { counterparts } from './specs/counterparts.ts';
import { rootFiles } from './specs/spec-source.ts';

export interface BaseFacts {
  /** The config's path, when the change edits, adds or deletes it. */
  configChanged?: string | undefined;
  readonly warnings: string[];
}

interface Context {
  readonly repository: Repository;
  readonly settings: Settings;
  readonly environment: GateEnvironment;
  readonly base: Revision;
}

/**
 * Tells what the change under review did from what its base branch had already: sets
 * `onBaseBranch` on MAJOR findings. The verdict does not depend on it, so a failure is a warning.
 */
export async function compareWithBase(
  repository: Repository,
  { specs }: Judged,
  settings: Settings,
  environment: GateEnvironment,
): Promise<BaseFacts> {
  const facts: BaseFacts = { warnings: [] };
  const { event = {} } = environment;
  const isKnown = event.baseBranch ?? event.baseCommit;
  if (isKnown === undefined && settings.baseline !== 'base-branch') return facts;
  try {
    const context = { repository, settings, environment, base: await findBase(repository, event) };
    facts.configChanged = await changedConfig(context);
    await noticeEditedBaseline(specs, context);
    for (const spec of specs.filter(({ result }) => result.counts.major > 0)) {
      const isBaseline = spec.pair.old?.commit === context.base.commit;
      const known = new Set(isBaseline ? [] : (await majorsAtBase(spec, context)).map(identity));
      for (const finding of majorsOf(spec)) finding.onBaseBranch = known.has(identity(finding));
    }
  } catch (error) {
    if (!(error instanceof GateError)) throw error;
    facts.warnings.push(`Could not tell what the base branch has already: ${error.message}`);
  }
  return facts;
}

async function changedConfig({ repository, settings, base }: Context): Promise<string | undefined> {
  const { config, directory } = settings;
  if (config !== undefined && isAbsolute(config)) return undefined;
  // A nearer config that the change deletes was in force at the base.
  const candidates = configCandidates(directory);
  const position = config === undefined ? candidates.length : candidates.indexOf(config);
  const nearer = candidates.slice(0, Math.max(position, 0));
  for (const file of config === undefined ? nearer : [config, ...nearer]) {
    if (!(await sameFiles(repository.workTree, base.tree, [file]))) return file;
  }
  return undefined;
}

async function noticeEditedBaseline(specs: readonly GatedSpec[], context: Context): Promise<void> {
  const path = baselineFileOf(context.settings);
  if (path === undefined || isAbsolute(path)) return;
  for (const { old, result } of specs) {
    // One that the base lacks is new, or is made by the workflow.
    if (!old || !(await context.base.tree.read(old.file))) continue;
    if (await sameFiles(context.repository.workTree, context.base.tree, old.files)) continue;
    const file = code(posix.normalize(old.file));
    result.notices.push(`This change also edits the baseline ${file}, so it can hide a break.`);
  }
}

async function majorsAtBase(spec: GatedSpec, context: Context): Promise<Finding[]> {
  const { repository, settings, environment } = context;
  const base = await withExports(repository, context.base, settings, environment);
  const [source] = await counterparts(repository, base, [spec.pair.source], settings);
  if (!source) return [];
  const files = [...new Set([...spec.current.files, ...rootFiles(source)])];
  if (await sameFiles(repository.workTree, base.tree, files)) return majorsOf(spec);
  const loading = loadContract(base.tree, source, { baseline: true });
  const { contract } = await loadAtRevision(base.name, loading);
  const terms = { baseline: null, policy: settings.policy, today: environment.today };
  return majorsOf(await judgePair(spec.old, contract, { ...terms, witnesses: false }));
}

function majorsOf({ result }: Pick<GatedSpec, 'result'>): Finding[] {
  return result.findings.filter(({ severity }) => severity === 'MAJOR');
}

/** A limit that the base lowered and the change lowers further has one id, and is still news. */
function identity({ id, finding, operations }: Finding): string {
  return `${id} ${operations.length} ${finding}`;
}
