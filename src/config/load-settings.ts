import { realpathSync, statSync } from 'node:fs';
import { posix, relative, resolve, sep } from 'node:path';
import { brokerAccess } from '../consumers/broker-access.ts';
import { GateError } from '../errors/gate-error.ts';
import type { Document } from '../source/document.ts';
import { parseDocument } from '../source/parse-document.ts';
import { isInside, repositoryRoot } from '../source/repository-root.ts';
import { treeAround } from '../source/tree-around.ts';
import { findConfig } from './find-config.ts';
import { mergeSettings } from './merge-settings.ts';
import type { Options } from './options.ts';
import type { Settings } from './settings.ts';

/** `home` is the folder whose repository and config count, where that is not the working one. */
export async function loadSettings(
  options: Options,
  env: Readonly<Record<string, string | undefined>>,
  home?: string,
): Promise<Settings> {
  const cwd = existingFolder(options.cwd ?? '.');
  const start = home === undefined ? cwd : existingFolder(home);
  const root = repositoryRoot(start) ?? start;
  const path = (given: string): string => fromTop(root, resolve(cwd, given));
  const directory = fromTop(root, start);

  // As with ESLint, a config that is named starts its paths at the working directory.
  const named = options.config === undefined ? undefined : path(options.config);
  const file = named ?? findConfig(root, directory);
  const folder = named === undefined && file !== undefined ? posix.dirname(file) : directory;
  const document = file === undefined ? undefined : await documentAt(root, file);
  const config = document ? (await import('./read-config.ts')).readConfig(document, folder) : {};

  const settings = mergeSettings({
    place: { root, directory, config: file, warnings: document?.warnings ?? [] },
    options: withPaths(options, path),
    config,
  });
  return {
    ...settings,
    pactBroker: brokerAccess(options.pactBroker ?? {}, env),
    sign: { ...settings.sign, keyId: env.GPG_KEY_ID || settings.sign.keyId },
  };
}

function existingFolder(path: string): string {
  try {
    if (statSync(path).isDirectory()) return realpathSync(path);
  } catch {
    // Whatever the cause, the cure is the same.
  }
  throw new GateError('there is no such folder. Check the working directory.', { file: path });
}

/** A path outside the root stays absolute. */
function fromTop(root: string, absolute: string): string {
  const inside = isInside(root, absolute) ? absolute : throughSymlinks(root, absolute);
  return (inside === undefined ? absolute : relative(root, inside) || '.').split(sep).join('/');
}

/** The root may be typed through a symlink, as /tmp is on macOS. */
function throughSymlinks(root: string, absolute: string): string | undefined {
  const parts = absolute.split(sep);
  for (let length = 2; length <= parts.length; length++) {
    try {
      const real = realpathSync(parts.slice(0, length).join(sep));
      if (isInside(root, real)) return resolve(real, ...parts.slice(length));
    } catch {
      return undefined;
    }
  }
  return undefined;
}

async function documentAt(root: string, file: string): Promise<Document> {
  const side = treeAround(file, root);
  const bytes = await side.tree.read(side.file);
  if (bytes === undefined) {
    throw new GateError('there is no such config file. Create it, or correct the path.', { file });
  }
  return parseDocument(file, bytes);
}

function withPaths(options: Options, path: (given: string) => string): Options {
  const optional = (given: string | undefined): string | undefined => given && path(given);
  const glob = (given: string): string =>
    given.startsWith('!') ? `!${path(given.slice(1))}` : path(given);
  return {
    ...options,
    spec: options.spec?.length ? options.spec.map(glob) : undefined,
    baseline: options.baseline?.replace(/^file:(.+)/s, (_, to: string) => `file:${path(to)}`),
    reportPath: options.reportPath && path(options.reportPath),
    testFile: optional(options.testFile),
    scenarios: optional(options.scenarios),
    consumers: optional(options.consumers),
    pacts: options.pacts?.length ? options.pacts.map(glob) : undefined,
  };
}
