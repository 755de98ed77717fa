import { envelope, type Message, readMessage, TO_HOST, type ToFrame, type ToHost } from "./messages.ts";

/** How long to wait for the frame to load. A frame that loads later is still accepted. */
const LOAD_TIMEOUT_MS = 30_000;
/** The widget sends `hello` before its `load` event. An error page fires `load` too, but sends nothing. */
const HELLO_TIMEOUT_MS = 1500;

export interface WidgetFrame {
  element: HTMLIFrameElement;
  send<Type extends keyof ToFrame>(type: Type, detail: ToFrame[Type]): void;
  close(): void;
}

/** Creates the widget's iframe and an origin-checked message channel. The caller attaches `element`. */
export function openFrame(
  page: URL,
  onMessage: (message: Message<ToHost>) => void,
  onTimeout: () => void,
): WidgetFrame {
  const element = document.createElement("iframe");
  let connected = false;
  let timer = setTimeout(onTimeout, LOAD_TIMEOUT_MS);

  function send<Type extends keyof ToFrame>(type: Type, detail: ToFrame[Type]): void {
    if (connected) element.contentWindow?.postMessage(envelope<ToFrame, Type>(type, detail), page.origin);
  }

  function receive({ source, origin, data }: MessageEvent): void {
    if (source !== element.contentWindow || origin !== page.origin) return;
    const message = readMessage<ToHost>(TO_HOST, data);
    if (!message) return;
    if (message.type === "hello") {
      connected = true;
      clearTimeout(timer);
    }
    onMessage(message);
  }

  element.src = page.href;
  element.allow = "clipboard-write; web-share";
  element.onload = () => {
    clearTimeout(timer);
    if (!connected) timer = setTimeout(onTimeout, HELLO_TIMEOUT_MS);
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
