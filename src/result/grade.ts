import type { Grade, Severity } from './result.ts';

export interface Graded {
  readonly severity: Severity;
  readonly caution: boolean;
}

/** The worst first. */
export const GRADES: readonly Grade[] = ['major', 'caution', 'minor', 'patch'];

export const SEVERITY_OF_GRADE: Readonly<Record<Grade, Graded>> = {
  major: { severity: 'MAJOR', caution: false },
  caution: { severity: 'MINOR', caution: true },
  minor: { severity: 'MINOR', caution: false },
  patch: { severity: 'PATCH', caution: false },
};

export function gradeOf({ severity, caution }: Graded): Grade {
  if (severity === 'MINOR') return caution ? 'caution' : 'minor';
  return severity === 'MAJOR' ? 'major' : 'patch';
}
