import i18next from "i18next";
import type { WidgetDocument } from "../../embed/types.ts";
import type { InputError } from "../../engine/core/index.ts";
import { useCompletedLesson, useRefusedDocument } from "../../platform/host/embedded.ts";
import { observeHeight } from "../../platform/host/height.ts";
import { postToHost } from "../../platform/host/host-channel.ts";
import { useCurrentDocument } from "../../platform/persistence/use-persisted-document.ts";
import { useSettings } from "../../platform/settings.ts";
import { errorMessage } from "../../ui/i18n/error-message.ts";
import type { Text } from "../../ui/i18n/use-text.ts";
import { viewsOf } from "./documents.ts";

let by: "user" | "host" = "host";
let isReady = false;

/** Attributes changes to the host until the user's next tap or key. */
export function creditHost(): void {
  by = "host";
}

export async function reportFault({ code, path, details }: InputError): Promise<void> {
  const { language } = useSettings.getState();
  await i18next.loadLanguages(language);
  await i18next.loadNamespaces("errors");
  const text = i18next.getFixedT(language, "errors" as "common") as Text;
  postToHost("error", { code, path, message: errorMessage(text, { code, details }, code) });
}

useRefusedDocument.subscribe(({ error }) => error && reportFault(error));

function shownDocument(): WidgetDocument | null {
  const document = useCurrentDocument.getState();
  return document && viewsOf(document).length > 0 ? { ...document } : null;
}

/** Says that the first view is drawn, and from then on what happens in the widget. */
export function announceReady(content: HTMLElement): void {
  if (isReady) return;
  isReady = true;
  observeHeight(content, (height) => postToHost("resize", { height }));
  let told = JSON.stringify(shownDocument());
  postToHost("ready", { document: shownDocument() });

  useCurrentDocument.subscribe(() => {
    const document = shownDocument();
    if (!document || JSON.stringify(document) === told) return;
    told = JSON.stringify(document);
    postToHost("change", { document, by });
  });
  useCompletedLesson.subscribe(({ lesson }) => lesson && postToHost("lesson-complete", { lesson }));
  const creditUser = (): void => {
    by = "user";
  };
  for (const event of ["pointerdown", "keydown", "click", "input"]) addEventListener(event, creditUser, true);
}
