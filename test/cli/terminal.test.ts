import { expect, test } from "@jest/globals";
import { once } from "node:events";
import { useShell } from "./support";

const shell = useShell();

/** Pipes are made to pass for a terminal, since Node.js cannot open one. */
const AS_TERMINAL = "process.stdout.isTTY = process.stderr.isTTY = true;";

function onTerminal() {
  shell.write("terminal.cjs", AS_TERMINAL);
  return { env: { NODE_OPTIONS: "--require ./terminal.cjs" } };
}

test("BSVX is not sent to a terminal", () => {
  const done = shell.bsvx("convert - - --from csv --to bsvx", { ...onTerminal(), input: "1\n" });
  expect(done).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining("not for a terminal") });
});

test("long work shows progress on a terminal, and clears it at the end", async () => {
  const child = shell.start("convert - out.bsvx --from csv --no-header", onTerminal());
  let shown = "";
  child.stderr.on("data", (text) => (shown += text));
  const feeding = setInterval(() => (shown ? child.stdin.end() : child.stdin.write("1,2\n")), 20);
  const [status] = await once(child, "close");
  clearInterval(feeding);
  expect(status).toBe(0);
  expect(shown.replaceAll("\r\x1b[K", "|")).toMatch(/^(\|0\.\d MB)+\|$/);
});
