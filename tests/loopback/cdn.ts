import type { ServerResponse } from 'node:http';
import { extname } from 'node:path';
import { snowflake } from './ids.js';
import { Recent } from './recent.js';
import type { World } from './world.js';

export interface FileOptions {
  /** Guessed from the name by default; null leaves it out, as Discord may. */
  contentType?: string | null;
  declaredSize?: number;
  fault?: 'stall' | 'cut' | 'redirect';
}

export interface Attachment extends FileOptions {
  id: string;
  name: string;
  data: Buffer;
  description?: string;
  url: string;
}

const CONTENT_TYPES: Record<string, string> = {
  '.txt': 'text/plain; charset=utf-8',
  '.csv': 'text/csv; charset=utf-8',
  '.png': 'image/png',
  '.gif': 'image/gif',
  '.jpg': 'image/jpeg',
};

/** Serves attachments, well or badly. */
export class Cdn {
  readonly #world: World;
  readonly #files: Recent<Attachment>;

  constructor(world: World) {
    this.#world = world;
    this.#files = new Recent(world.capacity);
  }

  add(name: string, data: Buffer | string, options: FileOptions = {}): Attachment {
    const id = snowflake();
    const expiry = Math.floor(Date.now() / 1000 + 86_400).toString(16);
    const url = `${this.#world.origin}/attachments/1/${id}/${encodeURIComponent(name)}?ex=${expiry}&is=0&hm=0`;
    const contentType = CONTENT_TYPES[extname(name).toLowerCase()];
    const file = { id, name, url, data: Buffer.from(data), contentType, ...options };
    this.#files.set(id, file);
    return file;
  }

  remove(file: Attachment) {
    this.#files.delete(file.id);
  }

  serve(path: string, response: ServerResponse) {
    const [, , folder, id = ''] = path.split('/');
    const file = this.#files.get(id);
    if (!file) {
      response.writeHead(404).end();
    } else if (file.fault === 'redirect' && folder !== 'moved') {
      response.writeHead(302, { location: `${this.#world.origin}/attachments/moved/${id}/file` }).end();
    } else {
      // A file that is larger than declared comes in chunks, so that no header gives its size away.
      if (file.declaredSize === undefined) response.setHeader('content-length', file.data.length);
      response.writeHead(200, { 'content-type': file.contentType ?? 'application/octet-stream' });
      const half = file.data.subarray(0, file.data.length >> 1);
      if (file.fault === 'stall') response.write(half);
      else if (file.fault === 'cut') response.write(half, () => response.destroy());
      else response.end(file.data);
    }
  }
}
