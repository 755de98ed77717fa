import { Bookmark, Crosshair, LayoutGrid } from "lucide-react";
import { lazy, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { IS_EMBEDDED } from "../../../platform/host/embedded.ts";
import { classNames } from "../../../ui/class-names.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { ErrorBoundary } from "../../../ui/layout/error-boundary.tsx";
import { Stack } from "../../../ui/layout/layout.tsx";
import { Sheet } from "../../../ui/layout/sheet.tsx";
import { useBuilder, useView } from "../builder.ts";
import { useStartingStrategy } from "../use-today.ts";
import styles from "./tools.module.css";

export const Starts = lazy(async () => ({ default: (await import("../starts.tsx")).StartList }));

const TOOLS = {
  catalogue: {
    icon: LayoutGrid,
    View: lazy(async () => ({ default: (await import("./catalogue/catalogue.tsx")).Catalogue })),
  },
  finder: {
    icon: Crosshair,
    View: lazy(async () => ({ default: (await import("./finder/finder.tsx")).Finder })),
  },
  saves: { icon: Bookmark, View: lazy(async () => ({ default: (await import("./saves/saves.tsx")).Saves })) },
};

/** The ways to another position. A widget has no storage of its own to save in. */
const NAMES = (["catalogue", "finder", "saves"] as const).filter((name) => name !== "saves" || !IS_EMBEDDED);

export function Tools(): ReactNode {
  const { t } = useTranslation("build");
  const { view } = useBuilder();
  return (
    <div className={classNames(styles.tiles, "screen-only")}>
      {NAMES.map((tool) => (
        <Button
          key={tool}
          icon={TOOLS[tool].icon}
          aria-haspopup="dialog"
          onClick={() => view.setState({ tool })}
        >
          {t(`tools.${tool}`)}
        </Button>
      ))}
    </div>
  );
}

export function ToolSheet(): ReactNode {
  const { t } = useTranslation("build");
  const { strategy, view, tryEdit } = useBuilder();
  const tool = useView((state) => state.tool);
  const starting = useStartingStrategy();
  if (!tool) return null;
  const close = (): void => view.setState({ tool: undefined });
  if (tool === "starts")
    return (
      <Sheet title={t("title.choose")} onClose={close}>
        <Stack>
          <Starts onPicked={close} />
          <Tools />
        </Stack>
      </Sheet>
    );
  const { View } = TOOLS[tool];
  return (
    <Sheet
      key={tool}
      title={t(`tools.${tool}`)}
      wide={tool !== "saves"}
      tall={tool !== "saves"}
      onClose={close}
    >
      <ErrorBoundary>
        <View
          strategy={tool === "saves" ? strategy : starting}
          onOpen={(chosen) => {
            tryEdit(() => chosen, { milestone: true });
            close();
          }}
        />
      </ErrorBoundary>
    </Sheet>
  );
}
