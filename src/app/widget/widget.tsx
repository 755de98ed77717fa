import { ArrowLeft, ExternalLink, ShoppingCart } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { useTranslation } from "react-i18next";
import { useLocation } from "wouter";
import { HostAction } from "../../platform/host/embedded.ts";
import { postToHost } from "../../platform/host/host-channel.ts";
import { addressOf, linkTo } from "../../platform/links/links.ts";
import { useCurrentDocument } from "../../platform/persistence/use-persisted-document.ts";
import { Button } from "../../ui/controls/button.tsx";
import { useBrand } from "../brand.ts";
import { HashRouter } from "../hash-router.tsx";
import { Routes } from "../routes.tsx";
import { isStrategy } from "./documents.ts";
import { orderFor } from "./order.ts";
import { showView, useSession } from "./session.ts";
import styles from "./widget.module.css";

function OrderButton({ label }: { label: string }): ReactNode {
  const { t } = useTranslation();
  const document = useCurrentDocument();
  if (!isStrategy(document)) return null;
  return (
    <Button
      variant="primary"
      icon={ShoppingCart}
      disabled={document.legs.length === 0}
      onClick={() => postToHost("order", orderFor(document))}
    >
      <bdi>{label || t("widget.order")}</bdi>
    </Button>
  );
}

function Footer(): ReactNode {
  const { name, disclaimer } = useBrand();
  const [path] = useLocation();
  const document = useCurrentDocument();
  const route = (): string => (document ? linkTo(document, path === "/chart" ? "/build" : path) : path);
  return (
    <footer className={styles.footer}>
      <p>{disclaimer}</p>
      <a href={addressOf(route())} target="_blank" rel="noopener">
        {name}
        <ExternalLink size={14} aria-hidden className="mirrored" />
      </a>
    </footer>
  );
}

/** Beside the screen and suspended with it, so that it mounts when the screen does. */
function WhenShown({ run }: { run(): void }): ReactNode {
  useEffect(run, [run]);
  return null;
}

function Frame({ onShown }: { onShown(): void }): ReactNode {
  const { t } = useTranslation();
  const [path] = useLocation();
  const { view = "build", order } = useSession();
  const top = useRef<HTMLDivElement>(null);
  const orderButton = order !== undefined && <OrderButton label={order} />;
  const isAway = !`${path}/`.startsWith(`/${view}/`);

  // biome-ignore lint/correctness/useExhaustiveDependencies: each new screen starts at its top
  useEffect(() => {
    top.current?.focus({ preventScroll: true });
    top.current?.scrollIntoView({ block: "nearest" });
  }, [path]);

  return (
    <>
      <div ref={top} tabIndex={-1} className={styles.top}>
        {isAway && (
          <Button variant="quiet" icon={ArrowLeft} mirrored onClick={showView}>
            {t("widget.back")}
          </Button>
        )}
      </div>
      <main>
        <HostAction value={orderButton}>
          <Routes>
            <WhenShown run={onShown} />
          </Routes>
        </HostAction>
        {path === "/chart" && orderButton && <div className={styles.order}>{orderButton}</div>}
      </main>
      <Footer />
    </>
  );
}

/** The app's screens without its shell: the host has its own name, navigation and settings. */
export function Widget(props: { onShown(): void }): ReactNode {
  return (
    <HashRouter>
      <Frame {...props} />
    </HashRouter>
  );
}
