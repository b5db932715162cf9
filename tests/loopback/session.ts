import { GatewayOpcodes } from 'discord.js';
import type { WebSocket } from 'ws';
import { Recent } from './recent.js';

/** One shard's stream of events. It outlives its socket, so that a resume can replay what was missed. */
export class Session {
  readonly id: string;
  readonly shard: number;
  readonly shardCount: number;
  readonly intents: number;
  socket?: WebSocket;
  #sequence = 0;
  readonly #unconfirmed: Recent<string>;

  constructor(fields: Pick<Session, 'id' | 'shard' | 'shardCount' | 'intents' | 'socket'> & { capacity: number }) {
    this.id = fields.id;
    this.shard = fields.shard;
    this.shardCount = fields.shardCount;
    this.intents = fields.intents;
    this.socket = fields.socket;
    this.#unconfirmed = new Recent(fields.capacity);
  }

  dispatch(type: string, data: unknown) {
    const frame = JSON.stringify({ op: GatewayOpcodes.Dispatch, t: type, s: ++this.#sequence, d: data });
    this.#unconfirmed.set(String(this.#sequence), frame);
    this.socket?.send(frame);
  }

  confirm(sequence: number) {
    for (const key of this.#unconfirmed.keys()) if (Number(key) <= sequence) this.#unconfirmed.delete(key);
  }

  resume(socket: WebSocket, sequence: number) {
    this.socket = socket;
    this.confirm(sequence);
    for (const frame of this.#unconfirmed.values()) socket.send(frame);
    this.dispatch('RESUMED', {});
  }

  /** True once the client has read everything sent so far; false if the connection closes first. */
  ping(): Promise<boolean> {
    const { socket } = this;
    if (!socket) return Promise.resolve(false);
    return new Promise((resolve) => {
      const finish = (alive: boolean) => {
        socket.off('pong', onPong).off('close', onClose);
        resolve(alive);
      };
      const onPong = () => finish(true);
      const onClose = () => finish(false);
      socket.on('pong', onPong).on('close', onClose).ping();
    });
  }
}
