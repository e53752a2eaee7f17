import { posix, win32 } from 'node:path';
import { GateError } from '../errors/gate-error.ts';
import type { Document } from '../source/document.ts';
import { escapeToken } from '../text/pointer.ts';
import type { Config } from './config-schema.ts';
import { parseConfig } from './parse-config.ts';

/** A valid config whose paths, written relative to `folder`, start at the top of the repository. */
export function readConfig(document: Document, folder: string): Config {
  const config = parseConfig(document);
  const path = (written: string, pointer: string): string =>
    fromTop(written, folder) ?? refuse(document, pointer, written);

  /** Moves every text within a value: one path, a list of them, or a mapping to either. */
  function moved<Value>(value: Value, pointer: string): Value {
    if (typeof value === 'string') return path(value, pointer) as Value;
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map((v, i) => moved(v, `${pointer}/${i}`)) as Value;
    const entry = ([key, item]: [string, unknown]): unknown[] => [
      key,
      moved(item, `${pointer}/${escapeToken(key)}`),
    ];
    return Object.fromEntries(Object.entries(value).map(entry)) as Value;
  }

  const { baseline, consumers, sdk } = config;
  return {
    ...config,
    spec: moved(config.spec, '/spec'),
    baseline: baseline?.replace(/^file:(.+)/s, (_, to: string) => `file:${path(to, '/baseline')}`),
    'report-path': moved(config['report-path'], '/report-path'),
    'test-file': moved(config['test-file'], '/test-file'),
    'scenario-set': moved(config['scenario-set'], '/scenario-set'),
    migrations: config.migrations?.map((note, index) => ({
      ...note,
      spec: moved(note.spec, `/migrations/${index}/spec`),
    })),
    consumers: consumers && {
      registry: moved(consumers.registry, '/consumers/registry'),
      pacts: moved(consumers.pacts, '/consumers/pacts'),
      documents: moved(consumers.documents, '/consumers/documents'),
      provider:
        typeof consumers.provider === 'object'
          ? Object.fromEntries(
              Object.entries(consumers.provider).map(([spec, name]) => [
                path(spec, `/consumers/provider/${escapeToken(spec)}`),
                name,
              ]),
            )
          : consumers.provider,
    },
    sdk: sdk && {
      ...sdk,
      spec: moved(sdk.spec, '/sdk/spec'),
      output: moved(sdk.output, '/sdk/output'),
    },
  };
}

/** Undefined for a path that is absolute, climbs above the top, or enters .git. */
function fromTop(written: string, folder: string): string | undefined {
  const negation = written.startsWith('!') ? '!' : '';
  const path = written.slice(negation.length);
  const joined = posix.join(folder, path).replace(/(?<=.)\/$/, '');
  const leaves = win32.isAbsolute(path) || /(?:^|[\\/])(?:\.\.|\.git)(?:[\\/]|$)/i.test(joined);
  return leaves ? undefined : negation + joined;
}

function refuse(document: Document, pointer: string, written: string): never {
  const cause = `${JSON.stringify(written)} leads outside the repository's files.`;
  throw new GateError(`${cause} A path in the config must be relative, and stay inside.`, {
    file: document.file,
    line: document.lines([pointer]).get(pointer),
  });
}
