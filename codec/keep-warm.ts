const kept: object[] = [];

/**
 * When the last instance of a class is collected, V8 drops the code that it optimised for the class, and the next call
 * of `encode` or `decode` starts in the interpreter: up to three times slower. An idle instance prevents that.
 */
export function keepWarm(...instances: object[]): void {
  kept.push(...instances);
}
