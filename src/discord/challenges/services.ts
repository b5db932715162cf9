import type { Client } from 'discord.js';
import type { ChallengeServices } from '../../challenges/posts.js';

// A command posts its own round, and the round's posts carry that command's buttons. Handing the services over here
// keeps the two from importing each other.
const running = new WeakMap<Client, ChallengeServices>();

export function shareChallengeServices(client: Client, services: ChallengeServices): void {
  running.set(client, services);
}

export function challengeServicesOf(client: Client): ChallengeServices {
  const services = running.get(client);
  if (!services) throw new Error('Challenges have not been started');
  return services;
}
