/** The discrete Fourier transform of any length, in n log n steps. */

export interface Signal {
  readonly real: Float64Array;
  readonly imaginary: Float64Array;
}

function silence(length: number): Signal {
  return { real: new Float64Array(length), imaginary: new Float64Array(length) };
}

/** sin(π·part/whole) for whole numbers. Folding them, not the angle, makes every zero and one exact. */
function sinOfHalfTurns(part: number, whole: number): number {
  const rest = part % whole;
  const size = Math.sin((Math.PI * Math.min(rest, whole - rest)) / whole);
  return part % (2 * whole) < whole ? size : -size;
}

/** exp(-iπ·partAt(k)/whole) for each k below `length`. */
function rotations(length: number, whole: number, partAt: (index: number) => number): Signal {
  const { real, imaginary } = silence(length);
  for (let index = 0; index < length; index++) {
    const part = partAt(index);
    real[index] = sinOfHalfTurns(2 * part + whole, 2 * whole);
    imaginary[index] = -sinOfHalfTurns(part, whole);
  }
  return { real, imaginary };
}

/** With the parts exchanged before and after, the forward transform is the backward one. */
function exchanged({ real, imaginary }: Signal): Signal {
  return { real: imaginary, imaginary: real };
}

/** Writes the products of the first `length` entries of `a` and `b` into `target`, which may be one of them. */
function multiplyInto(target: Signal, a: Signal, b: Signal, length: number): void {
  for (let index = 0; index < length; index++) {
    const real = a.real[index] * b.real[index] - a.imaginary[index] * b.imaginary[index];
    target.imaginary[index] = a.real[index] * b.imaginary[index] + a.imaginary[index] * b.real[index];
    target.real[index] = real;
  }
}

function reverseIndexBits(values: Float64Array): void {
  for (let index = 1, mirror = 0; index < values.length; index++) {
    let bit = values.length >> 1;
    for (; mirror & bit; bit >>= 1) mirror ^= bit;
    mirror ^= bit;
    if (index < mirror) [values[index], values[mirror]] = [values[mirror], values[index]];
  }
}

/** The Cooley-Tukey transform, in place, for one length that is a power of two. */
function powerOfTwoTransform(length: number): (signal: Signal) => void {
  const { real: cosines, imaginary: sines } = rotations(length >> 1, length, (index) => 2 * index);
  return ({ real, imaginary }) => {
    reverseIndexBits(real);
    reverseIndexBits(imaginary);
    for (let half = 1, stride = length >> 1; half < length; half *= 2, stride >>= 1) {
      for (let start = 0; start < length; start += 2 * half) {
        for (let even = start, turn = 0; even < start + half; even++, turn += stride) {
          const odd = even + half;
          const turnedReal = real[odd] * cosines[turn] - imaginary[odd] * sines[turn];
          const turnedImaginary = real[odd] * sines[turn] + imaginary[odd] * cosines[turn];
          real[odd] = real[even] - turnedReal;
          imaginary[odd] = imaginary[even] - turnedImaginary;
          real[even] += turnedReal;
          imaginary[even] += turnedImaginary;
        }
      }
    }
  };
}

/** Bluestein's method, in place: the transform is a convolution with a chirp, which can be padded to a power of two. */
function chirpTransform(signal: Signal): void {
  const length = signal.real.length;
  const padded = 2 ** Math.ceil(Math.log2(2 * length - 1));
  const chirp = rotations(length, length, (index) => index * index);
  const kernel = silence(padded);
  for (let index = 0; index < length; index++) {
    const mirror = (padded - index) % padded;
    kernel.real[index] = kernel.real[mirror] = chirp.real[index] / padded;
    kernel.imaginary[index] = kernel.imaginary[mirror] = -chirp.imaginary[index] / padded;
  }
  const work = silence(padded);
  const transform = powerOfTwoTransform(padded);
  multiplyInto(work, signal, chirp, length);
  transform(work);
  transform(kernel);
  multiplyInto(work, work, kernel, padded);
  transform(exchanged(work));
  multiplyInto(signal, work, chirp, length);
}

/** Replaces a signal by its transform. The inverse one is divided by the length. */
export function fourierTransform(signal: Signal, inverse: boolean): void {
  const { real, imaginary } = signal;
  const length = real.length;
  const isReal = imaginary.every((part) => part === 0);
  const transform = (length & (length - 1)) === 0 ? powerOfTwoTransform(length) : chirpTransform;
  transform(inverse ? exchanged(signal) : signal);
  // A real signal's spectrum mirrors itself. Rounding must not give its constant and its fastest term a phase.
  if (isReal) imaginary[0] = 0;
  if (isReal && length % 2 === 0) imaginary[length / 2] = 0;
  if (!inverse) return;
  for (let index = 0; index < length; index++) {
    real[index] /= length;
    imaginary[index] /= length;
  }
}
