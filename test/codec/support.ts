import { BsvxError } from "../../codec";

export const bytes = (hexText) => new Uint8Array(Buffer.from(hexText.replaceAll(" ", ""), "hex"));

export const hex = (data) => Buffer.from(data).toString("hex");

/** The BsvxError that a call throws. Any other outcome fails the test. */
export function failure(call) {
  try {
    call();
  } catch (error) {
    if (error instanceof BsvxError) return error;
    throw error;
  }
  throw new Error("Nothing was thrown");
}

/** Cuts data into chunks of the given sizes, taken in turn. */
export function* chunked(data, sizes) {
  for (let start = 0, turn = 0; start < data.length; turn++) {
    const end = start + sizes[turn % sizes.length];
    yield data.slice(start, end);
    start = end;
  }
}

export async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}
