import { compareWithCalc } from "../../support/compare";

compareWithCalc({
  ISEVEN_ADD: (random) => [random.number(-1000, 1000, 1)],
  ISODD_ADD: (random) => [random.number(-1000, 1000, 1)],
});
