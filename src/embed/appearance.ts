// Styles are set through the CSSOM, which a host's Content-Security-Policy allows without 'unsafe-inline'.

const TEXT = {
  fa: { title: "آزمایشگاه اختیار", failed: "آزمایشگاه اختیار بارگیری نشد.", retry: "تلاش دوباره" },
  en: { title: "Ekhtiar options lab", failed: "The options lab did not load.", retry: "Try again" },
};

export function textFor(lang: string | null): (typeof TEXT)["fa"] {
  return lang?.startsWith("en") ? TEXT.en : TEXT.fa;
}

/** Creates the frame's container, which reserves space until the content's height is known. */
export function attachBox(host: HTMLElement): HTMLElement {
  const root = host.attachShadow({ mode: "open" });
  // Without constructed sheets the element stays inline, and the box inside it is still a block.
  if (root.adoptedStyleSheets) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(":host(:not([hidden])){display:block}");
    root.adoptedStyleSheets = [sheet];
  }
  const box = root.appendChild(document.createElement("div"));
  box.style.cssText = "display:grid;height:var(--ekhtiar-height,640px)";
  return box;
}

/** The frame is transparent until it has rendered, to avoid a flash of blank or unstyled content. */
export const FRAME_STYLE = "grid-area:1/1;width:100%;min-width:0;height:100%;border:0;opacity:0";

export function failureNotice(lang: string, message: string, onRetry: () => void): HTMLElement {
  const text = textFor(lang);
  const notice = document.createElement("div");
  const retry = document.createElement("button");
  notice.dir = text === TEXT.fa ? "rtl" : "ltr";
  notice.setAttribute("role", "alert");
  notice.style.cssText = `all:initial;direction:${notice.dir};grid-area:1/1;z-index:1;display:grid;gap:12px;place-content:center;justify-items:center;padding:16px;background:#f8f4ea;color:#201b2e;font:15px/1.7 Tahoma,sans-serif`;
  retry.style.cssText = "min-height:44px;padding:0 20px;font:inherit;cursor:pointer";
  retry.textContent = text.retry;
  retry.onclick = onRetry;
  notice.append(message, retry);
  return notice;
}
