// Runs consumer tests against Pact's own mock server, so that the library writes the pact files
// in __tests__/fixtures/consumers/pacts. With --check, fails when those files are stale instead.
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.env.PACT_DO_NOT_TRACK = 'true';
const { runConsumers } = await import('./consumers.js');

const fixtures = fileURLToPath(
  new URL('../../__tests__/fixtures/consumers/pacts', import.meta.url),
);
const contents = (folder) =>
  JSON.stringify(
    readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]),
  );

const written = mkdtempSync(join(tmpdir(), 'pacts-'));
try {
  await runConsumers(written);
  const count = readdirSync(written).length;
  if (!process.argv.includes('--check')) {
    rmSync(fixtures, { recursive: true, force: true });
    cpSync(written, fixtures, { recursive: true });
    console.log(`Wrote ${count} pact files.`);
  } else if (contents(written) === contents(fixtures)) {
    console.log(`The ${count} pact files are what Pact writes.`);
  } else {
    console.error('The pact files are stale. Run: node scripts/pact/write-pacts.js');
    process.exitCode = 1;
  }
} finally {
  rmSync(written, { recursive: true });
}
