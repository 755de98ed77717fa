import "virtual:font-faces.css";
import "./ui/styles/base.css";
import "./app/polyfills.ts";
// Early, so that the line is busy with recharts while the other modules run.
import "./ui/chart/use-recharts.ts";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { App } from "./app/app.tsx";
import { syncAppearance } from "./app/appearance.ts";
import { recoverFromDeploys } from "./app/offline/stale-release.ts";
import { registerServiceWorker } from "./app/offline/updates.ts";
import { PACKAGE } from "./platform/lms/package.ts";
import { loadSiteConfig } from "./platform/site/site.ts";
import { startI18n } from "./ui/i18n/start.ts";

syncAppearance();
recoverFromDeploys();
registerServiceWorker();
const packaged = PACKAGE && import("./screens/learn/index.ts").then(({ startPackage }) => startPackage());
void Promise.all([startI18n(), loadSiteConfig(), packaged]).then(() => {
  createRoot(document.getElementById("root") as HTMLElement).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
});
