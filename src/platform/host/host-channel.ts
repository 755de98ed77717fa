import { envelope, readMessage, TO_FRAME, type ToFrame, type ToHost } from "../../embed/messages.ts";
import { useSite } from "../site/site.ts";

/** Learnt from the host's first message. Nothing is said to, or taken from, any other. */
let hostOrigin: string | undefined;

export function tellHost<Type extends keyof ToHost>(type: Type, detail: ToHost[Type]): void {
  // A page opened from a file has no origin to name; it is still this frame's parent and no one else.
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
  // The greeting holds nothing, so anyone may hear it.
  parent.postMessage(envelope<ToHost, "hello">("hello", {}), "*");
}

export function isHostAllowed(): boolean {
  const { hosts } = useSite.getState();
  return !hosts || [location.origin, ...hosts].includes(hostOrigin ?? "");
}
