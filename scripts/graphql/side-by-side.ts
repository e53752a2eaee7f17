// node scripts/graphql/side-by-side.ts [--runs N] [--cli FILE]
// Times the built CLI and GraphQL Inspector on GitHub's schema, as whole processes, taking turns.
// Needs `npm ci --prefix scripts/graphql`, and a machine that is doing nothing else.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { cleanEnvironment, withLoopbackGithub } from '../../__tests__/support/run-cli.ts';
import { realPair } from '../corpus/real-pairs.ts';

const { values } = parseArgs({
  options: {
    runs: { type: 'string', default: '9' },
    cli: { type: 'string', default: join(import.meta.dirname, '../../dist/cli.js') },
  },
});
const pair = realPair('github-graphql');
const REPORT_USAGE = `data:text/javascript,process.on('exit',()=>console.error(JSON.stringify(process.resourceUsage())))`;

const tools = [
  {
    name: 'contract-gate diff --format json',
    args: [values.cli, 'diff', pair.old, pair.new, '--format', 'json'],
    count: (output) => output.specs[0].findings.length,
  },
  {
    name: '@graphql-inspector/core',
    args: [join(import.meta.dirname, 'inspector.js'), pair.old, pair.new],
    count: (output) => output.length,
  },
].map((tool) => ({ ...tool, samples: [] }));

function measure({ name, args, count }, env) {
  const start = performance.now();
  const options = { env, cwd: pair.folder, maxBuffer: 2 ** 28 };
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', REPORT_USAGE, ...args],
    options,
  );
  const wall = performance.now() - start;
  if (stdout.length === 0) throw new Error(`${name} gave no result:\n${stderr}`);
  const usage = JSON.parse(String(stderr).trim().split('\n').at(-1));
  const cpu = (usage.userCPUTime + usage.systemCPUTime) / 1000;
  return { wall, cpu, memory: usage.maxRSS / 1024, reported: count(JSON.parse(String(stdout))) };
}

await withLoopbackGithub((url) => {
  for (const tool of tools) measure(tool, cleanEnvironment(url));
  for (let run = 0; run < Number(values.runs); run++) {
    for (const tool of tools) tool.samples.push(measure(tool, cleanEnvironment(url)));
  }
});

const median = ({ samples }, key) =>
  Math.round(samples.map((sample) => sample[key]).sort((a, b) => a - b)[samples.length >> 1]);
console.log(`Median of ${values.runs}, Node ${process.version}\n`);
console.log('| Tool | Wall (ms) | CPU (ms) | Peak memory (MB) | Reported |\n|---|---|---|---|---|');
for (const tool of tools) {
  const cells = ['wall', 'cpu', 'memory', 'reported'].map((key) => median(tool, key));
  console.log(`| ${tool.name} | ${cells.join(' | ')} |`);
}
if (median(tools[0], 'wall') > median(tools[1], 'wall')) {
  console.error('contract-gate was slower than Inspector.');
  process.exitCode = 1;
}
