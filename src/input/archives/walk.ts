import { groupBy } from "../../machine/inventory.js";
import type { Origin } from "../../machine/snapshot.js";
import { InputError } from "../../table/errors.js";
import { ByteStream, type Chunks } from "../byte-stream.js";
import { isNamedLikeBundle } from "../folders/bundles.js";
import { isHidden, type MachineFolder } from "../folders/rules.js";
import { isInMachineFolder, machineFolders, readMachineFolder, type TreeInput, walkTree } from "../folders/walk.js";
import { inputLimit } from "../limits.js";
import type { InputOptions } from "../options.js";
import { type Found, failure } from "../payload.js";
import type { UnpackBudget } from "./budget.js";
import type { Member } from "./packing.js";
import { Recording } from "./recording.js";
import { ArchiveTree, normalised } from "./tree.js";

/** A member that has yet to be read as an input. */
export interface MemberStream {
  readonly origin: Origin;
  readonly chunks: Chunks;
}

/** How many bytes of the latest members wait for what later members may show about them. */
const windowSize = 16 * 2 ** 20;
/** A file up to this size costs little more than its name, and waits until the archive ends. */
const smallFileSize = 1024;

const machineFiles = machineFolders.flatMap(({ files }) => files);
const isMachineFile = (path: string) => machineFiles.some((file) => `/${path}`.endsWith(`/${file}`));

/**
 * Gives an archive's inputs as `walkTree` finds them once all members are known. An archive of any size must fit in
 * memory, so a file that has left the window, and is an input as far as is known by then, is given early.
 */
export class ArchiveWalk {
  private readonly tree: ArchiveTree;
  /** The sizes of the files in the window, the oldest first. */
  private readonly window = new Map<string, number>();
  private bytesInWindow = 0;
  private readonly givenEarly = new Set<string>();
  /** The error that ended a file's content. */
  private readonly damages = new Map<string, unknown>();

  constructor(
    origin: Origin,
    private readonly options: InputOptions,
    private readonly budget: UnpackBudget,
  ) {
    this.tree = new ArchiveTree(origin);
  }

  /** `again` is called only if a link or a bundle needs a file that is no longer in memory. */
  async *walk(
    members: AsyncIterable<Member>,
    again: () => AsyncIterable<Member>,
  ): AsyncGenerator<MemberStream | Found> {
    try {
      let number = 0;
      for await (const member of members) yield* this.add(member, number++);
    } catch (error) {
      // What came before the damage is still given.
      yield* this.giveRest(undefined);
      throw error;
    }
    yield* this.giveRest(again);
  }

  /** The members that were given early, and that later members showed to be no inputs. */
  misjudged(): string[] {
    const paths = [...this.givenEarly].filter((path) => isInMachineFolder(this.tree, path));
    return paths.map((path) => this.tree.originOf(path).member);
  }

  private async *add({ name, chunks, target }: Member, number: number): AsyncGenerator<MemberStream | Found> {
    const path = normalised(name);
    // GNU tar stores a file that is named twice as a link to itself.
    if (target !== undefined && normalised(target) === path) return;
    this.tree.add(path, number, target);
    if (path === "" || path.endsWith("/")) return;
    this.forget(path);
    if (this.givenEarly.delete(path))
      yield { origin: this.tree.originOf(path), notice: "is in the archive more than once, and each copy is read" };
    if (target !== undefined) return;

    const content = new ByteStream(chunks);
    const bytes = await content.peek(inputLimit + 1);
    const isLong = bytes.length > inputLimit;
    if (!isLong) this.hold(path, bytes, content.failure);
    yield* this.shrinkWindow(isLong ? 0 : windowSize);
    if (isLong && this.seemsInput(path)) yield this.giveEarly(path, content.rest());
  }

  private hold(path: string, bytes: Uint8Array, damage: unknown): void {
    this.tree.contents.set(path, bytes);
    if (damage) this.damages.set(path, damage);
    if (bytes.length <= smallFileSize) {
      this.budget.hold(bytes.length);
      return;
    }
    this.window.set(path, bytes.length);
    this.bytesInWindow += bytes.length;
  }

  private leaveWindow(path: string): void {
    this.bytesInWindow -= this.window.get(path) ?? 0;
    this.window.delete(path);
  }

  private forget(path: string): void {
    this.leaveWindow(path);
    this.tree.contents.delete(path);
    this.damages.delete(path);
  }

