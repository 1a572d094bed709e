// Serves `ScratchFiles` to VS Code as a file system.
import * as vscode from 'vscode';
import { SCRATCH_SCHEME } from '../../protocol';
import type { ScratchFiles } from '../documents/scratchFiles';

const { FileSystemError, FileType } = vscode;

function refuse(uri: vscode.Uri): never {
  throw FileSystemError.NoPermissions(uri);
}

export function provideScratchFiles(scratch: ScratchFiles): vscode.Disposable {
  const provider: vscode.FileSystemProvider = {
    onDidChangeFile: new vscode.EventEmitter<vscode.FileChangeEvent[]>().event,
    stat(uri) {
      const { content, modified } = scratch.read(`${uri}`);
      const type = uri.query ? FileType.File : FileType.Directory;
      return { type, ctime: 0, mtime: modified, size: content.length };
    },
    readFile: (uri) => scratch.read(`${uri}`).content,
    async writeFile(uri, content) {
      if (!scratch.takesSave(`${uri}`))
        throw FileSystemError.NoPermissions('Its buffer is gone. Use Save As.');
      const refusal = await scratch.write(`${uri}`, content);
      if (refusal) throw FileSystemError.Unavailable(refusal);
    },
    watch: () => new vscode.Disposable(() => {}),
    readDirectory: () => [],
    createDirectory: refuse,
    delete: refuse,
    rename: refuse,
  };
  return vscode.workspace.registerFileSystemProvider(SCRATCH_SCHEME, provider, {
    isCaseSensitive: true,
  });
}
