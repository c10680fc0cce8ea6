// The types of requests and events, worked out from their signatures in protocols.ts.
import type { PROTOCOLS } from "./protocols";

type Protocols = typeof PROTOCOLS;
export type InterfaceName = keyof Protocols;
type Requests<Name extends InterfaceName> = Protocols[Name]["requests"];
type Events<Name extends InterfaceName> = Protocols[Name]["events"];

/** Any object, as the argument of a request. */
export interface Identified {
  readonly id: number;
}

type Sent = { i: number; u: number; f: number; h: number; s: string; o: Identified };
/** An object in an event is its `id`, or 0. A null string is empty, and an array is read as words. */
type Received = { i: [number]; u: [number]; f: [number]; h: [number]; s: [string]; o: [number]; a: [Uint32Array] };

type RequestArguments<Signature, Absent = never> = Signature extends `${infer Letter}${infer Rest}`
  ? Letter extends ":"
    ? []
    : Letter extends keyof Sent
      ? [Sent[Letter] | Absent, ...RequestArguments<Rest>]
      : RequestArguments<Rest, Letter extends "?" ? null : never>
  : [];

type EventArguments<Signature> = Signature extends `n:${infer Made extends InterfaceName}`
  ? [WlObject<Made>]
  : Signature extends `${infer Letter}${infer Rest}`
    ? [...(Letter extends keyof Received ? Received[Letter] : []), ...EventArguments<Rest>]
    : [];

type Result<Signature> = Signature extends `${string}:${infer Made extends InterfaceName}` ? WlObject<Made> : undefined;

export type Handlers<Name extends InterfaceName> = {
  [Event in keyof Events<Name>]?: (...args: EventArguments<Events<Name>[Event]>) => void;
};

/** An object of the compositor's. */
export interface WlObject<Name extends InterfaceName> extends Identified {
  readonly version: number;
  /** A request that the object is too old for is left out. */
  send<Request extends keyof Requests<Name>>(
    request: Request,
    ...args: RequestArguments<Requests<Name>[Request]>
  ): Result<Requests<Name>[Request]>;
  /**
   * Handlers run as soon as an event is read, which may be inside any call that waits for the compositor. So they
   * only keep track, never wait, and `post` whatever a window is to hear.
   */
  on(handlers: Handlers<Name>): WlObject<Name>;
  /** It does nothing the second time. */
  destroy(): void;
}
