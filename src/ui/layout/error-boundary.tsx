import { RotateCw } from "lucide-react";
import { Component, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { Button } from "../controls/button.tsx";
import { Row, Stack } from "./layout.tsx";
import { Notice } from "./notice.tsx";

function ErrorFallback({ onRetry }: { onRetry(): void }): ReactNode {
  const { t } = useTranslation();
  return (
    <Notice tone="error">
      <Stack gap={2}>
        {t("crash.message")}
        <Row>
          <Button icon={RotateCw} onClick={onRetry}>
            {t("crash.retry")}
          </Button>
          <Button variant="quiet" onClick={() => location.reload()}>
            {t("crash.reload")}
          </Button>
        </Row>
      </Stack>
    </Notice>
  );
}

/** Contains a render error, so that other views and the document survive it. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { crashed: boolean }> {
  override state = { crashed: false };

  static getDerivedStateFromError(): { crashed: boolean } {
    return { crashed: true };
  }

  override render(): ReactNode {
    return this.state.crashed ? (
      <ErrorFallback onRetry={() => this.setState({ crashed: false })} />
    ) : (
      this.props.children
    );
  }
}
