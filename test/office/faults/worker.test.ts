import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { CalendarDate } from "../../../codec";
import { begin } from "../../../extension/worker/uno/bridge";
import { createService } from "../../../extension/worker/uno/office";
import { struct, toProperties } from "../../../extension/worker/uno/values";
import { fileWith, newPath } from "../../support/files";
import { TestOffice } from "../../support/office";
import { processInfo } from "../../../scripts/office/processes";
import { officePidOf, socketsOf, until, workersOf } from "../../support/processes";
import { Trap } from "../../support/trap";

const trap = new Trap();
let calc;
const start = (env = {}) => (calc = new TestOffice().start({ env })).newBook();
afterEach(() => calc.stop());

const GCD = "=BSVX.GCD_EXCEL2003(12;18)";

test("the worker starts on first use, and ends with the office", async () => {
  const book = start();
  expect([book.evaluate("=GCD_EXCEL2003(12;18)"), workersOf(calc)]).toEqual([6, []]);
  expect(book.evaluate(GCD)).toBe(6);
  const workers = workersOf(calc);
  expect(workers).toHaveLength(1);

  calc.closeBooks();
  begin(calc.remote.desktop).terminate();
  await until(() => officePidOf(calc) === undefined && !processInfo(workers[0]));
});

test.each(["idle", "caught in a calculation"])("a worker that is %s ends when the office is killed", async (state) => {
  const book = start(trap.env);
  book.evaluate(GCD);
  const [worker] = workersOf(calc);
  if (state !== "idle") {
    trap.set("TRAP", "spin");
    book.range("A1").Formula = '=BSVX.UPPER("trap")';
    begin(book.range("A1")).getValue();
    await until(() => trap.isSprung);
  }
  expect(processInfo(worker)).toBeDefined();
  process.kill(officePidOf(calc), "SIGKILL");
  await until(() => !processInfo(worker));
});

test.each([
  ["dies", "SIGKILL", /ended unexpectedly/],
  ["hangs", "spin", /no answer for 3 seconds/],
])("when the worker %s, the call in flight gives an error and the next one works", (_, fate, message) => {
  const book = start({ ...trap.env, BSVX_WORKER_TIMEOUT: "3" });
  book.evaluate(GCD);
  const [first] = workersOf(calc);
  trap.set("TRAP", fate);
  expect(book.evaluate('=BSVX.UPPER("trap")')).toEqual({ error: "#N/A" });
  expect(calc.messages()).toMatch(message);
  expect(book.evaluate('=BSVX.UPPER("trap")')).toBe("TRAP");
  expect([processInfo(first), workersOf(calc).length]).toEqual([undefined, 1]);
});

test("a worker that died while idle is replaced, and no call fails", async () => {
  const book = start();
  book.evaluate(GCD);
  const [worker] = workersOf(calc);
  process.kill(worker, "SIGKILL");
  await until(() => !processInfo(worker));
  expect([book.evaluate(GCD), calc.messages()]).toEqual([6, ""]);
});

test("the worker ignores NODE_OPTIONS, and opens no port even when a signal asks for one", async () => {
  const [script, mark] = [newPath("script.cjs"), newPath("mark")];
  writeFileSync(script, `require("node:fs").writeFileSync(${JSON.stringify(mark)}, "")`);
  const book = start({ NODE_OPTIONS: `--require ${script} --inspect=127.0.0.1:0` });
  expect(book.evaluate(GCD)).toBe(6);
  const [worker] = workersOf(calc);
  process.kill(worker, "SIGUSR1");
  await setTimeout(500);
  expect(book.evaluate(GCD)).toBe(6);
  expect([existsSync(mark), socketsOf(worker)]).toEqual([false, []]);
});

test("documents share one worker, and each keeps its own null date", () => {
  const books = [start(), calc.newBook()];
  books[1].document.NullDate = struct("util.Date", { Year: 1904, Month: 1, Day: 1 });
  const years = [0, 1, 0, 1].map((index) => books[index].evaluate("=BSVX.YEAR(10)"));
  expect([years, workersOf(calc).length]).toEqual([[1900, 1904, 1900, 1904], 1]);
});

test("calculations and exports from several threads at once each get their own answer", () => {
  start();
  const threads = [0, 1, 2].map((thread) => {
    const context = calc.remote.connect();
    const source = fileWith(Array.from({ length: 2000 }, (_, row) => [thread, new CalendarDate(row)]));
    const desktop = createService(context, "frame.Desktop");
    return {
      source,
      Document: desktop.loadComponentFromURL(pathToFileURL(source).href, "_blank", 0, toProperties({ Hidden: true })),
      commands: context.ServiceManager.createInstanceWithContext("org.bsvx.calc.Commands", context),
      functions: createService(context, "sheet.FunctionAccess"),
    };
  });

  // A calculation holds the office's lock and wants the worker. An export holds the worker and wants that lock.
  for (let round = 0; round < 12; round++) {
    const [calculator, ...exporters] = threads.map((_, at) => threads[(round + at) % threads.length]);
    const exports = exporters.map(({ commands, Document, source }) => {
      const copy = newPath("copy.bsvx");
      const options = Object.entries({ Command: "export", Document, URL: pathToFileURL(copy).href });
      const done = begin(commands).execute(options.map(([Name, Value]) => struct("beans.NamedValue", { Name, Value })));
      return () => done() && readFileSync(copy).equals(readFileSync(source));
    });
    for (let call = 0; call < 20; call++) {
      expect(calculator.functions.callFunction("BSVX.SUM", [round, call / 32])).toEqual([[round + call / 32]]);
    }
    expect(exports.map((isWhole) => isWhole())).toEqual([true, true]);
  }
  expect(calc.messages()).toBe("");
});

test("quick, slow and long answers in a row each reach their own cell", () => {
  const book = start();
  const lengths = Array.from({ length: 3000 }, (_, row) =>
    row % 97 === 0 ? 30_000 : row % 89 === 0 ? 980 + (row % 40) : row % 7,
  );
  book
    .block("A1", lengths.length, 1)
    .setFormulaArray(lengths.map((length, row) => [`=BSVX.REPT("${row % 10}";${length})`]));
  book.document.calculateAll();
  expect(book.read(`A1:A${lengths.length}`).flat()).toEqual(lengths.map((length, row) => `${row % 10}`.repeat(length)));
});
