// Gates a real FastAPI application, with the very lines that the gate's own error proposes.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { after, before, test } from 'node:test';
import { parse } from 'yaml';
import {
  GitRepo,
  removeTemporaryFolders,
  temporaryFolder,
} from '../../__tests__/support/git-repo.ts';
import { runCli } from '../../__tests__/support/run-cli.ts';

const FASTAPI = 'fastapi==0.168.4';
const app = (fields) => `from fastapi import FastAPI
from pydantic import BaseModel

api = FastAPI(title="Shop")

class Order(BaseModel):
    ${fields.join('\n    ')}

@api.get("/orders/{order_id}")
def read_order(order_id: int) -> Order: ...
`;
const PROJECT = `[project]\nname = "shop"\nversion = "1.0.0"\ndependencies = ["${FASTAPI}"]\n`;
const venv = temporaryFolder();
const env = { PATH: join(venv, 'bin') + delimiter + process.env.PATH };
const pip = (...args) => execFileSync(join(venv, 'bin/pip'), ['install', '--quiet', ...args]);

before(() => {
  execFileSync('python3', ['-m', 'venv', venv]);
  pip(FASTAPI);
});
after(removeTemporaryFolders);

function cloneWith(module, fields) {
  const origin = GitRepo.create();
  origin.release('v1.0.0', {
    'pyproject.toml': PROJECT,
    [module]: app(['id: int', 'total: float']),
  });
  origin.commit({ [module]: app(fields) });
  return origin.checkout().path;
}

async function findings(cwd, spec, command) {
  const flags = ['--no-report', '--format', 'json', '--spec-command', command];
  const { stdout } = await runCli(['check', spec, ...flags], { cwd, env });
  const { errors, specs } = JSON.parse(stdout);
  return errors ?? specs[0].findings.map(({ severity, rule }) => `${severity} ${rule}`);
}

for (const [fields, expected] of [
  [['id: int'], ['MAJOR response-property-removed']],
  [['id: int', 'total: float', 'note: str'], ['MINOR response-property-added']],
]) {
  test(`the proposed lines find: ${expected}`, async () => {
    const cwd = cloneWith('shop/main.py', fields);
    const { stderr } = await runCli(['check', '--no-report'], { cwd, env });
    const inputs = parse(stderr.slice(stderr.indexOf('  with:'))).with;
    assert.deepEqual(await findings(cwd, inputs.spec, inputs['spec-command']), expected);
  });
}

test("an editable install of the work tree does not stand in for the release's code", async () => {
  const cwd = cloneWith('src/shop/main.py', ['id: int']);
  pip('--editable', cwd);
  const code = 'import json; from shop.main import api; print(json.dumps(api.openapi()))';
  const found = await findings(cwd, 'openapi.json', `python -c '${code}' > openapi.json`);
  assert.deepEqual(found, ['MAJOR response-property-removed']);
});
