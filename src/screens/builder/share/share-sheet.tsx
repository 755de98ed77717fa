import { Download } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { useTranslation } from "react-i18next";
import { download } from "../../../platform/download.ts";
import type { ShareMessage } from "../../../platform/links/system-share.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { ShareActions } from "../../../ui/controls/share-button.tsx";
import { Stack } from "../../../ui/layout/layout.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
import { Sheet } from "../../../ui/layout/sheet.tsx";
import styles from "./share-sheet.module.css";

function Picture({ file }: { file: File }): ReactNode {
  const { t } = useTranslation("share");
  const [source, setSource] = useState<string>();
  useEffect(() => {
    const url = URL.createObjectURL(file);
    setSource(url);
    return () => URL.revokeObjectURL(url);
  }, [file]);
  return <img src={source} alt={t("sheet.picture")} className={styles.picture} />;
}

/** The picture, the text and the link, to take by hand. */
export function ShareSheet({ message, onClose }: { message: ShareMessage; onClose(): void }): ReactNode {
  const { t } = useTranslation(["share", "common"]);
  const { picture, text } = message;
  return (
    <Sheet title={t("common:share.title")} onClose={onClose}>
      <Stack gap={3}>
        {picture ? <Picture file={picture} /> : <Notice>{t("sheet.noPicture")}</Notice>}
        <p className={styles.text}>{text}</p>
        <ShareActions message={message}>
          {picture && (
            <Button icon={Download} onClick={() => download(picture.name, picture, picture.type)}>
              {t("sheet.download")}
            </Button>
          )}
        </ShareActions>
      </Stack>
    </Sheet>
  );
}
