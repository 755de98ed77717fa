import { envelope, readMessage, TO_FRAME, type ToFrame, type ToHost } from "../../embed/messages.ts";
import { useSite } from "../site/site.ts";

/** Pinned by the host's first message. No other origin is sent to or accepted afterwards. */
let hostOrigin: string | undefined;

export function postToHost<Type extends keyof ToHost>(type: Type, detail: ToHost[Type]): void {
  // A file:// host has an opaque origin and needs "*". The message still goes only to the parent window.
  const target = hostOrigin === "null" || hostOrigin === "file://" ? "*" : hostOrigin;
  if (target) parent.postMessage(envelope<ToHost, Type>(type, detail), target);
}

export function listenToHost(onUpdate: (update: ToFrame["update"]) => void): void {
  addEventListener("message", ({ source, origin, data }) => {
    if (source !== parent || origin !== (hostOrigin ?? origin)) return;
    const update = readMessage<ToFrame>(TO_FRAME, data)?.detail;
    if (!update?.options || !Array.isArray(update.documents)) return;
    hostOrigin = origin;
    onUpdate(update);
  });
  // `hello` carries no data, so it is safe to send to any origin.
  parent.postMessage(envelope<ToHost, "hello">("hello", {}), "*");
}

export function isHostAllowed(): boolean {
  const { hosts } = useSite.getState();
  return !hosts || [location.origin, ...hosts].includes(hostOrigin ?? "");
}
