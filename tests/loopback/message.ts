import { ComponentType, MessageFlags } from 'discord.js';
import type { Attachment } from './cdn.js';
import { snowflake } from './ids.js';
import type { Component, Embed } from './wire.js';
import type { Channel, User } from './world.js';

/** Every component in a tree, parents first. */
export function flatten(components: Component[]): Component[] {
  return components.flatMap((one) => {
    const children = [...(one.components ?? []), one.component, one.accessory].filter((child) => child !== undefined);
    return [one, ...flatten(children)];
  });
}

/** Discord numbers the components that came without an id. */
export function numbered(components: Component[]): Component[] {
  const copy = structuredClone(components);
  const all = flatten(copy);
  let last = Math.max(0, ...all.map((one) => one.id ?? 0));
  for (const one of all) one.id ||= ++last;
  return copy;
}

/** A live message: edits and deletion show in the object that a test already holds. */
export class Message {
  readonly id = snowflake();
  readonly createdAt = new Date().toISOString();
  readonly channel: Channel;
  readonly author: User;
  content = '';
  embeds: Embed[] = [];
  components: Component[] = [];
  files: Attachment[] = [];
  poll?: object;
  flags = 0;
  deleted = false;
  /** Filling in a "thinking" message does not count. */
  edits = 0;
  editedAt: string | null = null;
  replyTo?: Message;
  pingsReply = false;
  nonce?: string | number;
  /** The interaction that it answers. Its user is the only one who sees an ephemeral message. */
  interaction?: { id: string; type: number; user: User; owners: Record<string, string> };

  constructor(channel: Channel, author: User) {
    this.channel = channel;
    this.author = author;
  }

  get channelId() {
    return this.channel.id;
  }

  get ephemeral() {
    return (this.flags & MessageFlags.Ephemeral) !== 0;
  }

  get thinking() {
    return (this.flags & MessageFlags.Loading) !== 0;
  }

  get buttons(): string[] {
    return flatten(this.components)
      .filter((one) => one.type === ComponentType.Button)
      .map(buttonLabel);
  }
}

export const buttonLabel = (button: Component) => button.label ?? button.emoji?.name ?? '';
