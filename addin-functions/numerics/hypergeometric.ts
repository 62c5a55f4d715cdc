/** The hypergeometric distribution: the number of marked items in a sample that is drawn without putting back. */

import { add, negate, plus, subtract, times, wide, type Wide } from "./double-double";
import { stirlingFactor } from "./gamma";
import { scaledExp } from "./logarithms";
import { deviance, share, type Term, termTimes } from "./saddle-point";
import { RunningSum } from "./sum";
import { integrateTail, NEGLIGIBLE } from "./tails";

export interface Draw {
  readonly sample: number;
  readonly marked: number;
  readonly population: number;
}

/** From this standard deviation up, a tail has too many terms to add, and is smooth enough to integrate. */
const WIDE_SPREAD = 10_000;

function fewestHits({ sample, marked, population }: Draw): number {
  return Math.max(0, Math.min(sample, marked) - (population - Math.max(sample, marked)));
}

function mostHits({ sample, marked }: Draw): number {
  return Math.min(sample, marked);
}

/** The items that are neither marked nor drawn. */
function untouched(hits: number, { sample, marked, population }: Draw): number {
  return population - Math.max(sample, marked) - (Math.min(sample, marked) - hits);
}

/** The probability of the two-by-two table of marked or not, and drawn or not. `hits` need not be whole. */
function tableTerm(hits: Wide, draw: Draw): Term {
  const { sample, marked, population } = draw;
  const [unmarked, left] = [population - marked, population - sample];
  const drawnShare = share(wide(sample), wide(population));
  const leftShare = share(wide(left), wide(population));
  const gap = subtract(hits, times(drawnShare.value, marked));
  const cells = [hits.high, marked - hits.high, sample - hits.high, untouched(hits.high, draw)];
  const ofMarked = add(
    deviance(cells[0], gap, wide(marked), drawnShare),
    deviance(cells[1], negate(gap), wide(marked), leftShare),
  );
  const ofUnmarked = add(
    deviance(cells[2], negate(gap), wide(unmarked), drawnShare),
    deviance(cells[3], gap, wide(unmarked), leftShare),
  );
  const factor = [sample, marked, left, unmarked].reduce(
    (product, margin, index) => product * (stirlingFactor(margin) / stirlingFactor(cells[index])),
    1 / stirlingFactor(population),
  );
  return { deviance: add(ofMarked, ofUnmarked), factor, gap: gap.high };
}

export function hypergeometricMass(hits: number, draw: Draw): number {
  if (hits < fewestHits(draw) || hits > mostHits(draw)) return 0;
  return fewestHits(draw) === mostHits(draw) ? 1 : termTimes(tableTerm(wide(hits), draw), 1);
}

/** The probability of `hits` or fewer. */
export function hypergeometricCdf(hits: number, draw: Draw): number {
  if (hits < fewestHits(draw)) return 0;
  if (hits >= mostHits(draw)) return 1;
  const { sample, marked, population } = draw;
  const mean = marked * (sample / population);
  const spread = Math.sqrt(mean * (1 - marked / population) * (1 - sample / population));
  const direction = hits + 0.5 < mean ? -1 : 1;
  const tail =
    spread < WIDE_SPREAD
      ? summedTail(direction < 0 ? hits : hits + 1, direction, draw)
      : integratedTail(plus(wide(hits), 0.5), direction, spread, draw);
  return direction < 0 ? tail : 1 - tail;
}

function summedTail(first: number, direction: 1 | -1, draw: Draw): number {
  const [missed, plain, rest] = [draw.marked - first, draw.sample - first, untouched(first, draw)];
  // Each step takes one from two cells of the table, and adds one to the other two.
  const [a, b, c, d] = direction > 0 ? [missed, plain, first, rest] : [first, rest, missed, plain];
  const sum = new RunningSum();
  for (let step = 0, term = 1; term > NEGLIGIBLE; step++) {
    sum.add(term);
    term *= ((a - step) / (c + step + 1)) * ((b - step) / (d + step + 1));
  }
  return termTimes(tableTerm(wide(first), draw), sum.value);
}

/** The sum beyond `edge`, which lies between two counts, as an integral with Euler and Maclaurin's corrections. */
function integratedTail(edge: Wide, direction: 1 | -1, spread: number, draw: Draw): number {
  const atEdge = tableTerm(edge, draw);
  if (termTimes(atEdge, spread) === 0) return 0;
  const relativeMass = (distance: number): number => {
    const term = tableTerm(plus(edge, direction * distance), draw);
    return scaledExp(subtract(atEdge.deviance, term.deviance), term.factor / atEdge.factor);
  };
  const decay = Math.log(relativeMass(-0.5) / relativeMass(0.5));
  const integral = integrateTail(relativeMass, 1 / (Math.abs(decay) + 1 / spread));
  return termTimes(atEdge, integral - decay / 24 + (7 * decay ** 3) / 5760);
}
