const ANNOTATIONS_A_LEVEL = 10;

/**
 * Reads a step's output as the runner does: the `commands` that it would obey, the annotations
 * that GitHub would show, and the `log`, which is not masked here so that a leak shows.
 */
export function readRunnerLog(output) {
  const lines = output.split(/\r\n|\r|\n/);
  const commands = lines.flatMap((line) => parseCommand(line) ?? []);
  const named = (name) => commands.filter((command) => command.name === name);
  const shown = (level) =>
    named(level)
      .slice(0, ANNOTATIONS_A_LEVEL)
      .map(({ properties, message }) => ({ ...properties, message }));
  return {
    commands,
    masks: named('add-mask').map(({ message }) => message),
    errors: shown('error'),
    warnings: shown('warning'),
    notices: shown('notice'),
    log: lines.filter((line) => parseCommand(line)?.name !== 'add-mask').join('\n'),
  };
}

function parseCommand(line) {
  const [, name, list, message] =
    /^[\s\x85]*::([\w-]+) ?(.*?)::(.*)$/s.exec(line) ??
    /##\[([\w-]+) ?(.*?)\](.*)$/s.exec(line) ??
    [];
  if (name === undefined) return undefined;
  const pairs = [...list.matchAll(/(\w+)=([^,]*)/g)].map(([, key, text]) => [key, unescape(text)]);
  return { name, properties: Object.fromEntries(pairs), message: unescape(message) };
}

const unescape = (text) => text.replace(/%(0A|0D|25|2C|3A)/g, (code) => decodeURIComponent(code));
