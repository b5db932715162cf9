import { reject } from '../common/problem.js';
import { isBarred } from '../store/bars.js';
import type { Contest } from '../store/contests.js';
import type { Database } from '../store/schema.js';

export interface WithRoles {
  /** Their roles in the server. Left out where those are not known. */
  readonly roleIds?: readonly string[];
}

export function hasRole({ role_id }: Contest, { roleIds = [] }: WithRoles): boolean {
  return role_id === null || roleIds.includes(role_id);
}

export function rejectForRole(name = 'This contest'): never {
  return reject('no-role', `${name} is only for people with its role, which you do not have.`, {
    hint: 'If you belong in it, ask an organiser for the role.',
  });
}

export function checkHasRole(contest: Contest, person: WithRoles, name?: string): void {
  if (!hasRole(contest, person)) rejectForRole(name);
}

export async function checkNotBarred(db: Database, contest: Contest, userId: string): Promise<void> {
  if (await isBarred(db, contest, userId)) reject('barred', 'An organiser has barred you from this contest.');
}
