import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { InputError } from "../../engine/core/index.ts";
import { isHostAllowed, listenToHost } from "../../platform/host/host-channel.ts";
import { isolateFromHost } from "../../platform/host/isolation.ts";
import { disableHistoryEntries } from "../../platform/links/location.ts";
import { loadSiteConfig } from "../../platform/site/site.ts";
import { startI18n } from "../../ui/i18n/start.ts";
import { syncAppearance } from "../appearance.ts";
import { recoverFromDeploys } from "../offline/stale-release.ts";
import { announceReady, reportFault } from "./reports.ts";
import { applyUpdate } from "./session.ts";
import { Widget } from "./widget.tsx";
import "virtual:font-faces.css";
import "../../ui/styles/base.css";
import "../polyfills.ts";

// Opened by itself, this page has no host to tell it what to show.
if (parent === window) location.replace("./");

disableHistoryEntries();
syncAppearance();
isolateFromHost();
recoverFromDeploys();

const container = document.getElementById("root") as HTMLElement;
let isDrawn = false;
// Updates run in order, and the first waits for the config and the text.
let queue: Promise<unknown> = Promise.all([startI18n(), loadSiteConfig()]);

listenToHost((update) => {
  queue = queue
    .then(async () => {
      if (!isHostAllowed()) return reportFault(new InputError("host-not-allowed"));
      await applyUpdate(update);
      if (isDrawn) return;
      isDrawn = true;
      createRoot(container).render(
        <StrictMode>
          <Widget onShown={() => announceReady(container)} />
        </StrictMode>,
      );
    })
    // Any other error is a chunk that failed to load.
    .catch(() => reportFault(new InputError("load-failed")));
});
