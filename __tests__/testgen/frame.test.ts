import { generate, json, OK, oneOperation, openApi } from './support/generate.ts';

const SPEC = oneOperation({});
const [START, END] = ['// @generated-start', '// @generated-end'];
const regenerate = (existing, options) =>
  generate(SPEC, { existing: Buffer.from(existing), ...options });

it('starts a new file with the banner, and gives the same bytes when run on it again', async () => {
  const { text, content } = await generate(SPEC);
  expect(text).toMatch(
    /^\/\*\*\n[^]*? \* @generated-by contract-gate\n \* @jest-environment node\n \*\//,
  );
  expect((await regenerate(content)).text).toBe(text);
});

it('keeps every byte outside the markers, in any encoding, and follows the line ends', async () => {
  const before = Buffer.from(`\xef\xbb\xbf// caf\xe9 \t\r\n\n  ${START} (keep)\r\n`, 'latin1');
  const after = Buffer.from(`\t${END}\r\n// \xff $& no final newline`, 'latin1');
  const { content } = await regenerate(Buffer.concat([before, Buffer.from('old\r\n'), after]));
  expect(content.subarray(0, before.length)).toEqual(before);
  expect(content.subarray(-after.length)).toEqual(after);
  expect(content.subarray(before.length, -after.length).toString()).not.toMatch(/[^\r]\n|^old/m);
});

it.each([
  ['it("mine");\n', 'contract.test.ts: There are no markers of a generated part'],
  ['', 'contract.test.ts: There are no markers of a generated part'],
  [
    `\n${START}\n// @generated-en\n`,
    'contract.test.ts:2: The start marker has no end marker below it',
  ],
  [`${END}\n${START}\n`, 'contract.test.ts:1: The end marker has no start marker above it'],
  [`${START}\n${START}\n${END}\n`, 'contract.test.ts:2: There is a second start marker'],
  [`${START}\n${END}\nmine\n${END}\n`, 'contract.test.ts:4: There is a second end marker'],
])('refuses the file %j', async (existing, cause) => {
  await expect(regenerate(existing)).rejects.toThrow(`${cause}, so the file was left as it is.`);
});

it('imports only those names of the framework that the hand-written part does not', async () => {
  const imports = async (before, framework) =>
    (await regenerate(`${before}\n${START}\n${END}\n`, { framework })).text.match(/^import .*/gm);
  expect(await imports('', 'jest')).toEqual([
    "import { describe, expect, it } from '@jest/globals';",
  ]);
  expect(await imports('', 'jest-globals')).toBeNull();
  expect(await imports("import { it, expect as want } from 'vitest';", 'vitest')).toEqual([
    "import { it, expect as want } from 'vitest';",
    "import { describe, expect } from 'vitest';",
  ]);
});

describe('a spec of many operations', () => {
  const schemas = { Thing: { type: 'object', properties: { telltale: { type: 'string' } } } };
  const responses = { Failure: { description: '', ...json({ required: ['sharedInline'] }) } };
  const operation = (operationId, more) => ({
    get: {
      operationId,
      responses: {
        200: { ...OK[200], ...json({ $ref: '#/components/schemas/Thing' }) },
        500: { $ref: '#/components/responses/Failure' },
      },
      ...more,
    },
  });
  const paths = Object.fromEntries([...'abcdefgh'].map((name) => [`/${name}`, operation(name)]));
  const textOf = async (changed) =>
    (await generate(openApi({ ...paths, ...changed }, { components: { schemas, responses } })))
      .text;
  const without = (text, name) =>
    text.replace(new RegExp(`describe\\('${name}'[^]*?\\n\\}\\);\\n`), '');

  it('has each schema once', async () => {
    expect((await textOf()).match(/telltale|sharedInline/g)).toEqual(['sharedInline', 'telltale']);
  });

  it('changes in one describe when one operation does, and not at all for wording', async () => {
    const parameters = [{ name: 'q', in: 'query', required: true, schema: { type: 'string' } }];
    const [before, after] = [
      await textOf(),
      await textOf({ '/d': operation('d', { parameters }) }),
    ];
    expect(after).not.toBe(before);
    expect(without(after, 'd')).toBe(without(before, 'd'));
    expect(await textOf({ '/d': operation('d', { description: 'New.' }) })).toBe(before);
  });
});
