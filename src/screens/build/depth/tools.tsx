import { Bookmark, Crosshair, LayoutGrid } from "lucide-react";
import { lazy, type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { classNames } from "../../../ui/class-names.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { IS_EMBEDDED } from "../../../ui/embedded.ts";
import { CrashGuard } from "../../../ui/layout/crash-guard.tsx";
import { Sheet } from "../../../ui/layout/sheet.tsx";
import { useBuilder } from "../builder.ts";
import styles from "./tools.module.css";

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

type Tool = keyof typeof TOOLS;

/** A button that opens one of the ways to another position, in a sheet. */
function ToolButton({ name, quiet }: { name: Tool; quiet: boolean }): ReactNode {
  const { t } = useTranslation("build");
  const { strategy, tryEdit } = useBuilder();
  const [open, setOpen] = useState(false);
  const { icon, View } = TOOLS[name];
  return (
    <>
      <Button
        variant={quiet ? "quiet" : "plain"}
        icon={icon}
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        {t(`tools.${name}`)}
      </Button>
      {open && (
        <Sheet
          title={t(`tools.${name}`)}
          wide={name !== "saves"}
          tall={name !== "saves"}
          onClose={() => setOpen(false)}
        >
          <CrashGuard>
            <View
              strategy={strategy}
              onOpen={(chosen) => {
                tryEdit(() => chosen, { milestone: true });
                setOpen(false);
              }}
            />
          </CrashGuard>
        </Sheet>
      )}
    </>
  );
}

export function Tools({ quiet }: { quiet: boolean }): ReactNode {
  // A widget has no storage of its own to save in.
  const names: Tool[] = IS_EMBEDDED ? ["catalogue", "finder"] : ["catalogue", "finder", "saves"];
  return (
    <div className={classNames(quiet ? styles.row : styles.tiles, "screen-only")}>
      {names.map((name) => (
        <ToolButton key={name} name={name} quiet={quiet} />
      ))}
    </div>
  );
}
