import { ClipboardPaste, CloudDownload, RadioTower } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { useSite } from "../../../platform/site/site.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { FileButton } from "../../../ui/controls/file-button.tsx";
import { Field } from "../../../ui/fields/field.tsx";
import { Note, Stack } from "../../../ui/layout/layout.tsx";
import styles from "./loading.module.css";
import type { FeedWay } from "./use-feed.ts";
import { fromFile, fromPaste, type Loader } from "./use-loader.ts";

const focus = (box: HTMLElement | null): void => box?.focus();

/**
 * A text area for phones, which can paste only into a field. A large paste is read directly, without
 * rendering it.
 */
function PasteBox({ loader }: { loader: Loader }): ReactNode {
  const { t } = useTranslation("market");
  const [text, setText] = useState("");
  return (
    <Stack gap={2}>
      <Field label={t("ways.pasteHere")} hint={t("ways.pasteHint")}>
        {(control) => (
          <textarea
            {...control}
            ref={focus}
            rows={4}
            dir="auto"
            spellCheck={false}
            value={text}
            onChange={(event) => setText(event.target.value)}
            onPaste={(event) => {
              const pasted = event.clipboardData.getData("text/plain");
              if (text !== "" || pasted.length < 5000) return;
              event.preventDefault();
              loader.load(fromPaste(pasted));
            }}
          />
        )}
      </Field>
      <Button disabled={text.trim() === ""} onClick={() => loader.load(fromPaste(text))}>
        {t("ways.read")}
      </Button>
    </Stack>
  );
}

export interface LoadWays {
  loader: Loader;
  onFetch(way: FeedWay): void;
}

/** The ways to real prices. */
export function LoadOptions({ loader, onFetch }: LoadWays): ReactNode {
  const { t } = useTranslation("market");
  const { feed, relay } = useSite();
  const [pasting, setPasting] = useState(false);
  return (
    <Stack gap={2}>
      {feed && (
        <Button icon={RadioTower} onClick={() => onFetch("feed")}>
          {t("ways.feed")}
        </Button>
      )}
      {!(feed && feed === relay) && (
        <Button icon={CloudDownload} onClick={() => onFetch("exchange")}>
          {t("ways.exchange")}
        </Button>
      )}
      <div className={styles.pair}>
        <FileButton multiple onFiles={(files) => loader.load(...files.map(fromFile))}>
          {t("ways.file")}
        </FileButton>
        <Button icon={ClipboardPaste} aria-expanded={pasting} onClick={() => setPasting(!pasting)}>
          {t("ways.paste")}
        </Button>
      </div>
      {pasting && <PasteBox loader={loader} />}
      <Note>{t("ways.note")}</Note>
    </Stack>
  );
}
