import { posix } from 'node:path';
import type { Outline } from './outline.ts';

export interface SdlFile {
  readonly path: string;
  readonly outline: Outline;
  /** The folder of the package that it belongs to. */
  readonly project: string;
}

/**
 * Sorts SDL files into schemas. Within a project, a file goes with the nearest file that defines a
 * type that it uses or extends. Files from which no server could start (shared scalars, a library
 * of types) are lent to each schema that needs them, and so never join two schemas into one.
 */
export function groupFiles(files: readonly SdlFile[]): string[][] {
  const needs = dependenciesOf(files);
  const leaders = new Map(files.map((file) => [file, file]));
  const leaderOf = (file: SdlFile): SdlFile => {
    let leader = file;
    while (leaders.get(leader) !== leader) leader = leaders.get(leader) ?? leader;
    leaders.set(file, leader);
    return leader;
  };
  const entries = files.filter(({ outline }) => outline.isEntry);
  for (const entry of entries) {
    for (const needed of closure([entry], needs)) {
      const isPeer = needed.outline.isEntry && needed.project === entry.project;
      if (isPeer) leaders.set(leaderOf(entry), leaderOf(needed));
    }
  }
  const seeds = new Map<SdlFile, SdlFile[]>();
  for (const entry of entries) {
    if (!seeds.get(leaderOf(entry))?.push(entry)) seeds.set(leaderOf(entry), [entry]);
  }
  const groups = joinModules([...seeds.values()]).map((seed) => closure(seed, needs));
  const taken = new Set(groups.flatMap((group) => [...group]));
  const strays = files.filter((file) => !taken.has(file));
  return groups.map((group) => {
    const folders = new Set([...group].map(({ path }) => posix.dirname(path)));
    const projects = new Set([...group].map(({ project }) => project));
    const belongs = (file: SdlFile): boolean =>
      (needs.get(file) ?? []).some((needed) => group.has(needed))
        ? projects.has(file.project)
        : folders.has(posix.dirname(file.path));
    const all = closure([...group, ...strays.filter(belongs)], needs);
    return [...all].map(({ path }) => path).sort();
  });
}

/** Modules of one project are one schema unless they define the same thing, as two versions do. */
function joinModules(modules: readonly SdlFile[][]): SdlFile[][] {
  const schemas: { files: SdlFile[]; claims: Set<string> }[] = [];
  for (const files of modules) {
    const claims = files.flatMap(({ outline }) => [...outline.claims]);
    let schema = schemas.findLast((one) => one.files[0]?.project === files[0]?.project);
    if (!schema || claims.some((claim) => schema?.claims.has(claim))) {
      schemas.push((schema = { files: [], claims: new Set() }));
    }
    for (const file of files) schema.files.push(file);
    for (const claim of claims) schema.claims.add(claim);
  }
  return schemas.map(({ files }) => files);
}

function dependenciesOf(files: readonly SdlFile[]): Map<SdlFile, SdlFile[]> {
  const definers = new Map<string, SdlFile[]>();
  for (const file of files) {
    for (const name of file.outline.defines) {
      if (!definers.get(name)?.push(file)) definers.set(name, [file]);
    }
  }
  const needsOf = (file: SdlFile): SdlFile[] => {
    const { defines, uses, extends: extended } = file.outline;
    const found = (name: string, onlyOwn: boolean): SdlFile[] => {
      const all = definers.get(name) ?? [];
      const own = all.filter(({ project }) => project === file.project);
      return nearest(file, own.length > 0 || onlyOwn ? own : all);
    };
    const unknown = [...uses].filter((name) => !defines.has(name) && !extended.has(name));
    return [
      ...unknown.flatMap((name) => found(name, false)),
      ...[...extended].flatMap((name) => found(name, true)),
    ];
  };
  return new Map(files.map((file) => [file, [...new Set(needsOf(file))]]));
}

function nearest({ path }: SdlFile, candidates: readonly SdlFile[]): SdlFile[] {
  if (candidates.length < 2) return [...candidates];
  const shared = candidates.map((other) => commonFolder([path, other.path]).replace(/^\.$/, ''));
  const longest = shared.reduce((most, folder) => Math.max(most, folder.length), 0);
  return candidates.filter((_, index) => shared[index]?.length === longest).slice(0, 1);
}

function closure(start: SdlFile[], needs: ReadonlyMap<SdlFile, SdlFile[]>): Set<SdlFile> {
  const reached = new Set(start);
  for (const file of reached) for (const needed of needs.get(file) ?? []) reached.add(needed);
  return reached;
}

/** The deepest folder that holds all the files; `.` for the top. */
export function commonFolder(paths: readonly string[]): string {
  let folder = posix.dirname(paths[0] ?? '.');
  const holdsAll = (): boolean => paths.every((path) => path.startsWith(`${folder}/`));
  while (folder !== '.' && folder !== '/' && !holdsAll()) folder = posix.dirname(folder);
  return folder;
}
