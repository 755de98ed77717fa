import { type Frame, openFrame } from "./frame.ts";
import { attachBox, FRAME_STYLE, failureNotice, wordsFor } from "./look.ts";
import { ATTRIBUTES, type HostOptions, type Message, type ToHost } from "./messages.ts";
import type { WidgetDetails, WidgetProperties } from "./types.ts";

const NEAR = "400px";
/** The errors after which a frame that has not drawn itself never will. */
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
    private nearing = new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && this.load(),
      { rootMargin: NEAR },
    );
    private frame?: Frame;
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
      const copy = this.plain(value, "document");
      // A host that hands each `change` back, as a React state does, has nothing new to say.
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
      this.given.board = isId ? null : this.plain(value, "board");
      this.updateSoon();
    }

    get fees(): WidgetProperties["fees"] {
      return this.given.fees ?? null;
    }

    set fees(value) {
      this.given.fees = this.plain(value, "fees");
      this.updateSoon();
    }

    connectedCallback(): void {
      // A property set before this script had loaded hides its accessor.
      for (const name of PROPERTIES) {
        const early = Object.getOwnPropertyDescriptor(this, name);
        if (early && Reflect.deleteProperty(this, name)) Reflect.set(this, name, early.value);
      }
      this.nearing.observe(this.box);
    }

    disconnectedCallback(): void {
      this.unload();
    }

    attributeChangedCallback(name: string): void {
      if (name === "board" && this.hasAttribute(name)) this.given.board = null;
      this.updateSoon();
    }

    /** A copy that can be posted, even of a framework's proxy. */
    private plain<T>(value: T, path: string): T | null {
      try {
        return JSON.parse(JSON.stringify(value ?? null));
      } catch {
        this.emit("error", { code: "wrong-shape", path, message: "Not JSON" });
        return null;
      }
    }

    private emit<Name extends keyof WidgetDetails>(name: Name, detail: WidgetDetails[Name]): void {
      // They do not bubble: a host's forms and error reporters listen for the same names.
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
      this.frame.element.title = wordsFor(this.lang).title;
      this.box.append(this.frame.element);
    }

    private unload(): void {
      this.nearing.disconnect();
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
      const detail = { code: "load-failed", path: "", message: wordsFor(this.lang).failed };
      this.receive({ type: "error", detail });
    }

    /** Changes made together reach the frame together. */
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
      if (this.frame) this.frame.element.title = this.title || wordsFor(this.lang).title;
      this.frame?.send("update", { options, documents, viewportHeight: innerHeight });
    }

    private receive(message: Message<ToHost>): void {
      if (message.type === "hello") {
        // A frame that loads anew, after a move in the page or a deploy, takes up its last document.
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
          this.shown = this.plain(message.detail.document, "document");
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
