import { widgetElement } from "./element.ts";

// A script loaded as a module is not the `currentScript`.
const script = document.currentScript ?? document.querySelector('script[src*="embed.js"]');
const page = new URL("widget.html", (script as HTMLScriptElement).src);

// Each pasted snippet brings its own script tag.
if (!customElements.get("ekhtiar-widget")) customElements.define("ekhtiar-widget", widgetElement(page));
