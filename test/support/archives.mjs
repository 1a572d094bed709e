// Archives made in memory, and a server for them on loopback.
import { once } from 'node:events';
import http from 'node:http';
import { gzipSync } from 'node:zlib';
import { Header } from 'tar';

/** A value is a file's text, or the fields of its header. */
export function archiveOf(entries) {
  const blocks = Object.entries(entries).flatMap(([path, value]) => {
    const data = Buffer.from(typeof value === 'string' ? value : '');
    const fields = typeof value === 'string' ? {} : value;
    const header = new Header({ path, type: 'File', size: data.length, mode: 0o644, ...fields });
    header.encode();
    return [header.block, data, Buffer.alloc(-data.length & 511)];
  });
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(1024)]));
}

export async function serve(answer) {
  const requests = [];
  const server = http.createServer((request, response) => {
    requests.push(request.url);
    answer(response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => server.close().closeAllConnections();
  return { address: `http://127.0.0.1:${server.address().port}/vim.tar.gz`, requests, close };
}
