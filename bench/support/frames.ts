import type { Page } from "@playwright/test";

const FRAMES = 60;

/**
 * The main thread's milliseconds for one frame of a drag: script, style, layout and paint, with any
 * work put off between frames. The page gives `dragTo(sway)`, which is called once a frame.
 */
export async function dragFrameTime(page: Page): Promise<number> {
  await page.bringToFront();
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const busy = async () =>
    (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration").value;
  const before = await busy();
  await page.evaluate(async (frames) => {
    for (let frame = 1; frame <= frames; frame++) {
      await new Promise(requestAnimationFrame);
      window.dragTo(Math.sin((2 * Math.PI * frame) / frames));
    }
    await new Promise(requestAnimationFrame);
  }, FRAMES);
  const spent = (await busy()) - before;
  await session.detach();
  return (spent * 1000) / FRAMES;
}
