import { GitRepo, removeTemporaryFolders } from '../support/git-repo.ts';
import { runCli } from '../support/run-cli.ts';

afterAll(removeTemporaryFolders);

const ROOT_FILE = 'my api/Café.YAML';
const root = (version) => `swagger: "2.0"
info: { title: Café, version: "${version}" }
paths:
  /orders:
    post:
      description: { $ref: à propos.md }
      parameters: [{ name: body, in: body, schema: { $ref: "./cr%C3%A8me.JSON#/Order" } }]
      responses:
        "200": { description: "“Créé”", schema: { type: string, enum: ["2024-01-31"] } }
`;
const order = (limit) => `{
  "Order": {
    "properties": {
      "numéro": {
        "type": "string",
        "maxLength": ${limit}
      }
    }
  }
}
`;
const files = (version, limit) => ({
  [ROOT_FILE]: root(version),
  'my api/crème.JSON': order(limit),
  'my api/à propos.md': 'Prix en €.\n',
});

const legacy = (text) =>
  Buffer.from(text.replace('“', '\x93').replace('”', '\x94').replace('€', '\x80'), 'latin1');
const VARIANTS = {
  'a byte-order mark and CRLF': (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'Windows-1252': legacy,
  'unquoted values and a merge key': (text) =>
    text.replace(/"([\d.-]+)"/g, '$1').replace('{ type: string,', '{ <<: &text { type: string },'),
};

/** The names of the files that the root refers to are decomposed, as macOS may write them. */
function inVariant(clean, variant) {
  const nameOf = (name) => (name === ROOT_FILE ? name : name.normalize('NFD'));
  return Object.fromEntries(
    Object.entries(clean).map(([name, text]) => [nameOf(name), variant(text)]),
  );
}

describe.each(['the tag', 'the work tree'])('in %s', (side) => {
  test.each(Object.keys(VARIANTS))('%s: the same finding, at the same lines', async (name) => {
    const [old, current] = [files('1.10', 500), files('1.20', 80)];
    const repo = GitRepo.create();
    repo.release('v1.10.0', side === 'the tag' ? inVariant(old, VARIANTS[name]) : old);
    repo.write({ 'my api': null });
    repo.write(side === 'the tag' ? current : inVariant(current, VARIANTS[name]));

    const { code, stdout } = await runCli(['check', ROOT_FILE, '--format', 'json'], {
      cwd: repo.path,
    });
    const [{ findings, version }] = JSON.parse(stdout).specs;
    const place = { file: 'my api/crème.JSON', line: 6 };
    expect(findings).toMatchObject([
      { rule: 'request-constraint-tightened', evidence: { old: place, new: place } },
    ]);
    expect([code, version.old, version.new]).toEqual([1, '1.10', '1.20']);
  });
});
