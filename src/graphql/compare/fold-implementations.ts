import type { Element, NamedType } from '../type-system.ts';
import type { Fact } from './fact.ts';
import type { Pairing } from './pairing.ts';

/**
 * An edit to an interface's field must be repeated in each implementation, and is one change. An
 * implementation keeps its own where the lifecycle could spare the interface's and not its own.
 */
export function foldImplementations(facts: readonly Fact[], pairing: Pairing): Fact[] {
  const onInterfaces = new Map<string, Fact>();
  for (const fact of facts) {
    const type = typeOf(fact, pairing);
    if (type?.kind === 'interface') onInterfaces.set(keyOf(fact, type.name), fact);
  }
  if (onInterfaces.size === 0) return [...facts];
  const leaderOf = (fact: Fact): Fact | undefined =>
    [...(typeOf(fact, pairing)?.interfaces ?? [])]
      .flatMap((name) => onInterfaces.get(keyOf(fact, name)) ?? [])
      .filter((leader) => leader !== fact && speaksFor(leader, fact))
      .find((leader) => rankOf(leader, pairing) < rankOf(fact, pairing));
  const followers = new Map<Fact, Fact[]>();
  const leaders = facts.filter((fact) => {
    let top = fact;
    for (let leader = leaderOf(top); leader; leader = leaderOf(top)) top = leader;
    if (top !== fact && !followers.get(top)?.push(fact)) followers.set(top, [fact]);
    return top === fact;
  });
  return leaders.map((fact) => {
    const all = [fact, ...(followers.get(fact) ?? [])];
    if (all.length === 1) return fact;
    return {
      ...fact,
      coordinates: all.flatMap(({ coordinates }) => coordinates),
      drops: all.flatMap(({ drops }) => drops ?? []),
      brings: all.flatMap(({ brings }) => brings ?? []),
      aliases: all.map(({ subject }) => subject),
    };
  });
}

/** The type whose member the subject is: the new one for an addition, else the baseline's. */
function typeOf({ subject, new: after }: Fact, pairing: Pairing): NamedType | undefined {
  const dot = subject.indexOf('.');
  if (dot === -1) return undefined;
  const side = subject === after.pointer ? pairing.new : pairing.old;
  return side.types.get(subject.slice(0, dot));
}

function keyOf({ kind, subject, topic, details }: Fact, typeName: string): string {
  return `${typeName}${subject.slice(subject.indexOf('.'))} ${kind} ${topic} ${JSON.stringify(details)}`;
}

/** An interface implements fewer interfaces than what implements it, so chains of leaders end. */
function rankOf(fact: Fact, pairing: Pairing): number {
  return typeOf(fact, pairing)?.interfaces.size ?? 0;
}

function speaksFor(leader: Fact, follower: Fact): boolean {
  const termsOf = ({ old, removed }: Fact): string => {
    const { deprecated, sunset } = old.marks;
    return `${removed && deprecated ? `deprecated ${sunset}` : ''}${levelOf(old) ?? ''}`;
  };
  return termsOf(leader) === '' || termsOf(leader) === termsOf(follower);
}

function levelOf({ marks, parent }: Element): string | undefined {
  return marks.stability ?? (parent && levelOf(parent));
}
