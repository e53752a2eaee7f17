import { posix } from 'node:path';
import { SDK_LANGUAGES, type Settings } from '../../config/settings.ts';
import type { FileTree } from '../../source/file-tree.ts';
import { MANIFEST, manifestPaths } from '../sdk/manifest.ts';
import { sdkFolder } from '../sdk/sdk-folder.ts';

/** The generated files of every SDK that is in its folder, with the manifests that list them. */
export async function sdkPaths(settings: Settings, tree: FileTree): Promise<string[]> {
  const pathsIn = async (folder: string): Promise<string[]> => {
    const manifest = await tree.read(posix.join(folder, MANIFEST));
    if (manifest === undefined) return [];
    return [MANIFEST, ...manifestPaths(manifest, folder)].map((path) => posix.join(folder, path));
  };
  const folders = SDK_LANGUAGES.map((language) => sdkFolder(settings, language));
  return (await Promise.all(folders.map(pathsIn))).flat();
}
