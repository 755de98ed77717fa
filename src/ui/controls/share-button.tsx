import { Copy, Send, Share2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { shareAddress, telegramAddress } from "../../platform/links/share-address.ts";
import {
  hasSystemShare,
  messageText,
  type ShareMessage,
  shareThroughSystem,
} from "../../platform/links/system-share.ts";
import { classNames } from "../class-names.ts";
import { InputField } from "../fields/field.tsx";
import { Stack } from "../layout/layout.tsx";
import { Sheet } from "../layout/sheet.tsx";
import buttons from "./button.module.css";
import { Button, IconButton } from "./button.tsx";
import styles from "./share-button.module.css";

type Status = "copied" | "copiedAll" | "byHand" | "notSent";

async function copy(text: string, done: Status): Promise<Status> {
  try {
    await navigator.clipboard.writeText(text);
    return done;
  } catch {
    // The clipboard is blocked in some frames and over plain HTTP. The user can still copy from the field.
    return "byHand";
  }
}

interface ShareActionsProps {
  message: ShareMessage;
  /** What has been done already. */
  status?: Status;
  /** More buttons. */
  children?: ReactNode;
}

/** A message's link, and the ways to send it. */
export function ShareActions({ message, status: first, children }: ShareActionsProps): ReactNode {
  const { t } = useTranslation();
  const [status = first, setStatus] = useState<Status>();
  const { link, text } = message;

  async function send(): Promise<void> {
    if ((await shareThroughSystem(message)) === "failed") setStatus("notSent");
  }

  return (
    <>
      <InputField
        label={t("share.link")}
        dir="ltr"
        readOnly
        value={link}
        onFocus={(event) => event.target.select()}
      />
      <div className={styles.actions}>
        <a
          href={telegramAddress(link, text)}
          target="_blank"
          rel="noreferrer"
          className={classNames(buttons.button, buttons.primary)}
        >
          <Send size={18} aria-hidden />
          {t("share.telegram")}
        </a>
        <Button icon={Copy} onClick={async () => setStatus(await copy(link, "copied"))}>
          {t("share.copy")}
        </Button>
        {text && (
          <Button icon={Copy} onClick={async () => setStatus(await copy(messageText(message), "copiedAll"))}>
            {t("share.copyAll")}
          </Button>
        )}
        {children}
        {hasSystemShare() && (
          <Button icon={Share2} onClick={send}>
            {t("share.send")}
          </Button>
        )}
      </div>
      <p role="status">{status && t(`share.${status}`)}</p>
    </>
  );
}

interface ShareProps {
  /** Returns the route to share, such as `linkTo(document)`. Called only on click. */
  route(): string;
  label?: string;
  /** What the link opens, where that is not the sender's own view. */
  lead?: string;
}

/** Copies a route's link, and offers the other ways to send it. */
export function ShareButton({ route, label, lead }: ShareProps): ReactNode {
  const { t } = useTranslation();
  const [link, setLink] = useState<string>();
  const [status, setStatus] = useState<Status>();

  async function open(): Promise<void> {
    const address = shareAddress(route());
    setLink(address);
    setStatus(await copy(address, "copied"));
  }

  return (
    <>
      {label ? (
        <Button icon={Share2} onClick={open}>
          {label}
        </Button>
      ) : (
        <IconButton label={t("share.title")} icon={Share2} onClick={open} />
      )}
      {link && (
        <Sheet title={t("share.title")} onClose={() => setLink(undefined)}>
          <Stack gap={3}>
            <p>{lead ?? t("share.lead")}</p>
            <ShareActions message={{ link }} status={status} />
          </Stack>
        </Sheet>
      )}
    </>
  );
}
