import i18next from "i18next";
import { Share2 } from "lucide-react";
import { lazy, type ReactNode, Suspense, useState } from "react";
import { useTranslation } from "react-i18next";
import { IconButton } from "../../../ui/controls/button.tsx";
import { useBuilder } from "../builder.ts";

const load = () => Promise.all([import("./sharing.tsx"), i18next.loadNamespaces("share")]);
const Sharing = lazy(async () => ({ default: (await load())[0].Sharing }));

/** Shares the builder's position: its picture, a line of text and its link. */
export function ShareStrategy(): ReactNode {
  const { t } = useTranslation();
  const { strategy } = useBuilder();
  const [isSharing, setSharing] = useState(false);
  // The system's sheet reports a cancel and a lack of apps alike, so a second try gets our own sheet.
  const [cancelled, setCancelled] = useState<typeof strategy>();
  return (
    <>
      <IconButton
        label={t("share.title")}
        icon={Share2}
        aria-haspopup="dialog"
        // The system's sheet opens only soon after a press, so the code is fetched a moment before it.
        onPointerEnter={() => load().catch(() => {})}
        onClick={() => setSharing(true)}
      />
      {isSharing && (
        <Suspense>
          <Sharing
            trySystem={cancelled !== strategy}
            onEnd={(wasCancelled) => {
              setCancelled(wasCancelled ? strategy : undefined);
              setSharing(false);
            }}
          />
        </Suspense>
      )}
    </>
  );
}
