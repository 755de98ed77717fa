import { SlidersHorizontal } from "lucide-react";
import { lazy, type ReactNode, Suspense, useState } from "react";
import { useTranslation } from "react-i18next";
import { openContracts } from "../../engine/portfolio/index.ts";
import { isEmpty, withBook } from "../../engine/strategies/index.ts";
import { siteFees } from "../../platform/site/broker-fees.ts";
import { Button } from "../../ui/controls/button.tsx";
import { Switch } from "../../ui/controls/switch.tsx";
import { Row } from "../../ui/layout/layout.tsx";
import { Loading } from "../../ui/layout/loading.tsx";
import styles from "./build.module.css";
import { useBuilder, useView } from "./builder.ts";

const Time = lazy(async () => ({ default: (await import("./panels/time/time.tsx")).Time }));

/** Under the charts: whether fees count, and on request another day, another volatility and each leg's line. */
export function ChartOptions(): ReactNode {
  const { t } = useTranslation("build");
  const { strategy, readOnly, view, tryEdit } = useBuilder();
  const legLines = useView((state) => state.legLines);
  const [open, setOpen] = useState(false);
  const { book, market } = strategy;
  const hasTerm = openContracts(book, market).length > 0;
  if (isEmpty(strategy)) return null;
  return (
    <div className="screen-only">
      <Row className={styles.options}>
        <Switch
          label={t("switches.fees")}
          checked={book.fees.charged}
          disabled={readOnly}
          onChange={(charged) =>
            tryEdit(() =>
              withBook(strategy, {
                fees: { charged, rates: book.fees.rates ?? siteFees(market.rules).rates },
              }),
            )
          }
        />
        {hasTerm && (
          <Button
            variant="quiet"
            icon={SlidersHorizontal}
            aria-expanded={open}
            onClick={() => setOpen(!open)}
          >
            {t("switches.whatIf")}
          </Button>
        )}
      </Row>
      {open && hasTerm && (
        <div className={styles.whatIf}>
          <Suspense fallback={<Loading />}>
            <Time />
          </Suspense>
          <Switch
            label={t("switches.legLines")}
            checked={legLines}
            onChange={(on) => view.setState({ legLines: on })}
          />
        </div>
      )}
    </div>
  );
}
