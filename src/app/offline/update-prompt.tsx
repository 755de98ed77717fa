import { RefreshCw } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { Button } from "../../ui/controls/button.tsx";
import { Row } from "../../ui/layout/layout.tsx";
import { Notice } from "../../ui/layout/notice.tsx";
import styles from "./update-prompt.module.css";
import { useUpdate } from "./updates.ts";

export function UpdatePrompt(): ReactNode {
  const { t } = useTranslation();
  const { accept } = useUpdate();
  if (!accept) return null;
  return (
    <div className={styles.prompt}>
      <Notice onDismiss={() => useUpdate.setState({ accept: undefined })}>
        <Row>
          {t("update.ready")}
          <Button variant="primary" icon={RefreshCw} onClick={accept}>
            {t("update.accept")}
          </Button>
        </Row>
      </Notice>
    </div>
  );
}
