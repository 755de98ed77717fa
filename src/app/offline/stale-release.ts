async function hasBeenReplaced(): Promise<boolean> {
  const running = document.querySelector("script[type=module]")?.getAttribute("src");
  const response = await fetch(location.pathname, { cache: "no-store" });
  return response.ok && Boolean(running) && !(await response.text()).includes(`"${running}"`);
}

/**
 * A tab left open across a deploy asks for parts that are gone. Its link holds its document, so it
 * loads the new release in place. With no new release the fault is the network's, and a reload would
 * only take away what still works.
 */
export function recoverFromDeploys(): void {
  addEventListener("vite:preloadError", async () => {
    if (await hasBeenReplaced().catch(() => false)) location.reload();
  });
}
