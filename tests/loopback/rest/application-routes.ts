import { ApplicationCommandType } from 'discord.js';
import { Refused } from '../errors.js';
import { snowflake } from '../ids.js';
import { applicationPayload, userPayload } from '../payloads.js';
import { check } from '../rules/check.js';
import { checkCommands } from '../rules/commands.js';
import type { Command } from '../wire.js';
import type { World } from '../world.js';
import { route } from './route.js';

function checkApplication(world: World, id: string) {
  if (id !== world.bot.id) throw new Refused('missingAccess', `application ${id} is not this bot's`);
}

/** Discord does not give a command back as it was sent: it drops what is the default, and adds empty translations. */
function asStored({ required, options, ...rest }) {
  return {
    name_localizations: null,
    ...rest,
    ...(required && { required }),
    ...(options?.length > 0 && { options: options.map(asStored) }),
  };
}

/** A command that is already there keeps its id, and does not count towards the daily creations. */
function register(world: World, given: Command[]) {
  check(Array.isArray(given), 'the body must be a list of commands');
  const commands = given.map((command) => ({ ...command, type: command.type ?? ApplicationCommandType.ChatInput }));
  checkCommands(commands);
  const isEntryPoint = ({ type }: { type: number }) => type === ApplicationCommandType.PrimaryEntryPoint;
  if (world.commands.some(isEntryPoint) && !commands.some(isEntryPoint)) throw new Refused('entryPointLeftOut');
  const ids = commands.map(
    ({ name, type }) => world.commands.find((old) => old.name === name && old.type === type)?.id,
  );
  const created = world.commandsCreated + ids.filter((id) => !id).length;
  if (created > 200) throw new Refused('dailyCreations');
  world.commandsCreated = created;
  world.commands = commands.map((command, index) => ({
    description: '',
    default_member_permissions: null,
    dm_permission: true,
    nsfw: false,
    ...asStored(command),
    id: ids[index] ?? snowflake(),
    application_id: world.bot.id,
    version: snowflake(),
  }));
  return world.commands;
}

export const applicationRoutes = [
  route('GET /gateway/bot', ({ world, gateway }) => ({
    url: gateway.url,
    shards: world.shards,
    // discord.js waits 5 s between identifies that share a bucket, so give each shard its own.
    session_start_limit: { total: 1000, remaining: 1000 - gateway.identifies, reset_after: 0, max_concurrency: 16 },
  })),
  route('GET (?:/oauth2)?/applications/@me', ({ world }) => applicationPayload(world)),
  route('GET /users/*', ({ world }, { params: [id] }) => {
    const user = id === '@me' || id === world.bot.id ? world.bot : world.users.get(id);
    if (!user) throw new Refused('unknownUser');
    return userPayload(user);
  }),
  route('GET /applications/*/commands', ({ world }, { params: [id] }) => {
    checkApplication(world, id);
    return world.commands;
  }),
  route<Command[]>('PUT /applications/*/commands', ({ world }, { params: [id], body }) => {
    checkApplication(world, id);
    return register(world, body);
  }),
];
