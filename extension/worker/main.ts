/** The Node.js process that does the extension's work. It answers the host on its standard streams. */

import { callFunction, type FunctionCall } from "./add-in/call-function";
import { Refusal } from "./refusal";
import { TASKS } from "./tasks";
import { Bridge } from "./uno/bridge";
import { ChannelClosed, KIND, type Message } from "./wire/channel";
import { findMailbox, MailChannel } from "./wire/mailbox";

const bridge = new Bridge((revive) => new MailChannel(0, 1, revive, findMailbox(process.argv.slice(2))), serve);

function serve(request: Message): void {
  let answer: Message;
  try {
    answer = [KIND.result, perform(request)];
  } catch (error) {
    if (error instanceof ChannelClosed) throw error;
    answer = [
      KIND.failure,
      error instanceof Refusal ? error.message : `Something went wrong in BSVX. ${String(error)}`,
    ];
  }
  bridge.settle();
  bridge.channel.send(answer);
}

function perform(request: Message): unknown {
  if (request[0] === KIND.function) return callFunction(bridge, request as unknown as FunctionCall);
  const [, name, args] = request as [number, string, never[]];
  return TASKS[name](bridge.object(0), ...args);
}

try {
  for (;;) serve(bridge.channel.receive());
} catch (error) {
  if (!(error instanceof ChannelClosed)) throw error;
}
