import { envelope, type Message, readMessage, TO_HOST, type ToFrame, type ToHost } from "./messages.ts";

/** A slow line gets this long; the frame is still accepted if it comes later. */
const LOAD_MS = 30_000;
/** A frame greets before its `load` event. An error page fires that event too, and stays silent. */
const GREETING_MS = 1500;

export interface Frame {
  element: HTMLIFrameElement;
  send<Type extends keyof ToFrame>(type: Type, detail: ToFrame[Type]): void;
  close(): void;
}

/** An iframe of the widget's page, and the checked line to it. The caller puts `element` in the page. */
export function openFrame(
  page: URL,
  onMessage: (message: Message<ToHost>) => void,
  onSilence: () => void,
): Frame {
  const element = document.createElement("iframe");
  let greeted = false;
  let timer = setTimeout(onSilence, LOAD_MS);

  function send<Type extends keyof ToFrame>(type: Type, detail: ToFrame[Type]): void {
    if (greeted) element.contentWindow?.postMessage(envelope<ToFrame, Type>(type, detail), page.origin);
  }

  function receive({ source, origin, data }: MessageEvent): void {
    if (source !== element.contentWindow || origin !== page.origin) return;
    const message = readMessage<ToHost>(TO_HOST, data);
    if (!message) return;
    if (message.type === "hello") {
      greeted = true;
      clearTimeout(timer);
    }
    onMessage(message);
  }

  element.src = page.href;
  element.allow = "clipboard-write";
  element.onload = () => {
    clearTimeout(timer);
    if (!greeted) timer = setTimeout(onSilence, GREETING_MS);
  };
  addEventListener("message", receive);

  return {
    element,
    send,
    close() {
      clearTimeout(timer);
      removeEventListener("message", receive);
      element.remove();
    },
  };
}
