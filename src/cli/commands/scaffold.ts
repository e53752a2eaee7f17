import { relative, resolve, sep } from 'node:path';
import { scaffoldStep } from '../../gate/scaffold-step.ts';
import { printable } from '../../text/printable.ts';
import { openSession, type SessionFlags } from '../open-session.ts';
import { printResult, printWarning } from '../print.ts';

export interface ScaffoldFlags extends SessionFlags {
  readonly to: string;
  readonly out?: string | undefined;
  readonly migration?: string | undefined;
  readonly baseline?: string | undefined;
  readonly tagPattern?: string | undefined;
}

/** `contract-gate scaffold`: writes the next major version's spec and its MIGRATION.md. */
export async function runScaffold(spec: string | undefined, flags: ScaffoldFlags): Promise<number> {
  const { settings, environment } = await openSession(flags, {
    spec: spec === undefined ? undefined : [spec],
    baseline: flags.baseline,
    tagPattern: flags.tagPattern,
  });
  const fromRoot = (path: string | undefined): string | undefined =>
    path && relative(settings.root, resolve(path)).split(sep).join('/');
  const shown = (path: string): string => relative('.', resolve(settings.root, path));

  const next = await scaffoldStep(settings, environment, {
    to: flags.to,
    out: fromRoot(flags.out) || undefined,
    migration: fromRoot(flags.migration) || undefined,
  });
  next.warnings.forEach(printWarning);
  const { size } = next.files;
  const lines = [
    `Wrote ${shown(next.spec)} (version ${next.version}${size > 1 ? `, ${size} files` : ''})`,
    ...[...next.moved].map(([from, to]) => `  moved    ${from} -> ${to}`),
    ...next.removed.map(({ verb, path }) => `  removed  ${verb} ${path}`),
    `Wrote ${shown(next.guide)}`,
  ];
  await printResult(lines.map((line) => `${printable(line)}\n`).join(''));
  return 0;
}
