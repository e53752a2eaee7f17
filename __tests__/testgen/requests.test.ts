import { generate, json, OK, oneOperation, withHooks } from './support/generate.ts';
import { runInProcess } from './support/run-in-process.ts';
import { withServer } from './support/serve.ts';

/** The request of the first test. */
async function firstRequest(spec, { env, hooks = '{}', base = '' } = {}) {
  const { text } = await generate(spec);
  return withServer(
    () => ({}),
    async (url, requests) => {
      const { passed, failed } = await runInProcess(withHooks(text, hooks), {
        CONTRACT_BASE_URL: url + base,
        ...env,
      });
      if (requests.length === 0) throw new Error(JSON.stringify({ passed, failed }));
      return requests[0];
    },
  );
}

const VALUES = { word: 'blue', list: ['blue', 'black'], object: { R: 100, G: 200 } };
const TYPES = { word: 'string', list: 'array', object: 'object' };
const withParameter = (parameter, options) =>
  oneOperation(
    { parameters: [{ name: 'color', required: true, ...parameter }] },
    { path: parameter.in === 'path' ? '/{color}' : '/', ...options },
  );
const withBody = (type, schema, more) =>
  oneOperation({ requestBody: { required: true, content: { [type]: { schema, ...more } } } });
const object = (properties) => ({ type: 'object', required: Object.keys(properties), properties });

describe('a parameter', () => {
  it.each([
    ['path', 'simple', false, 'list', '/blue,black'],
    ['path', 'simple', false, 'object', '/R,100,G,200'],
    ['path', 'simple', true, 'object', '/R=100,G=200'],
    ['path', 'label', false, 'word', '/.blue'],
    ['path', 'label', false, 'list', '/.blue,black'],
    ['path', 'label', true, 'object', '/.R=100.G=200'],
    ['path', 'matrix', false, 'word', '/;color=blue'],
    ['path', 'matrix', false, 'object', '/;color=R,100,G,200'],
    ['path', 'matrix', true, 'list', '/;color=blue;color=black'],
    ['path', 'matrix', true, 'object', '/;R=100;G=200'],
    ['query', 'form', true, 'list', '/?color=blue&color=black'],
    ['query', 'form', true, 'object', '/?R=100&G=200'],
    ['query', 'form', false, 'list', '/?color=blue,black'],
    ['query', 'form', false, 'object', '/?color=R,100,G,200'],
    ['query', 'spaceDelimited', false, 'list', '/?color=blue%20black'],
    ['query', 'pipeDelimited', false, 'object', '/?color=R%7C100%7CG%7C200'],
    ['query', 'deepObject', true, 'object', '/?color%5BR%5D=100&color%5BG%5D=200'],
    ['header', 'simple', false, 'list', 'blue,black'],
    ['header', 'simple', true, 'object', 'R=100,G=200'],
    ['cookie', 'form', false, 'list', 'color=blue,black'],
    ['cookie', 'form', true, 'list', 'color=blue; color=black'],
  ])('in %s, %s, explode %s, as a %s is %s', async (place, style, explode, kind, written) => {
    const { url, headers } = await firstRequest(
      withParameter({
        in: place,
        style,
        explode,
        schema: { type: TYPES[kind] },
        example: VALUES[kind],
      }),
    );
    expect({ header: headers.color, cookie: headers.cookie }[place] ?? url).toBe(written);
  });

  it.each([
    ['is escaped in a path', { in: 'path', schema: { const: 'a/b?c#é' } }, '/a%2Fb%3Fc%23%C3%A9'],
    ['is escaped in a query', { in: 'query', schema: { const: 'a/b&c+' } }, '/?color=a%2Fb%26c%2B'],
    [
      'keeps what allowReserved lets it',
      { in: 'query', allowReserved: true, schema: { const: 'a/b&c' } },
      '/?color=a/b%26c',
    ],
    [
      'is JSON where it has content',
      { in: 'query', ...json({ const: { a: [] } }) },
      '/?color=%7B%22a%22%3A%5B%5D%7D',
    ],
    [
      'is never an empty list, which would not arrive',
      { in: 'query', schema: { type: 'array', items: { enum: ['x'] }, default: [] } },
      '/?color=x',
    ],
    ['is never a dot segment', { in: 'path', schema: { enum: ['..', '', 'x'] } }, '/x'],
    [
      'may have its example as text',
      { in: 'query', schema: { type: 'integer' }, example: '42' },
      '/?color=42',
    ],
  ])('%s', async (_, parameter, url) => {
    expect((await firstRequest(withParameter(parameter))).url).toBe(url);
  });

  it('may be the whole query string', async () => {
    const content = {
      'application/x-www-form-urlencoded': { schema: object({ a: { const: 'b c' } }) },
    };
    expect(
      (await firstRequest(withParameter({ in: 'querystring', content }, { openapi: '3.2.0' }))).url,
    ).toBe('/?a=b%20c');
  });

  it("follows Swagger's collectionFormat", async () => {
    const list = (name, place, collectionFormat) => ({
      name,
      in: place,
      required: true,
      type: 'array',
      minItems: 2,
      items: { type: 'string' },
      collectionFormat,
    });
    const parameters = [
      list('p', 'path', 'pipes'),
      list('c', 'query'),
      list('t', 'query', 'tsv'),
      list('m', 'formData', 'multi'),
      list('s', 'formData', 'ssv'),
    ];
    const spec = {
      swagger: '2.0',
      info: { title: 'T', version: '1' },
      paths: { '/{p}': { post: { operationId: 'op', parameters, responses: OK } } },
    };
    expect(await firstRequest(spec)).toMatchObject({
      url: '/a%7Ca?c=a,a&t=a%09a',
      body: 'm=a&m=a&s=a%20a',
    });
  });
});

