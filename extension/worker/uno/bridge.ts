import { type Channel, KIND, type Message, type Revive } from "../wire/channel";
import { Packed } from "../wire/values";
import { pack } from "../wire/packer";
import { unpack } from "../wire/unpacker";

/** An exception that the office threw. */
export class UnoError extends Error {}

/** What a proxy is, besides a stand-in: the packed name by which the host knows its object. */
class Remote extends Packed {
  constructor(
    readonly bridge: Bridge,
    readonly index: number,
  ) {
    super(pack({ $object: index }).bytes);
  }
}

/** In UNO a property starts with a capital, and a method does not. */
const isProperty = (name: string): boolean => name[0] < "a";

const STAND_IN: ProxyHandler<Remote> = {
  get(remote, name) {
    if (typeof name === "symbol" || name === "then") return undefined;
    if (Object.hasOwn(remote, name)) return remote[name as keyof Remote];
    if (isProperty(name)) return remote.bridge.start([KIND.get, remote.index, name, null])();
    return (...args: unknown[]) => remote.bridge.start([KIND.call, remote.index, name, args])();
  },
  set(remote, name, value) {
    remote.bridge.start([KIND.set, remote.index, name, value])();
    return true;
  },
};

/**
 * Makes the office's objects usable as if they were here: `sheet.getCellByPosition(0, 0).String`.
 * An object is valid until the request that brought it is answered.
 */
export class Bridge {
  readonly channel: Channel;
  /** Takes the answer to the operation that the office is working on, if there is one. */
  private collect: (() => void) | undefined;

  /** Runs before each call or assignment of the current request, but not before its own. */
  private prelude: (() => void) | undefined;

  /** `serve` answers a request that the office makes in the middle of an operation, as when a cell is calculated. */
  constructor(
    openChannel: (revive: Revive) => Channel,
    private readonly serve: (request: Message) => void,
  ) {
    this.channel = openChannel((fields) => (typeof fields.$object === "number" ? this.object(fields.$object) : fields));
  }

  object<Interface>(index: number): Interface {
    return new Proxy(new Remote(this, index), STAND_IN) as Interface;
  }

  /** Sends an operation, and returns the function that waits for its result. */
  start(operation: Message): () => unknown {
    this.settle();
    const { prelude } = this;
    if (prelude && (operation[0] === KIND.call || operation[0] === KIND.set)) this.withPrelude(undefined, prelude);
    this.channel.send(operation);
    let answer: Message | undefined;
    this.collect = () => void (answer = this.receiveAnswer());
    return () => {
      if (!answer) this.settle();
      const [kind, value] = answer as Message;
      if (kind === KIND.failure) throw new UnoError(value as string);
      return kind === KIND.packedResult ? unpack(value as Uint8Array) : value;
    };
  }

  withPrelude<Result>(prelude: (() => void) | undefined, work: () => Result): Result {
    const outer = this.prelude;
    this.prelude = prelude;
    try {
      return work();
    } finally {
      this.prelude = outer;
    }
  }

  /** Waits until the office has no operation of ours in hand. */
  settle(): void {
    const { collect } = this;
    this.collect = undefined;
    collect?.();
  }

  private receiveAnswer(): Message {
    for (;;) {
      const message = this.channel.receive();
      if (message[0] !== KIND.task && message[0] !== KIND.function) return message;
      this.withPrelude(undefined, () => this.serve(message));
    }
  }
}

type Methods<Target> = {
  [Name in keyof Target]: Target[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => () => Result
    : never;
};

/** `begin(range).getDataArray()` starts the call and returns at once, with the function that waits for its result. */
export function begin<Target extends object>(target: Target): Methods<Target> {
  const { bridge, index } = originOf(target);
  const starter =
    (_: object, name: string) =>
    (...args: unknown[]) =>
      bridge.start([KIND.call, index, name, args]);
  return new Proxy({}, { get: starter }) as Methods<Target>;
}

/** The bridge that an object came over, and the host's number for the object. */
export function originOf(target: object): { readonly bridge: Bridge; readonly index: number } {
  return target as Remote;
}

export function isUnoObject(value: unknown): boolean {
  return value instanceof Remote;
}
