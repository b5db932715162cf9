import { DiscordAPIError, RESTJSONErrorCodes } from 'discord.js';
import type { Logger } from 'pino';
import { hasCode } from './api-errors.js';
import type { Reply, Row } from './reply.js';

/** Discord takes no link button to a host without a dot, such as `localhost`. */
export function isLinkable(url: string): boolean {
  return /\../.test(new URL(url).hostname);
}

function hostOf(component: Row['components'][number]): string | undefined {
  return 'url' in component ? new URL(component.url).host : undefined;
}

function withoutLinks(reply: Reply, hosts: ReadonlySet<string>): Reply {
  const rows = reply.rows?.map((row) => ({
    ...row,
    components: row.components.filter((component) => !hosts.has(hostOf(component) ?? '')),
  }));
  return { ...reply, rows };
}

/** Discord refuses a whole message for one link button that it does not like. This gets the rest of it through. */
export class RefusedLinks {
  /** The hosts whose links Discord has refused. They are not tried again, so only one reply costs two requests. */
  private readonly hosts = new Set<string>();

  constructor(private readonly log: Logger) {}

  async send<T>(given: Reply, request: (reply: Reply) => Promise<T>): Promise<T> {
    const reply = withoutLinks(given, this.hosts);
    try {
      return await request(reply);
    } catch (error) {
      const hosts = (reply.rows ?? []).flatMap((row) => row.components.flatMap((one) => hostOf(one) ?? []));
      const isMalformed =
        error instanceof DiscordAPIError && hasCode(error, RESTJSONErrorCodes.InvalidFormBodyOrContentType);
      if (!isMalformed || hosts.length === 0) throw error;
      const sent = await request(withoutLinks(reply, new Set(hosts)));
      // A link holds a program, and the error's text may quote it. So only its codes are logged.
      const why = error.message.match(/(?<=\burl\[)[A-Z_]+(?=])/g);
      this.log.warn(
        { hosts, why: why ?? error.code },
        'Discord refused the workbench link, so a reply went without it. RUNEBOX_WEB_URL needs a host with a dot.',
      );
      if (why) for (const host of hosts) this.hosts.add(host);
      return sent;
    }
  }
}
