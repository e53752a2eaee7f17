/** The part of the generated runtime that serialises and sends requests. */
export const REQUESTS = `\
  const isJson = (type: string) => /[/+]json$/.test(essence(type));
  const essence = (type: string) => type.replace(/;.*/, '').trim().toLowerCase();
  const isObject = (value: unknown) => Object.prototype.toString.call(value) === '[object Object]';
  const asText = (value: any) =>
    isObject(value) || Array.isArray(value) ? JSON.stringify(value) : String(value ?? '');
  const defined = (values: object) =>
    Object.entries(values).filter(([, value]) => value !== undefined);
  const verbatim = (text: string) => text;

  /** Sends to the base URL and nowhere else: a redirect is an answer like any other. */
  async function send(op: ContractGate.Operation, request: ContractGate.Request) {
    const base: string = node.env.CONTRACT_BASE_URL ?? '';
    if (!/^https?:\\/\\/[^/@]+(\\/|$)/i.test(base)) {
      throw new Error(
        'CONTRACT_BASE_URL must be an http(s) URL with no user name, such as http://localhost:3000/v1.',
      );
    }
    const url = new URL(base);
    const style = (place: string, name: string) =>
      own<ContractGate.Style>(own(op.styles, place), name);
    const write = (place: 'query' | 'headers' | 'cookies') =>
      defined(request[place]).map(([name, value]) => ({
        name,
        text: serialise(place, name, value, style(place, name)),
      }));

    const [path = '', fixedQuery = ''] = op.path
      .replace(/\\{([^{}]*)\\}/g, (_, name: string) => {
        const value = own(request.path, name);
        if (value === undefined) throw new Error(\`The request has no path value for \${name}.\`);
        return serialise('path', name, value, style('path', name));
      })
      .replace(/#.*/, '')
      .split('?');
    const query = [url.search.slice(1), fixedQuery, ...write('query').map(({ text }) => text)];
    const cookies = write('cookies').map(({ text }) => text);
    const headers = new Headers({ Accept: accepted(op) });
    const [type, body] = request.body === undefined ? [] : writeBody(op, request);
    if (type) headers.set('Content-Type', type);
    for (const { name, text } of write('headers')) headers.set(name, text);
    for (const [scheme, secret] of defined(request.credentials)) {
      const { in: place, name = '', prefix } = spec.schemes[scheme] ?? {};
      const token = prefix === 'Basic' ? btoa(unescape(encodeURIComponent(secret))) : secret;
      if (place === 'query') query.push(serialise('query', name, token));
      else if (place === 'cookie') cookies.push(\`\${name}=\${token}\`);
      else if (place) headers.set(name, prefix ? \`\${prefix} \${token}\` : token);
    }
    if (cookies.length > 0) headers.set('Cookie', cookies.join('; '));
    if (path) url.pathname = url.pathname.replace(/\\/$/, '') + path;
    url.search = query.filter(Boolean).join('&');

    const init: RequestInit = {
      method: op.method,
      headers,
      body: body ?? null,
      redirect: 'manual',
    };
    const answer = await (hooks.fetch ?? fetch)(url.href, init).catch((error) => {
      const cause = error.cause?.message || error.cause?.code || error.message;
      throw new Error(\`\${op.method} \${url.origin}\${url.pathname} got no answer: \${cause}\`);
    });
    return read(op, answer);
  }

  /** The media types of success, JSON if there is a choice, and the JSON types of errors. */
  function accepted(op: ContractGate.Operation): string {
    const typesOf = (status: string) => Object.keys(declared(op, status)?.content ?? {});
    const success = typesOf(op.success ?? '');
    const json = Object.keys(op.responses).flatMap(typesOf).filter(isJson);
    const types = success.some(isJson)
      ? [...success.filter(isJson), ...json]
      : [...success, ...json];
    return (
      (success.length > 0 && types.filter((type, i) => types.indexOf(type) === i).join(', ')) ||
      '*/*'
    );
  }

  /** One parameter or form field, in its OpenAPI style. */
  function serialise(
    place: string,
    name: string,
    value: any,
    how: ContractGate.Style = {},
  ): string {
    const bare = place === 'path' || place === 'headers';
    const { style = bare ? 'simple' : 'form', explode = style === 'form' || style === 'cookie' } =
      how;
    const reserved = (text: string) =>
      encodeURI(text)
        .replace(/[#&+]/g, encodeURIComponent)
        .replace(/%25(?=[\\da-f]{2})/gi, '%');
    const encode =
      place === 'headers' || style === 'cookie'
        ? verbatim
        : how.allowReserved
          ? reserved
          : encodeURIComponent;
    if (style === 'querystring' && isObject(value) && !isJson(how.contentType ?? ''))
      return writeForm(value);
    if (how.contentType) value = isJson(how.contentType) ? JSON.stringify(value) : asText(value);
    if (style === 'querystring') return encode(value);
    const keyed = isObject(value);
    if (style === 'deepObject' && (keyed || Array.isArray(value))) {
      return defined(value)
        .map(([key, item]) => serialise(place, \`\${name}[\${key}]\`, item, how))
        .join('&');
    }
    const items: string[] = keyed
      ? defined(value).map(
          ([key, item]) => \`\${encode(key)}\${explode ? '=' : ','}\${encode(asText(item))}\`,
        )
      : [].concat(value).map((item) => encode(asText(item)));
    const delimiter = own<string>(
      { spaceDelimited: ' ', pipeDelimited: '|', tabDelimited: '\\t' },
      style,
    );
    const joined = delimiter
      ? items
          .map((item) => (keyed && !explode ? item.replace(',', encode(delimiter)) : item))
          .join(encode(delimiter))
      : items.join(',');
    if (style === 'label') return \`.\${explode ? items.join('.') : joined}\`;
    if (bare && style !== 'matrix') return joined;
    const pairs = explode
      ? items.map((item) => (keyed ? item : \`\${encode(name)}=\${item}\`))
      : [\`\${encode(name)}=\${joined}\`];
    return style === 'matrix'
      ? \`;\${pairs.join(';')}\`
      : pairs.join(place === 'cookies' ? '; ' : '&');
  }

  function writeBody(op: ContractGate.Operation, request: ContractGate.Request): [string, any] {
    const { body, contentType: type = 'application/json' } = request;
    const styles = own<ContractGate.Table<ContractGate.Style>>(op.styles, type);
    if (body instanceof Blob) return [type, body];
    if (isJson(type)) return [type, JSON.stringify(body)];
    if (!isObject(body)) return [type, asText(body)];
    if (essence(type).startsWith('multipart/')) {
      const boundary = \`contract-gate-\${Math.random().toString(36).slice(2)}\`;
      return [\`\${essence(type)}; boundary=\${boundary}\`, writeMultipart(body, boundary, styles)];
    }
    return [
      type,
      essence(type) === 'application/x-www-form-urlencoded'
        ? writeForm(body, styles)
        : asText(body),
    ];
  }

  /** A field with no style is sent once for each item, and an object as JSON. */
  function writeForm(fields: object, styles?: ContractGate.Table<ContractGate.Style>): string {
    const pairs = defined(fields).flatMap(([name, value]) => {
      const how = own<ContractGate.Style>(styles, name);
      if (how?.style) return [serialise('form', name, value, how)];
      return []
        .concat(value)
        .map((item) => serialise('form', name, how ? item : asText(item), how));
    });
    return pairs.filter(Boolean).join('&');
  }

  function writeMultipart(
    fields: object,
    boundary: string,
    styles?: ContractGate.Table<ContractGate.Style>,
  ): Blob {
    const part = (name: string, content: any, type?: string, file?: boolean) => {
      const quoted = \`"\${name.replace(/["\\r\\n]/g, encodeURIComponent)}"\`;
      const head = \`Content-Disposition: form-data; name=\${quoted}\${file ? \`; filename=\${quoted}\` : ''}\\r\\n\`;
      return [
        \`--\${boundary}\\r\\n\${head}\${type ? \`Content-Type: \${type}\\r\\n\` : ''}\\r\\n\`,
        content,
        '\\r\\n',
      ];
    };
    const parts = defined(fields).flatMap(([name, value]) => {
      const how = own<ContractGate.Style>(styles, name) ?? {};
      if (how.style) {
        const pairs = serialise('form', name, value, how)
          .split('&')
          .map((pair) => pair.split('=').map(decodeURIComponent));
        return pairs.flatMap(([key = '', text]) => (text === undefined ? [] : part(key, text)));
      }
      return [].concat(value).flatMap((item: any) => {
        const file = how.file || item instanceof Blob;
        const usual = file
          ? item.type || 'application/octet-stream'
          : typeof item === 'object'
            ? 'application/json'
            : undefined;
        const type = how.contentType ?? usual;
        const content =
          item instanceof Blob
            ? item
            : !file && type && isJson(type)
              ? JSON.stringify(item)
              : asText(item);
        return part(name, content, type, file);
      });
    });
    return new Blob([...parts, \`--\${boundary}--\\r\\n\`]);
  }
`;
