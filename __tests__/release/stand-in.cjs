// Plays a generator or gpg: records how it was called, then does what stand-ins.ts told it to.
const fs = process.getBuiltinModule('node:fs');
const { dirname, join } = process.getBuiltinModule('node:path');

const [folder, name, ...args] = process.argv.slice(2);
const given = fs.readdirSync('.').filter((file) => fs.statSync(file).isFile());
const call = {
  name,
  args,
  cwd: process.cwd(),
  env: process.env,
  stdin: fs.readFileSync(0, 'utf8'),
  files: Object.fromEntries(given.map((file) => [file, fs.readFileSync(file, 'utf8')])),
};
fs.appendFileSync(join(folder, 'calls'), `${JSON.stringify(call)}\n`);

const script = JSON.parse(fs.readFileSync(join(folder, `${name}.json`), 'utf8'));
const act = script[args.find((arg) => Object.hasOwn(script, arg))] ?? script;
for (const [file, content] of Object.entries(act.writes ?? {})) {
  const path = join('out', file);
  fs.mkdirSync(dirname(path), { recursive: true });
  if (content.symlink) fs.symlinkSync(content.symlink, path);
  else fs.writeFileSync(path, content);
}
process.stdout.write(act.stdout ?? '');
process.stderr.write(act.stderr ?? '');
process.exitCode = act.exit ?? 0;
