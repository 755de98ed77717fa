import { attachBox, FRAME_STYLE, failureNotice, textFor } from "./appearance.ts";
import { openFrame, type WidgetFrame } from "./frame.ts";
import { ATTRIBUTES, type HostOptions, type Message, type ToHost } from "./messages.ts";
import type { WidgetDetails, WidgetProperties } from "./types.ts";

const PRELOAD_MARGIN = "400px";
/** Error codes after which a frame that has not rendered never will. */
const FATAL = ["load-failed", "host-not-allowed"];
const PROPERTIES = [...ATTRIBUTES, "fees", "document"];

function reflect(element: Element, name: string, value: unknown): void {
  if (value === null || value === undefined || value === false) element.removeAttribute(name);
  else element.setAttribute(name, value === true ? "" : String(value));
}

/** `<ekhtiar-widget>`, showing the app from `page`. */
export function widgetElement(page: URL): CustomElementConstructor {
  class Widget extends HTMLElement implements WidgetProperties {
    static observedAttributes = ATTRIBUTES;

    private box = attachBox(this);
    private viewportObserver = new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && this.load(),
      { rootMargin: PRELOAD_MARGIN },
    );
    private frame?: WidgetFrame;
    private isListening = false;
    private isDrawn = false;
    private given: Partial<Pick<WidgetProperties, "board" | "fees">> = {};
    private shown: WidgetProperties["document"] = null;
    /** Documents set by the host that the frame has yet to be sent, oldest first. */
    private waiting: unknown[] = [];
    private isUpdateDue = false;

    get document(): WidgetProperties["document"] {
      return JSON.parse(JSON.stringify(this.shown));
    }

    set document(value) {
      const copy = this.jsonCopy(value, "document");
      // Ignore a document that the host echoes back from `change`, as controlled React state does.
      const isEcho = this.waiting.length === 0 && JSON.stringify(copy) === JSON.stringify(this.shown);
      if (copy === null || isEcho) return;
      this.waiting.push(copy);
      this.updateSoon();
    }

    get board(): WidgetProperties["board"] {
      return this.given.board ?? this.getAttribute("board");
    }

    set board(value) {
      const isId = typeof value === "string";
      reflect(this, "board", isId && value);
      this.given.board = isId ? null : this.jsonCopy(value, "board");
      this.updateSoon();
    }

    get fees(): WidgetProperties["fees"] {
      return this.given.fees ?? null;
    }

    set fees(value) {
      this.given.fees = this.jsonCopy(value, "fees");
      this.updateSoon();
    }

    connectedCallback(): void {
      // A property set before the element was upgraded shadows its accessor, so set it again.
      for (const name of PROPERTIES) {
        const early = Object.getOwnPropertyDescriptor(this, name);
        if (early && Reflect.deleteProperty(this, name)) Reflect.set(this, name, early.value);
      }
      this.viewportObserver.observe(this.box);
    }

    disconnectedCallback(): void {
      this.unload();
    }

    attributeChangedCallback(name: string): void {
      if (name === "board" && this.hasAttribute(name)) this.given.board = null;
      this.updateSoon();
    }

    /** Copies through JSON, because `postMessage` cannot clone a framework's proxy. */
    private jsonCopy<T>(value: T, path: string): T | null {
      try {
        return JSON.parse(JSON.stringify(value ?? null));
      } catch {
        this.emit("error", { code: "wrong-shape", path, message: "Not JSON" });
        return null;
      }
    }

    private emit<Name extends keyof WidgetDetails>(name: Name, detail: WidgetDetails[Name]): void {
      // Events do not bubble, because a host's forms and error reporters listen for the same names.
      this.dispatchEvent(new CustomEvent(name, { detail }));
    }

    private load(): void {
      this.unload();
      this.frame = openFrame(
        page,
        (message) => this.receive(message),
        () => this.fail(),
      );
      this.frame.element.style.cssText = FRAME_STYLE;
      this.frame.element.title = textFor(this.lang).title;
      this.box.append(this.frame.element);
    }

    private unload(): void {
      this.viewportObserver.disconnect();
      this.frame?.close();
      this.frame = undefined;
      this.isListening = this.isDrawn = false;
      this.box.textContent = "";
    }

    private showFailure(message: string): void {
      this.box.querySelector("div")?.remove();
      this.box.append(failureNotice(this.lang, message, () => this.load()));
    }

    private fail(): void {
      const detail = { code: "load-failed", path: "", message: textFor(this.lang).failed };
      this.receive({ type: "error", detail });
    }

    /** Batches the changes of one task into a single message. */
    private updateSoon(): void {
      if (this.isUpdateDue) return;
      this.isUpdateDue = true;
      queueMicrotask(() => {
        this.isUpdateDue = false;
        if (this.isListening) this.update(this.waiting.splice(0));
      });
    }

    private update(documents: unknown[]): void {
      const options: HostOptions = { fees: this.fees };
      for (const name of ATTRIBUTES) options[name] = this.getAttribute(name);
      options.board = this.board;
      if (this.frame) this.frame.element.title = this.title || textFor(this.lang).title;
      this.frame?.send("update", { options, documents, viewportHeight: innerHeight });
    }

    private receive(message: Message<ToHost>): void {
      if (message.type === "hello") {
        // A frame reloads after a DOM move or a deploy, so send it its last document again.
        this.isListening = true;
        this.update([...(this.shown ? [this.shown] : []), ...this.waiting.splice(0)]);
      } else if (message.type === "resize") {
        this.box.style.height = `${message.detail.height}px`;
      } else {
        if (message.type === "error" && !this.isDrawn && FATAL.includes(message.detail.code))
          this.showFailure(message.detail.message);
        if (message.type === "ready") {
          this.isDrawn = true;
          this.box.querySelector("div")?.remove();
          this.frame?.element.style.removeProperty("opacity");
        }
        if (message.type === "ready" || message.type === "change") {
          this.shown = this.jsonCopy(message.detail.document, "document");
        }
        this.emit(message.type, message.detail);
      }
    }
  }

  // Frameworks set a property where there is one, so each attribute has one that mirrors it.
  for (const name of ATTRIBUTES.filter((name) => name !== "board")) {
    Object.defineProperty(Widget.prototype, name, {
      get() {
        return name === "readonly" ? this.hasAttribute(name) : this.getAttribute(name);
      },
      set(value) {
        reflect(this, name, value);
      },
    });
  }
  return Widget;
}
