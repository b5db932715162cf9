import type { Services } from '../services.js';
import type { Upload } from '../wire.js';

export interface Call<Body> {
  where: string;
  /** The pattern's groups. */
  params: [string, string, string];
  query: URLSearchParams;
  body: Body;
  uploads: Upload[];
  bytes: number;
}

export interface Route {
  method: string;
  pattern: RegExp;
  /** Gives the response body, or nothing for a 204. */
  handle(services: Services, call: Call<unknown>): unknown;
}

/** `signature` is a method and a path in which each `*` stands for one segment. */
export function route<Body>(signature: string, handle: (services: Services, call: Call<Body>) => unknown): Route {
  const [method = '', path = ''] = signature.split(' ');
  return { method, pattern: new RegExp(`^${path.replaceAll('*', '([^/]+)')}$`), handle };
}
