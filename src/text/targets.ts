import type { Block, Field, Group, Layout, Part } from "../fields/declarations.js";

/** Where a part stands in its layout. */
interface Position {
  readonly group: Group | undefined;
  readonly parent: Field | undefined;
  /** The length from which every record has it. Infinite if that depends on more than the length. */
  readonly need: number;
}

/** A field or a group that a line of text can be read into, with its place in the layout. */
export interface Target extends Position {
  /** Undefined for a group itself. */
  readonly field: Field | undefined;
  /** Its place in dmidecode's order. */
  readonly order: number;
  /** The order of the first target that gives the same key. */
  readonly identity: number;
}

/** The targets of one layout, indexed by label. */
export class Targets {
  /** By today's labels and older ones. */
  readonly byLabel = new Map<string, Target[]>();
  readonly groups = new Map<Group, Target>();
  /** In order: what has a value in JSON even where the text has no line for it. */
  readonly implied: Target[] = [];
  count = 0;
  private readonly identities = new Map<Field | Group, number>();

  constructor(layout: Layout) {
    this.addParts(layout.parts(), { group: undefined, parent: undefined, need: layout.minLength });
  }

  private addParts(parts: readonly Part[], position: Position): void {
    for (const part of parts) {
      if (part.tag === "field") this.addField(part, position);
      else if (part.tag === "group") this.addGroup(part, position);
      else if (!part.jsonOnly) this.addParts(part.parts, { ...position, need: needIn(part, position.need) });
    }
  }

  private addField(field: Field, position: Position): void {
    const target = this.add(field.original ?? field, field, position, [field.label, ...field.was]);
    if (field.codec.omittedRaw !== undefined && Number.isFinite(position.need)) this.implied.push(target);
    this.addParts(field.children ?? [], { ...position, parent: field, need: Number.POSITIVE_INFINITY });
  }

  private addGroup(group: Group, position: Position): void {
    const target = this.add(group, undefined, { ...position, group }, group.countLabel ? [group.countLabel] : []);
    this.groups.set(group, target);
    if (!group.countLabel) this.implied.push(target);
    this.addParts(group.parts, { group, parent: undefined, need: Number.POSITIVE_INFINITY });
  }

  private add(owner: Field | Group, field: Field | undefined, position: Position, labels: string[]): Target {
    const { group, parent, need } = position;
    const order = this.count++;
    const target = { field, group, parent, need, order, identity: this.identities.get(owner) ?? order };
    this.identities.set(owner, target.identity);
    for (const label of labels) this.byLabel.set(label, [...(this.byLabel.get(label) ?? []), target]);
    return target;
  }
}

const needIn = ({ test, shift, minLength }: Block, outer: number) =>
  test || shift ? Number.POSITIVE_INFINITY : Math.max(outer, minLength);

const targetsByLayout = new Map<Layout, Targets>();

export function targetsOf(layout: Layout): Targets {
  const known = targetsByLayout.get(layout);
  const targets = known ?? new Targets(layout);
  if (!known) targetsByLayout.set(layout, targets);
  return targets;
}