  private *shrinkWindow(most: number): Generator<MemberStream> {
    for (const [path, size] of this.window) {
      if (this.bytesInWindow <= most) return;
      const isInput = this.seemsInput(path);
      if (isInput) yield this.giveEarly(path, this.chunksOf(path));
      this.leaveWindow(path);
      if (!isInput && isMachineFile(path)) this.budget.hold(size);
      else this.forget(path);
    }
  }

  private seemsInput(path: string): boolean {
    return !isHidden(path) && !isNamedLikeBundle(path) && !isInMachineFolder(this.tree, path);
  }

  private giveEarly(path: string, chunks: Chunks): MemberStream {
    this.givenEarly.add(path);
    return { origin: this.tree.originOf(path), chunks };
  }

  private *chunksOf(path: string): Generator<Uint8Array> {
    yield this.tree.read(path);
    if (this.damages.has(path)) throw this.damages.get(path);
  }

  /** The members whose content an input needs. */
  private membersFor({ path, kind }: TreeInput): string[] {
    const files = kind ? kind.files.map((file) => path + file) : [path];
    return files.filter((file) => this.tree.has(file)).map((file) => this.tree.resolve(file));
  }

  private async *giveRest(again: (() => AsyncIterable<Member>) | undefined): AsyncGenerator<MemberStream | Found> {
    const numberOf = ({ path }: TreeInput) => this.tree.numbers.get(path) ?? 0;
    const inputs = [...walkTree(this.tree)]
      .filter((input): input is TreeInput => !("origin" in input) && !this.givenEarly.has(input.path))
      .sort((first, second) => numberOf(first) - numberOf(second));
    const isInMemory = (input: TreeInput) => this.membersFor(input).every((member) => this.tree.contents.has(member));
    const later = inputs.filter((input) => !isInMemory(input));
    for (const input of inputs.filter(isInMemory)) yield* this.give(input);
    if (later.length > 0 && again) yield* this.readAgain(again(), later);
    for (const input of later.filter(({ kind }) => kind)) yield* this.give(input);
  }

  private *give({ path, kind }: TreeInput): Generator<MemberStream | Found> {
    if (kind) return yield* this.giveMachine(path, kind);
    const origin = this.tree.originOf(path);
    const content = this.tree.resolve(path);
    const broken = `is a link to ${content}, which is not in the archive; pack it with tar -h`;
    yield this.tree.has(path)
      ? { origin, chunks: this.chunksOf(content) }
      : failure(origin, new InputError("not_found", broken));
  }

  /** A damaged member is read by itself, which names the damage. If it is the table or the report, it is the machine. */
  private *giveMachine(path: string, kind: MachineFolder): Generator<MemberStream | Found> {
    const members = [...new Set(this.membersFor({ path, kind }))];
    const damaged = members.filter((member) => this.damages.has(member));
    if (damaged.length === 0 || damaged[0] !== members[0]) yield readMachineFolder(this.tree, path, kind, this.options);
    for (const member of damaged) yield { origin: this.tree.originOf(member), chunks: this.chunksOf(member) };
  }

  /** Gives the files among these inputs, and brings into memory what the machines' folders among them need. */
  private async *readAgain(members: AsyncIterable<Member>, inputs: TreeInput[]): AsyncGenerator<MemberStream> {
    const needs = inputs.flatMap((input) => this.membersFor(input).map((member) => ({ input, member })));
    const needsByNumber = groupBy(needs, ({ member }) => this.tree.numbers.get(member));
    let number = 0;
    for await (const { chunks } of members) {
      // Several links can lead to one member, whose content comes only once.
      const recording = new Recording(chunks);
      for (const [index, { input, member }] of (needsByNumber.get(number++) ?? []).entries()) {
        const content = new ByteStream(index === 0 ? recording.chunks() : recording.again());
        if (input.kind) await this.holdForFolder(member, content);
        else yield { origin: this.tree.originOf(input.path), chunks: content.rest() };
        await content.drain().catch(() => undefined);
      }
    }
  }

  private async holdForFolder(member: string, content: ByteStream): Promise<void> {
    const bytes = await content.peek(inputLimit + 1);
    if (bytes.length > inputLimit) return;
    this.budget.hold(bytes.length);
    this.hold(member, bytes, content.failure);
  }
}
