/** A sum that keeps what each addition rounds away (Neumaier's method). */
export class RunningSum {
  private sum = 0;
  private lost = 0;

  add(term: number): void {
    const next = this.sum + term;
    this.lost += Math.abs(this.sum) >= Math.abs(term) ? this.sum - next + term : term - next + this.sum;
    this.sum = next;
  }

  get value(): number {
    return Number.isFinite(this.sum) ? this.sum + this.lost : this.sum;
  }
}

export function sum(terms: readonly number[]): number {
  const total = new RunningSum();
  for (const term of terms) total.add(term);
  return total.value;
}

export function sumOf<Item>(items: readonly Item[], term: (item: Item, index: number) => number): number {
  const total = new RunningSum();
  for (let index = 0; index < items.length; index++) total.add(term(items[index], index));
  return total.value;
}

/** The sum, or 0 if it is no more than the error of writing the terms' fractions in binary, as in 0.1 + 0.2 - 0.3. */
export function decimalSum(values: readonly number[]): number {
  let noise = 0;
  for (const value of values) if (!Number.isInteger(value)) noise += Math.abs(value) * (Number.EPSILON / 2);
  const total = sum(values);
  return Math.abs(total) <= noise ? 0 : total;
}