describe('a body', () => {
  const sent = async (spec, options) => {
    const { headers, body } = await firstRequest(spec, options);
    return [headers['content-type'], body];
  };

  it.each([
    [
      'application/merge-patch+json',
      object({ a: { const: 1 } }),
      {},
      'application/merge-patch+json',
      '{"a":1}',
    ],
    ['*/*', object({}), {}, 'application/json', '{}'],
    ['application/json', undefined, {}, 'application/json', '{}'],
    ['text/plain', { type: 'string' }, { example: 'Hello' }, 'text/plain', 'Hello'],
    ['image/*', { type: 'string', format: 'binary' }, {}, 'image/png', 'a'],
    ['application/xml', object({ a: {} }), { example: '<a/>' }, 'application/xml', '<a/>'],
  ])('of type %s is written so', async (type, schema, more, ...expected) => {
    expect(await sent(withBody(type, schema, more))).toEqual(expected);
  });

  it('is a form, as its encoding says', async () => {
    const type = 'application/x-www-form-urlencoded';
    const example = {
      word: 'a b',
      list: [1, 2],
      csv: [1, 2],
      plain: { a: 1 },
      deep: { a: [{ b: 1 }] },
      gone: null,
    };
    const encoding = { csv: { explode: false }, deep: { style: 'deepObject', explode: true } };
    const [contentType, body] = await sent(
      withBody(type, { type: 'object' }, { example, encoding }),
    );
    expect([contentType, decodeURIComponent(body)]).toEqual([
      type,
      'word=a b&list=1&list=2&csv=1,2&plain={"a":1}&deep[a][0][b]=1',
    ]);
  });

  it('is multipart, with files, typed parts, and a Blob from a hook', async () => {
    const binary = { type: 'string', format: 'binary' };
    const schema = object({
      tags: { const: ['x', 'y'] },
      meta: object({ a: { const: 1 } }),
      photo: binary,
      scan: binary,
    });
    const spec = withBody('multipart/form-data', schema, {
      encoding: { photo: { contentType: 'image/jpeg, image/png' } },
    });
    const hooks = `{ beforeRequest: (request) => { request.body.scan = new Blob(['%PDF'], { type: 'application/pdf' }); } }`;
    const [type, body] = await sent(spec, { hooks });
    const form = await new Response(body, { headers: { 'content-type': type } }).formData();
    const parts = [...form].map(async ([name, value]) =>
      typeof value === 'string' ? [name, value] : [name, value.type, await value.text()],
    );
    expect(await Promise.all(parts)).toEqual([
      ['tags', 'x'],
      ['tags', 'y'],
      ['meta', '{"a":1}'],
      ['photo', 'image/jpeg', 'a'],
      ['scan', 'application/pdf', '%PDF'],
    ]);
    expect(body).toContain('name="meta"\r\nContent-Type: application/json\r\n');
  });
});

