import { delimiter, isAbsolute } from 'node:path';

export type Variables = Readonly<Record<string, string | undefined>>;

/** What programs need to start, by way of a version manager too. No token goes by these names. */
const BASICS = new Set(
  `HOME USER LOGNAME TMPDIR TEMP TMP TZ LANG LANGUAGE LC_ALL LC_CTYPE LC_MESSAGES
  LD_LIBRARY_PATH DYLD_LIBRARY_PATH SSL_CERT_FILE SSL_CERT_DIR NODE_EXTRA_CA_CERTS
  XDG_CACHE_HOME XDG_CONFIG_HOME XDG_DATA_HOME XDG_RUNTIME_DIR
  SYSTEMROOT SYSTEMDRIVE WINDIR COMSPEC PATHEXT USERPROFILE APPDATA LOCALAPPDATA PROGRAMDATA
  ASDF_DIR ASDF_DATA_DIR MISE_DATA_DIR PYENV_ROOT PYENV_VERSION VOLTA_HOME`.split(/\s+/),
);

/** The variables that a program is given: the basics and `needed`, never a job's secrets. */
export function programEnvironment(env: Variables, needed: readonly string[] = []): Variables {
  const isPassed = (name: string): boolean =>
    BASICS.has(name.toUpperCase()) || needed.includes(name);
  const passed = Object.entries(env).filter(([name]) => isPassed(name));
  return { ...Object.fromEntries(passed), PATH: searchPath(env).join(delimiter) };
}

/** The PATH without its relative entries, which would let the checkout supply a program. */
export function searchPath(env: Variables): string[] {
  return (env.PATH ?? env.Path ?? '').split(delimiter).filter((folder) => isAbsolute(folder));
}
