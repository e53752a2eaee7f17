import { resolve } from 'node:path';
import { unescape } from 'node:querystring';
import { basicCredential } from './basic-credential.ts';
import type { Clone } from './clone.ts';
import type { GitConfig } from './git.ts';

export interface GithubServer {
  readonly serverUrl: string;
  /** `owner/name`, for a clone that has no remote. */
  readonly repository?: string | undefined;
  readonly token?: string | undefined;
}

/** How another repository reaches the clone's remote. */
export interface RemoteAccess {
  /** As the clone calls it. */
  readonly name: string;
  /** Free of credentials. */
  readonly url: string;
  readonly config: GitConfig;
  readonly secrets: readonly string[];
  /** False where the clone was told to leave tags out. */
  readonly followsTags: boolean;
}

const TRANSPORT = /^(?:http\.|url\..*\.insteadof$)/;
const NAMES_A_PROGRAM = /^(?:credential\.|core\.(?:sshcommand|askpass)$|ssh\.variant$)/;

export function remoteAccess(
  clone: Clone,
  github: GithubServer | undefined,
): RemoteAccess | undefined {
  const names = clone.config.flatMap(([key]) => /^remote\.(.+)\.url$/.exec(key)?.[1] ?? []);
  const name = names.includes('origin') ? 'origin' : (names[0] ?? 'origin');
  const setting = (key: string): string | undefined =>
    clone.config.find(([other]) => other === key)?.[1];
  const server = github?.serverUrl.replace(/\/+$/, '');
  const ofWorkflow =
    clone.isShallow && github?.repository ? `${server}/${github.repository}` : undefined;
  const written = setting(`remote.${name}.url`) ?? ofWorkflow;
  if (written === undefined) return undefined;

  const isTrusted = clone.isOurs || github !== undefined;
  const inherited = clone.config.filter(
    ([key]) => TRANSPORT.test(key) || (isTrusted && NAMES_A_PROGRAM.test(key)),
  );
  const { url, login } = splitLogin(written, clone.top);
  const logins = [
    ...(login ? [login] : []),
    ...(server && github?.token
      ? [{ scope: server, user: 'x-access-token', password: github.token }]
      : []),
  ];
  const headers = inherited.filter(([key]) => key.endsWith('.extraheader'));
  return {
    name,
    url,
    config: [...inherited, ...logins.flatMap((each) => authorisation(each, url))],
    secrets: [
      ...logins.flatMap(({ user, password }) => [
        basicCredential(password, user),
        password || user,
      ]),
      ...headers.flatMap(([, header]) => /\S{16,}$/.exec(header) ?? []),
    ],
    followsTags: setting(`remote.${name}.tagopt`) !== '--no-tags',
  };
}

interface Login {
  /** The address below which it may be sent. */
  scope: string;
  user: string;
  password: string;
}

/** Git would pass a URL's password on to its helper as an argument, so it moves to a header. */
function splitLogin(address: string, top: string): { url: string; login?: Login } {
  if (!address.includes(':')) return { url: resolve(top, address) };
  if (!/^https?:\/\/[^/]*@/i.test(address) || !URL.canParse(address)) return { url: address };
  const { origin, pathname, username, password } = new URL(address);
  // A short name alone is an account, whose password a credential helper knows.
  if (!password && username.length < 32) return { url: address };
  const login = { scope: origin, user: unescape(username), password: unescape(password) };
  return { url: origin + pathname, login };
}

/**
 * The empty value drops the header that actions/checkout left, as two get a 400. Git would carry
 * the header on to wherever a redirect leads, so none is followed.
 */
function authorisation({ scope, user, password }: Login, url: string): GitConfig {
  // Git takes only the closest match, so the remote's own address is named where it is in scope.
  const section = `http.${url.startsWith(`${scope}/`) ? url : `${scope}/`}`;
  return [
    [`${section}.extraheader`, ''],
    [`${section}.extraheader`, `AUTHORIZATION: basic ${basicCredential(password, user)}`],
    [`${section}.followredirects`, 'false'],
  ];
}
