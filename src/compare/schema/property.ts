import { membersOf, propertySchemas } from '../../contract/members.ts';
import type { Direction, Schema } from '../../contract/schema.ts';
import { shapeOf, type Shape } from '../../contract/shape.ts';
import { isNever } from './core.ts';

/** What one side says about a property name. */
export class Property {
  readonly name: string;
  /** Its outermost declaration, even where the direction hides it. */
  readonly declaration: Schema | undefined;
  /** The part that lists it as required, even where the direction hides it. */
  readonly requirer: Schema | undefined;
  readonly schemas: readonly Schema[];
  private readonly owner: Shape;
  private readonly direction: Direction | undefined;
  private knownShape: Shape | undefined;

  constructor(owner: Shape, name: string, direction: Direction | undefined) {
    const { properties, required } = membersOf(owner);
    this.name = name;
    this.declaration = properties.get(name);
    this.requirer = required.get(name);
    this.schemas = propertySchemas(owner, name);
    this.owner = owner;
    this.direction = direction;
  }

  get shape(): Shape {
    return (this.knownShape ??= shapeOf(...this.schemas));
  }

  get hidden(): boolean {
    if (!this.direction || !this.declaration) return false;
    return this.shape.is(this.direction === 'request' ? 'readOnly' : 'writeOnly');
  }

  /** No value of that name is accepted, as in a closed object. */
  get forbidden(): boolean {
    return isNever(this.shape);
  }

  /** One `allOf` member declares it, and another, which is closed, rejects it. */
  get shutOut(): boolean {
    return (
      this.direction !== undefined &&
      this.declaration !== undefined &&
      this.forbidden &&
      !isNever(shapeOf(...this.declarations))
    );
  }

  get declared(): boolean {
    return this.declaration !== undefined && !this.hidden && (!this.forbidden || this.shutOut);
  }

  /** What its authors say of its values. */
  get meant(): readonly Schema[] {
    return this.shutOut ? this.declarations : this.schemas;
  }

  private get declarations(): Schema[] {
    return this.owner.all('properties').flatMap((properties) => properties.get(this.name) ?? []);
  }

  get required(): boolean {
    return this.requirer !== undefined && !this.hidden;
  }
}
