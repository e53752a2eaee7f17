/** The token as it travels in git's Authorization header: a second form that logs must not show. */
export function basicCredential(token: string, user = 'x-access-token'): string {
  return Buffer.from(`${user}:${token}`).toString('base64');
}
