import type { ConstDirectiveNode } from 'graphql';
import { type Marks, NO_MARKS } from '../../contract/origin.ts';
import { printDirective, textOf } from '../syntax.ts';

/** What `@deprecated`, `@sunset(date:)`, `@stability(level:)` and `@migration(note:)` say. */
export function readMarks(directives: readonly ConstDirectiveNode[]): Marks {
  if (directives.length === 0) return NO_MARKS;
  const marks: { -readonly [Key in keyof Marks]: Marks[Key] } = {};
  for (const directive of directives) {
    switch (directive.name.value) {
      case 'deprecated':
        marks.deprecated = true;
        break;
      case 'sunset':
        marks.sunset = textOf(directive, 'date') ?? printDirective(directive);
        break;
      case 'stability':
        marks.stability = textOf(directive, 'level')?.toLowerCase() ?? printDirective(directive);
        break;
      case 'migration': {
        const note = textOf(directive, 'note');
        if (note === undefined || textOf(directive, 'target') !== undefined) break;
        marks.note = marks.note === undefined ? note : `${marks.note}\n${note}`;
      }
    }
  }
  return marks;
}