describe('credentials', () => {
  it.each([
    [{ type: 'http', scheme: 'Bearer' }, { headers: { authorization: 'Bearer u:p' } }],
    [{ type: 'http', scheme: 'basic' }, { headers: { authorization: 'Basic dTpw' } }],
    [
      { type: 'openIdConnect', openIdConnectUrl: 'https://example.com' },
      { headers: { authorization: 'Bearer u:p' } },
    ],
    [{ type: 'apiKey', in: 'header', name: 'X-Key' }, { headers: { 'x-key': 'u:p' } }],
    [{ type: 'apiKey', in: 'cookie', name: 'key' }, { headers: { cookie: 'key=u:p' } }],
    [{ type: 'apiKey', in: 'query', name: 'key' }, { url: '/things?key=u%3Ap' }],
  ])('of %j are presented so', async (scheme, expected) => {
    const spec = oneOperation(
      { security: [{ other: [] }, { myKey: [] }] },
      {
        components: {
          securitySchemes: { myKey: scheme, other: { type: 'http', scheme: 'bearer' } },
        },
      },
    );
    expect(await firstRequest(spec, { env: { CONTRACT_CREDENTIALS_MY_KEY: 'u:p' } })).toMatchObject(
      expected,
    );
  });
});

describe('the destination', () => {
  it('is the base URL with its path, whatever the servers are', async () => {
    await withServer(
      () => ({}),
      async (other, strays) => {
        const spec = oneOperation(
          { servers: [{ url: `${other}/v9` }] },
          { servers: [{ url: other }] },
        );
        expect((await firstRequest(spec, { base: '/v1/' })).url).toBe('/v1/things');
        const path = `/${other.slice('http:/'.length)}/x`;
        expect((await firstRequest(oneOperation({}, { path }))).url).toBe(path);
        expect(strays).toEqual([]);
      },
    );
  });

  it('is never where a redirect points', async () => {
    const { text } = await generate(oneOperation({}));
    await withServer(
      () => ({}),
      async (other, strays) => {
        const redirect = () => ({ status: 307, headers: { location: other } });
        const { failed } = await withServer(redirect, (url) =>
          runInProcess(text, { CONTRACT_BASE_URL: url }),
        );
        expect(failed).toEqual({
          'op: responds 200': expect.stringContaining('The provider answered 307'),
        });
        expect(strays).toEqual([]);
      },
    );
  });

  it('is named when it cannot be used', async () => {
    const { text } = await generate(oneOperation({}));
    const failure = async (url, source = text) =>
      (await runInProcess(source, { CONTRACT_BASE_URL: url })).failed['op: responds 200'];
    expect(await failure('localhost')).toMatch(/^CONTRACT_BASE_URL must be an http\(s\) URL/);
    const refusing = withHooks(
      text,
      `{ fetch: () => Promise.reject(new Error('failed', { cause: new Error('refused') })) }`,
    );
    await withServer(
      () => ({}),
      async (url) => {
        expect(await failure(`${url}?key=secret`, refusing)).toBe(
          `POST ${url}/things got no answer: refused`,
        );
      },
    );
  });
});
