import { append } from '../../text/append.ts';
import type { Fact, Visit } from './visit.ts';

/** The visits from which a fact of some sort can be reached. */
export function visitsReaching(visits: Iterable<Visit>, test: (fact: Fact) => boolean): Set<Visit> {
  return visitsLeadingTo(visits, ({ facts }) => facts.some(test));
}

/** The visits from which a visit of some sort can be reached. */
export function visitsLeadingTo(
  visits: Iterable<Visit>,
  test: (visit: Visit) => boolean,
): Set<Visit> {
  const users = new Map<Visit, Visit[]>();
  const found = new Set<Visit>();
  for (const visit of visits) {
    if (test(visit)) found.add(visit);
    for (const { to } of visit.edges) append(users, to, visit);
  }
  for (const visit of found) for (const user of users.get(visit) ?? []) found.add(user);
  return found;
}
