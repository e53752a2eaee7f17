// Generates the suite of each real spec, type-checks it, and counts the operations that have a happy path.
import { STRICTEST, typeCheck, withProject } from '../../__tests__/testgen/support/project.ts';
import { OPENAPI_PAIRS } from '../corpus/real-pairs.ts';
import { generateSuite } from './generate-suite.ts';
import { specsToCheck } from './specs.ts';

const MOST_SECONDS = 15;
const LEAST_SHARE = 0.95;
const FLAGS = [...STRICTEST, '--skipLibCheck', '--module', 'nodenext', 'contract.test.ts'];
const HAPPY_PATH = /^ {2}it\(.*: responds [23]/m;

const rows = [];
for (const { name, path } of specsToCheck(OPENAPI_PAIRS)) {
  await withProject({ packages: ['@jest/globals'] }, async (folder: string) => {
    const { text, seconds } = await generateSuite(path, folder, 'jest');
    const groups = (text.match(/^describe\([^]*?^\}\);$/gm) ?? []).filter(
      (group) => !group.includes('(a webhook, '),
    );
    const lacking = groups.filter((group) => !HAPPY_PATH.test(group));
    const start = performance.now();
    const checked = await typeCheck(folder, FLAGS);
    rows.push({
      spec: name,
      operations: groups.length,
      'with a happy path': groups.length - lacking.length,
      tests: text.match(/^ {2}it(\(|\.(skip|given|anonymous))/gm)?.length,
      MB: Number((text.length / 1e6).toFixed(1)),
      'generate s': Number(seconds.toFixed(1)),
      'tsc s': Number(((performance.now() - start) / 1000).toFixed(1)),
    });
    for (const group of lacking) console.log(`${name}: ${/it\.skip\((.*), \(\)/.exec(group)?.[1]}`);
    const failures = [
      seconds >= MOST_SECONDS && `took ${MOST_SECONDS} s or more`,
      !(1 - lacking.length / groups.length >= LEAST_SHARE) && 'has too few happy paths',
      checked.code !== 0 && `does not type-check:\n${checked.output.slice(0, 2000)}`,
    ];
    for (const failure of failures.filter(Boolean)) {
      console.error(`FAILED: ${name} ${failure}`);
      process.exitCode = 1;
    }
  });
}
console.table(rows);
