import type { SdkPublishing } from '../../config/settings.ts';
import { GateError } from '../../errors/gate-error.ts';
import type { GithubClient } from '../../github/client.ts';
import type { PushedFile } from '../../github/push-files.ts';
import { blobId, type Branch, listFiles, readBlob } from '../../github/read-branch.ts';
import type { GeneratedSdk } from '../generated-sdk.ts';
import { formatManifest, MANIFEST } from '../sdk/manifest.ts';
import { obsoleteFiles } from '../sdk/obsolete-files.ts';
import { publishedFolder } from './published-folder.ts';

/** What must change on a branch for it to hold the SDKs. Only generated files are touched. */
export async function remoteChanges(
  client: GithubClient,
  branch: Branch,
  target: SdkPublishing,
  sdks: readonly GeneratedSdk[],
): Promise<PushedFile[]> {
  const changes: PushedFile[][] = [];
  for (const sdk of sdks) {
    const folder = publishedFolder(target, sdk.language);
    const stored = await listFiles(client, branch, folder);
    if (stored.size === 0) await checkWay(client, branch, folder, target.repo);
    const manifest = stored.get(`${folder}/${MANIFEST}`);
    const obsolete = obsoleteFiles(sdk, {
      shown: `${target.repo}@${branch.name}:${folder}`,
      paths: [...stored.keys()].map((path) => path.slice(folder.length + 1)),
      manifest: manifest && (await readBlob(client, manifest.sha)),
    });
    const wanted = [...sdk.files, [MANIFEST, formatManifest(sdk)] as const]
      .map(([file, content]) => ({ path: `${folder}/${file}`, content }))
      .filter(({ path, content }) => stored.get(path)?.sha !== blobId(content, branch.commit));
    changes.push(
      obsolete.map((file) => ({ path: `${folder}/${file}`, content: undefined })),
      wanted,
    );
  }
  return changes.flat();
}

/** A new tree would silently replace a file, symlink or submodule that stands where a folder must. */
async function checkWay(
  client: GithubClient,
  branch: Branch,
  folder: string,
  repo: string,
): Promise<void> {
  const names = folder.split('/');
  let tree = branch.tree;
  for (const [index, name] of names.entries()) {
    const { data } = await client.call(({ request }) =>
      request('GET /repos/{owner}/{repo}/git/trees/{tree_sha}', { ...client.repo, tree_sha: tree }),
    );
    const entry = data.tree.find(({ path }) => path === name);
    if (entry === undefined) return;
    if (entry.type !== 'tree') {
      throw new GateError('this is not a folder. Move it, or choose another sdk.publish.path.', {
        file: `${repo}@${branch.name}:${names.slice(0, index + 1).join('/')}`,
      });
    }
    tree = entry.sha;
  }
}
