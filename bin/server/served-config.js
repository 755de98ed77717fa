export const RELAY_PATH = "relay/option-board";

/**
 * The text of config.json with the relay's path added, and with `asFeed` also as the feed of a site that has
 * none. `undefined` if the text is not a JSON object, which is left for the app to report.
 */
export function configWithRelay(text, { asFeed }) {
  let config;
  try {
    // Notepad may save a byte order mark, which browsers skip and JSON.parse refuses.
    config = JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch {
    return undefined;
  }
  if (typeof config !== "object" || config === null || Array.isArray(config)) return undefined;
  return JSON.stringify({
    ...config,
    relay: RELAY_PATH,
    ...(asFeed && !config.feed && { feed: RELAY_PATH }),
  });
}
