#!/usr/bin/env node
import { run } from "./run";

// A reader such as `head` may close the pipe when it has seen enough.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") console.error(`bsvx: Cannot write to standard output: ${error.message}`);
  process.exit(error.code === "EPIPE" ? 0 : 1);
});

void run(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
});
