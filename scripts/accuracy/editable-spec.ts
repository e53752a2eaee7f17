import type { Contract } from '../../src/contract/contract.ts';
import { judgePair } from '../../src/gate/judge-pair.ts';
import { loadContract, type LoadOptions } from '../../src/gate/load-contract.ts';
import { sourceOf } from '../../src/gate/specs/source-of.ts';
import type { SpecSource } from '../../src/gate/specs/spec-source.ts';
import { DEFAULT_POLICY } from '../../src/policy/policy.ts';
import type { Finding } from '../../src/result/result.ts';
import { openArgument, type OpenedArgument } from '../../src/source/open-argument.ts';
import { parseDocument } from '../../src/source/parse-document.ts';

/** By path. For OpenAPI each is JSON, whatever its name. */
export type Texts = ReadonlyMap<string, string>;

/** A spec in memory, to be compared with edited copies of itself. */
export class EditableSpec {
  readonly name: string;
  readonly format: Contract['format'];
  readonly texts: Texts;
  private readonly opened: OpenedArgument;
  private readonly source: SpecSource;

  static async open(name: string, argument: string, cwd: string): Promise<EditableSpec> {
    const opened = await openArgument(argument, { cwd, env: process.env });
    const { source } = await sourceOf(opened.tree, opened.file);
    const { files, format } = await loadContract(opened.tree, source, { baseline: true });
    const texts = new Map<string, string>();
    for (const file of files) {
      const bytes = (await opened.tree.read(file)) ?? new Uint8Array();
      texts.set(
        file,
        format === 'openapi' ? await asJson(file, bytes) : Buffer.from(bytes).toString(),
      );
    }
    return new EditableSpec(name, format, texts, opened, source);
  }

  private constructor(
    name: string,
    format: Contract['format'],
    texts: Texts,
    opened: OpenedArgument,
    source: SpecSource,
  ) {
    this.name = name;
    this.format = format;
    this.texts = texts;
    this.opened = opened;
    this.source = source;
  }

  get rootFile(): string {
    return this.source.spec;
  }

  async findingsBetween(old: Texts, current: Texts, options: LoadOptions = {}): Promise<Finding[]> {
    const { result } = await judgePair(
      await this.load(old, { baseline: true }),
      await this.load(current, options),
      { baseline: 'old', policy: DEFAULT_POLICY, today: '2000-01-01', witnesses: false },
    );
    return result.findings;
  }

  close(): Promise<void> {
    return this.opened.close();
  }

  private load(texts: Texts, options: LoadOptions): Promise<Contract> {
    const { tree } = this.opened;
    const read = async (path: string): Promise<Uint8Array | undefined> => {
      const text = texts.get(path);
      return text === undefined ? tree.read(path) : Buffer.from(text);
    };
    return loadContract({ read, list: (folder) => tree.list(folder) }, this.source, options);
  }
}

async function asJson(file: string, bytes: Uint8Array): Promise<string> {
  const { value } = await parseDocument(file, bytes, { baseline: true });
  return JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? Number(item) : item));
}
