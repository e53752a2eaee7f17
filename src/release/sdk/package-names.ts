import type { SdkLanguage } from '../../config/settings.ts';
import { GateError } from '../../errors/gate-error.ts';

export interface PackageNames {
  readonly packageName: string;
  readonly importName: string;
}

const PART = /^[A-Za-z0-9](?:[\w.-]*[A-Za-z0-9])?$/;
const LONGEST_NAME = 200;
const KEYWORDS = {
  go: `break case chan const continue default defer else fallthrough for func go goto if import
    interface main map package range return select struct switch type var`.split(/\s+/),
  python: `and as assert async await break class continue def del elif else except finally for from
    global if import in is lambda nonlocal not or pass raise return try while with
    yield`.split(/\s+/),
};

/** `orders-client` for a spec whose title is "Orders". */
export function defaultPackageName(title: string | undefined): string {
  const plain = (title ?? '').normalize('NFKD').replace(/\p{M}/gu, '').slice(0, 60);
  return `${wordsOf(plain).join('-') || 'api'}-client`;
}

/** One name, such as `@acme/orders`, in the forms that a language allows. */
export function packageNames(language: SdkLanguage, name: string): PackageNames {
  const parts = name.replace(/^@/, '').split('/');
  if (name.length > LONGEST_NAME || !parts.every((part) => PART.test(part))) {
    throw new GateError(
      `The SDK's package name cannot be ${JSON.stringify(name)}. Use letters and digits, with ` +
        '"-", "_", "." or "/" between them, such as "orders-client" or "@acme/orders".',
    );
  }
  // A Go module's path may end in its major version or in the language's folder.
  const naming = parts.filter((part, index) => index === 0 || !/^(?:v\d+|go)$/.test(part));
  const [base = '', vendor] = naming.reverse();
  const own = vendor === undefined ? [base] : [vendor, base];
  switch (language) {
    case 'typescript': {
      const packageName = `${vendor === undefined ? '' : '@'}${own.join('/')}`.toLowerCase();
      return { packageName, importName: packageName };
    }
    case 'python': {
      const importName = identifier(wordsOf(own.join(' ')).join('_'), 'api_', KEYWORDS.python);
      return { packageName: own.join('-'), importName };
    }
    case 'go':
      return {
        packageName: parts.join('/'),
        importName: identifier(wordsOf(base).join(''), 'api', KEYWORDS.go),
      };
    case 'php':
      return {
        packageName: [vendor ?? base, base].map((part) => wordsOf(part).join('-')).join('/'),
        importName: own.map((part) => identifier(pascalCase(part), 'Api')).join('\\'),
      };
  }
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[a-z0-9]+/g) ?? [];
}

function pascalCase(text: string): string {
  return text.replace(/(?:^|[\W_]+)(.)/g, (_, initial: string) => initial.toUpperCase());
}

function identifier(word: string, prefix: string, keywords: readonly string[] = []): string {
  return /^\d/.test(word) || keywords.includes(word) ? prefix + word : word;
}
