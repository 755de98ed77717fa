async function hasBeenReplaced(): Promise<boolean> {
  const running = document.querySelector("script[type=module]")?.getAttribute("src");
  const response = await fetch(location.pathname, { cache: "no-store" });
  return response.ok && Boolean(running) && !(await response.text()).includes(`"${running}"`);
}

/**
 * Reloads the page when a chunk fails to load because a deploy removed it; the document survives in the
 * URL. With no new release the failure is a network error, and a reload would lose what still works.
 */
export function recoverFromDeploys(): void {
  addEventListener("vite:preloadError", async () => {
    if (await hasBeenReplaced().catch(() => false)) location.reload();
  });
}
