import { Copy, Send, Share2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { addressOf } from "../../platform/links/links.ts";
import { InputField } from "../fields/field.tsx";
import { Row, Stack } from "../layout/layout.tsx";
import { Sheet } from "../layout/sheet.tsx";
import { Button, IconButton } from "./button.tsx";

interface ShareProps {
  /** Returns the route to share, such as `linkTo(document)`. Called only on click. */
  route(): string;
  label?: string;
  /** What the link opens, where that is not the sender's own view. */
  lead?: string;
}

export function ShareButton({ route, label, lead }: ShareProps): ReactNode {
  const { t } = useTranslation();
  const [address, setAddress] = useState<string>();
  const [copied, setCopied] = useState(false);

  async function copy(text: string): Promise<void> {
    setAddress(text);
    try {
      await navigator.clipboard.writeText(text);
      setCopied(true);
    } catch {
      // The clipboard is blocked in some frames and over plain HTTP. The user can still copy from the field.
      setCopied(false);
    }
  }

  return (
    <>
      {label ? (
        <Button icon={Share2} onClick={() => copy(addressOf(route()))}>
          {label}
        </Button>
      ) : (
        <IconButton label={t("share.title")} icon={Share2} onClick={() => copy(addressOf(route()))} />
      )}
      {address && (
        <Sheet title={t("share.title")} onClose={() => setAddress(undefined)}>
          <Stack>
            <p>{lead ?? t("share.lead")}</p>
            <InputField
              label={t("share.link")}
              hint={t(copied ? "share.copied" : "share.byHand")}
              dir="ltr"
              readOnly
              value={address}
              onFocus={(event) => event.target.select()}
            />
            <Row>
              <Button variant="primary" icon={Copy} onClick={() => copy(address)}>
                {t("share.copy")}
              </Button>
              {"share" in navigator && (
                // The promise also rejects when the user just closes the system's sheet.
                <Button
                  icon={Send}
                  mirrored
                  onClick={() => navigator.share({ url: address }).catch(() => {})}
                >
                  {t("share.send")}
                </Button>
              )}
            </Row>
          </Stack>
        </Sheet>
      )}
    </>
  );
}
