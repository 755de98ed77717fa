import { IS_ONE_FILE, useSite } from "./site.ts";

/** Rebuilds the one-file page's source from its head and script, without the rendered content. */
function ownSource(): string {
  const parts = (selector: string): string =>
    [...document.querySelectorAll(selector)].map((element) => element.outerHTML).join("");
  const head = parts("head > :is(meta, title, link, style)");
  const body = `<div id="root"></div>${parts("body > script")}`;
  return `<!doctype html><html lang="fa" dir="rtl"><head>${head}</head><body>${body}</body></html>`;
}

async function fetchFile(path: string): Promise<Response> {
  const response = await fetch(path);
  if (!response.ok) throw new Error(`${path}: ${response.status}`);
  return response;
}

/** A copy of the running app, by path, that works from any folder. It rejects if a file is out of reach. */
export async function siteFiles(): Promise<Record<string, Uint8Array>> {
  const encoder = new TextEncoder();
  if (IS_ONE_FILE) return { "index.html": encoder.encode(ownSource()) };
  // The copy keeps the site's branding, but not what points back to this server.
  const { relay: _relay, logo, feed, ...rest } = useSite.getState();
  const config = { ...rest, feed: /^https?:/i.test(feed ?? "") ? feed : undefined };
  const built: string[] = await (await fetchFile("files.json")).json();
  const logoCopy = logo && `logo${/\.\w+$/.exec(logo)?.[0] ?? ""}`;
  const sources = [...built.map((path) => [path, path]), ...(logo ? [[logoCopy, logo]] : [])];
  const files = await Promise.all(
    sources.map(async ([path, source = ""]) => [
      path,
      new Uint8Array(await (await fetchFile(source)).arrayBuffer()),
    ]),
  );
  return {
    ...Object.fromEntries(files),
    "config.json": encoder.encode(JSON.stringify({ ...config, logo: logoCopy })),
  };
}
