import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { useTranslation } from "react-i18next";
import { writeStrategy } from "../../../formats/documents/strategy.ts";
import { linkTo } from "../../../platform/links/links.ts";
import { shareAddress } from "../../../platform/links/share-address.ts";
import { type ShareMessage, shareThroughSystem } from "../../../platform/links/system-share.ts";
import { useBuilder } from "../builder.ts";
import { drawPoster } from "./picture.ts";
import { ShareSheet } from "./share-sheet.tsx";
import { useHeadline } from "./use-headline.ts";
import { usePoster } from "./use-poster.ts";

interface SharingProps {
  trySystem: boolean;
  onEnd(wasCancelled: boolean): void;
}

/** One act of sharing. It hands the message to the system's sheet, and shows our own where that fails. */
export function Sharing({ trySystem, onEnd }: SharingProps): ReactNode {
  const { t } = useTranslation("share");
  const { strategy } = useBuilder();
  const { title, expiry, result, figures, prices } = useHeadline();
  const poster = usePoster();
  const [shown, setShown] = useState<ShareMessage>();

  const compose = useEffectEvent(async (): Promise<ShareMessage> => {
    const said = [...(result ? [result] : []), ...figures].map(
      ({ name, value, caveat }) => `${name}: ${value}${caveat ? ` (${caveat})` : ""}`,
    );
    const text = [title, expiry, ...said, prices].filter(Boolean).join(t("separator"));
    const link = shareAddress(linkTo(writeStrategy(strategy)));
    const blob = await drawPoster(poster());
    return { text, link, picture: blob ? new File([blob], "ekhtiar.png", { type: blob.type }) : undefined };
  });

  const send = useEffectEvent(async (message: ShareMessage): Promise<void> => {
    const outcome = trySystem ? await shareThroughSystem(message) : "failed";
    if (outcome === "failed") setShown(message);
    else onEnd(outcome === "cancelled");
  });

  useEffect(() => {
    let isCurrent = true;
    void compose().then((message) => (isCurrent ? send(message) : undefined));
    return () => {
      isCurrent = false;
    };
  }, []);

  return shown && <ShareSheet message={shown} onClose={() => onEnd(false)} />;
}
