import { create } from "zustand";
import type { HostOptions, ToFrame } from "../../embed/messages.ts";
import { InputError } from "../../engine/core/index.ts";
import { BUILT_IN_BOARDS } from "../../engine/market/index.ts";
import type { FeeSettings } from "../../engine/rules/index.ts";
import { applyPreset, type Strategy, withBook } from "../../engine/strategies/index.ts";
import type { AnyDocument } from "../../formats/documents/document.ts";
import { fromStrategyDocument, writeStrategy } from "../../formats/documents/strategy.ts";
import type { SiteConfig } from "../../formats/site-config.ts";
import { useHostBoard, useReadOnly } from "../../platform/host/embedded.ts";
import { openDocument } from "../../platform/links/links.ts";
import { currentPath, navigate } from "../../platform/links/location.ts";
import { useCurrentDocument } from "../../platform/persistence/use-persisted-document.ts";
import { useSettings } from "../../platform/settings.ts";
import { siteFees, startOn } from "../../platform/site/broker-fees.ts";
import { useSite } from "../../platform/site/site.ts";
import { isStrategy, readHostDocument, STRATEGY_VIEWS, viewsOf } from "./documents.ts";
import { type Options, readChanges } from "./options.ts";
import { isNewPrices, positionOn } from "./position.ts";
import { creditHost, reportFault } from "./reports.ts";

/** The host's options in force. */
export const useSession = create<Options>(() => ({}));

let lastGiven: HostOptions | undefined;
/** The site's own config, for when the host takes an option back. */
let site: SiteConfig | undefined;
/** The last strategy on screen or from the host, which goes along from view to view. */
let position: Strategy | undefined;

useCurrentDocument.subscribe((document) => {
  if (isStrategy(document)) position = fromStrategyDocument(document);
});

function applyLook({
  lang = "fa",
  theme = "light",
  unit = "rial",
  accent,
  fees,
  readonly = false,
}: Options): void {
  site ??= useSite.getState();
  const colours = accent && { accent, accentDark: accent };
  useSite.setState({ ...site, ...colours, fees: { ...site.fees, ...fees } }, true);
  useSettings.setState({ language: lang, theme, unit });
  useReadOnly.setState(readonly, true);
}

/** The fees of a position that is already started: the broker's, unless it has rates of its own. */
function feesFor({ book, market }: Strategy, own = book.fees): FeeSettings {
  const brokers = siteFees(market.rules);
  return brokers.rates && !own.rates ? brokers : own;
}

/** The position that a change of board, preset or fees calls for, if any. */
function positionFor(changes: Options): Strategy | undefined {
  if (changes.board) {
    const held = changes.preset || changes.fees ? undefined : position;
    return positionOn(changes.board, useSession.getState().preset, held);
  }
  const start = position
    ? withBook(position, { fees: feesFor(position) })
    : startOn(BUILT_IN_BOARDS[0].market);
  const placed = changes.preset && applyPreset(start, changes.preset);
  if (!("fees" in changes && position)) return placed;
  const strategy = placed ?? position;
  return withBook(strategy, { fees: feesFor(strategy, { charged: strategy.book.fees.charged }) });
}

/** Shows a document in the host's view if that takes it, and in its own if not. */
function show(document: AnyDocument | undefined): void {
  const { view = "build" } = useSession.getState();
  const views = document ? viewsOf(document) : [];
  const path = `/${views.includes(view) ? view : (views[0] ?? view)}`;
  if (document) openDocument(document, path);
  else navigate(path);
}

/** The host's view, with the position if the view takes one. */
export function showView(): void {
  const { view = "build" } = useSession.getState();
  show(position && STRATEGY_VIEWS.includes(view) ? writeStrategy(position) : undefined);
}

async function unlessRefused<T>(work: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    await reportFault(error);
    return undefined;
  }
}

/** Applies what the host has changed. Whatever is refused is reported, and leaves things as they were. */
export async function applyUpdate({ options, documents, viewportHeight }: ToFrame["update"]): Promise<void> {
  const { changes, faults } = readChanges(options, lastGiven ?? {});
  const isNewView = "view" in changes || !lastGiven;
  lastGiven = options;
  useSession.setState(changes);
  applyLook(useSession.getState());
  const { board } = useSession.getState();
  useHostBoard.setState({ market: board?.board?.kind === "market" ? board : undefined });
  document.documentElement.style.setProperty("--vh", `${viewportHeight / 100}px`);
  for (const fault of faults) await reportFault(fault);

  const isTick = changes.board && position && isNewPrices(changes.board, position);
  const placed = await unlessRefused(() => positionFor(changes));
  let given: AnyDocument | undefined;
  for (const input of documents) given = (await unlessRefused(() => readHostDocument(input))) ?? given;
  position = placed ?? position;
  if (isStrategy(given)) {
    // The document says whether fees are charged, even at the broker's rates.
    const strategy = fromStrategyDocument(given);
    position = withBook(strategy, { fees: { ...feesFor(strategy), charged: given.fees } });
    given = writeStrategy(position);
  }

  const { view = "build" } = useSession.getState();
  const takesPosition = position && STRATEGY_VIEWS.includes(view);
  // New prices wait for a user who has gone on to another screen.
  const canWait = isTick && currentPath() !== `/${view}`;
  if (!(given || isNewView || (placed && takesPosition && !canWait))) return;
  creditHost();
  // A view asked for by name wins over a position that it cannot show.
  if (given && !(isStrategy(given) && "view" in changes)) show(given);
  else showView();
}
