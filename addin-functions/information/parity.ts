import { define, integer } from "../core";

export const ISEVEN_ADD = define({
  name: "ISEVEN_ADD",
  category: "Information",
  follows: "Excel",
  summary: "Whether a number is even, once its fraction is cut off.",
  params: [integer("number", "The number to test.")],
  examples: [{ args: [-4.5], result: true }],
  run: ({ number }) => number % 2 === 0,
});

export const ISODD_ADD = define({
  name: "ISODD_ADD",
  category: "Information",
  follows: "Excel",
  summary: "Whether a number is odd, once its fraction is cut off.",
  params: [integer("number", "The number to test.")],
  examples: [{ args: [7.9], result: true }],
  run: ({ number }) => number % 2 !== 0,
});
