import { foldCase, skipFolded } from "./case-folding";
import { splitsCharacter } from "./positions";
import type { Instruction, Look, Program } from "./program";
import { refusePattern } from "./tree";

/** What one function call may spend on one pattern: about a tenth of a second, and more for more text. */
const STEPS_TO_START_WITH = 10_000_000;
const STEPS_PER_CHARACTER = 200;
/** Most searches are over before it would pay to note their failures. */
const STEPS_BEFORE_MEMO = 2000;
const MOST_MEMO_BITS = 2 ** 28;
const MEMO_BITS_PER_STEP = 1024;
const MOST_OPEN_CHOICES = 4_000_000;

const FAILED = -1;
const ANYWHERE = -1;
const UNSET = -1;

/**
 * Runs a program by backtracking. It notes which forks have failed at which positions, which makes the time linear in the
 * text for ordinary patterns, `(a+)+$` included. The budget stops the rest.
 */
export class Machine {
  /** After a match, the positions of its groups. */
  readonly slots: number[];
  private budget = STEPS_TO_START_WITH;
  private text = "";
  private from = 0;
  private memo: Int32Array | undefined;
  private memoBelowBudget = 0;
  /** The ways not yet tried: for each its instruction, and in `resumeAt` its position and the length of `undo`. */
  private readonly choices: Instruction[] = [];
  private readonly resumeAt: number[] = [];
  /** Pairs of a slot and what it held before. */
  private readonly undo: number[] = [];

  constructor(private readonly program: Program) {
    this.slots = new Array<number>(program.slotCount).fill(UNSET);
  }

  load(text: string): void {
    this.text = text;
    this.budget += STEPS_PER_CHARACTER * (text.length + 1);
  }

  /** Whether there is a match at or after the position. */
  search(from: number): boolean {
    this.reset(from);
    for (let start = from; start <= this.text.length; start++) {
      if (!splitsCharacter(this.text, start) && this.run(this.program.start, start, ANYWHERE) !== FAILED) return true;
    }
    return false;
  }

  matchesWhole(): boolean {
    this.reset(0);
    return this.run(this.program.start, 0, this.text.length) !== FAILED;
  }

  private reset(from: number): void {
    this.rollBack(0);
    this.from = from;
    this.memo = undefined;
    this.memoBelowBudget = this.budget - STEPS_BEFORE_MEMO;
  }

  /** Where the first match that starts at `start` ends. Its other choices are dropped. */
  private run(entry: Instruction, start: number, end: number): number {
    const { text, slots, choices, resumeAt, undo } = this;
    const choicesBefore = choices.length;
    const undoBefore = undo.length;
    let step = entry;
    let position = start;
    for (;;) {
      if (--this.budget < 0 || choices.length > MOST_OPEN_CHOICES)
        refusePattern("The pattern takes too long to match.");
      if (position === FAILED) {
        if (choices.length === choicesBefore) break;
        step = choices.pop() as Instruction;
        this.rollBack(resumeAt.pop() as number);
        position = resumeAt.pop() as number;
      }
      switch (step.op) {
        case "accept":
          if (end !== ANYWHERE && position !== end) {
            position = FAILED;
            continue;
          }
          choices.length = choicesBefore;
          resumeAt.length = 2 * choicesBefore;
          return position;
        case "fork":
          if (step.memo !== undefined && this.budget < this.memoBelowBudget && this.wasTried(step.memo, position)) {
            position = FAILED;
            continue;
          }
          choices.push(step.second);
          resumeAt.push(position, undo.length);
          step = step.first;
          continue;
        case "leaveIfEmpty":
          step = slots[step.slot] === position ? step.exit : step.next;
          continue;
        case "character": {
          const code = text.codePointAt(position);
          position = code !== undefined && step.test(code) ? position + (code > 0xffff ? 2 : 1) : FAILED;
          break;
        }
        case "text":
        case "foldedText":
          position = this.skip(position, step.text, step.op === "foldedText");
          break;
        case "position":
          if (!step.test(text, position, this.from)) position = FAILED;
          break;
        case "mark":
          this.set(step.slot, position);
          break;
        case "capture":
          this.set(2 * step.group, slots[step.slot]);
          this.set(2 * step.group + 1, position);
          break;
        case "backReference":
          position = this.skipGroup(position, step.group, step.ignoreCase);
          break;
        default:
          position = this.look(step, position);
      }
      step = step.next;
    }
    this.rollBack(undoBefore);
    return FAILED;
  }

  /** What a group holds, or undefined if it took no part in the match. */
  group(number: number): string | undefined {
    const start = this.slots[2 * number];
    return start === UNSET ? undefined : this.text.slice(start, this.slots[2 * number + 1]);
  }

  private skipGroup(position: number, number: number, ignoreCase: boolean): number {
    const held = this.group(number);
    if (held === undefined) return FAILED;
    if (ignoreCase) this.budget -= held.length;
    return this.skip(position, ignoreCase ? foldCase(held) : held, ignoreCase);
  }

  private skip(position: number, expected: string, folded: boolean): number {
    const { text } = this;
    const first = text.charCodeAt(position);
    // A long comparison is charged for, unless its first character settles it.
    if (first >= 0x80 || (first | 0x20) === (expected.charCodeAt(0) | 0x20)) this.budget -= expected.length >> 3;
    if (folded) return skipFolded(text, position, expected);
    return text.startsWith(expected, position) ? position + expected.length : FAILED;
  }

  private look({ op, body, negated, longest }: Look, position: number): number {
    if (op === "atomic") return this.run(body, position, ANYWHERE);
    let found = op === "ahead" && this.run(body, position, ANYWHERE) !== FAILED;
    for (let start = position; op === "behind" && !found && start >= Math.max(position - longest, 0); start--) {
      found = !splitsCharacter(this.text, start) && this.run(body, start, position) !== FAILED;
    }
    return found === negated ? FAILED : position;
  }

  /** Notes a visit to a fork, and tells whether there was one before. That one led to no match, and nor would this. */
  private wasTried(fork: number, position: number): boolean {
    const positions = this.text.length + 1;
    if (!this.memo) {
      const bits = this.program.memoCount * positions;
      if (bits === 0 || bits > MOST_MEMO_BITS) return false;
      this.memo = new Int32Array(Math.ceil(bits / 32));
      this.budget -= Math.floor(bits / MEMO_BITS_PER_STEP);
    }
    const index = fork * positions + position;
    const before = this.memo[index >>> 5];
    return (this.memo[index >>> 5] |= 1 << index) === before;
  }

  private set(slot: number, position: number): void {
    this.undo.push(slot, this.slots[slot]);
    this.slots[slot] = position;
  }

  private rollBack(length: number): void {
    const { undo, slots } = this;
    while (undo.length > length) {
      const position = undo.pop() as number;
      slots[undo.pop() as number] = position;
    }
  }
}
