/** Contracts that one holder has against one writer. */
export interface TrackedPair {
  holder: string;
  writer: string;
  /** Not yet settled. */
  count: number;
  /** Exercised for delivery. */
  exercised: number;
  /** How many older contracts the holder has. */
  rank: number;
}

/**
 * A run of contracts as one side sees it. It stands in its owner's queue, oldest first, and `other` is the same
 * run in the queue of the opposite side. A lot does not name its owner, so any number of them change hands at once.
 */
export class TrackedLot {
  count = 0;
  previous: TrackedLot = this;
  next: TrackedLot = this;
  other: TrackedLot = this;
  /** Who the two sides turned out to be, once trading is over. */
  pair: TrackedPair | null = null;
}

/** A ring of lots around an empty one, which marks both ends. */
export type LotQueue = TrackedLot;

function insertBefore(place: TrackedLot, first: TrackedLot, last: TrackedLot): void {
  first.previous = place.previous;
  place.previous.next = first;
  last.next = place;
  place.previous = last;
}

function detach(first: TrackedLot, last: TrackedLot): void {
  first.previous.next = last.next;
  last.next.previous = first.previous;
}

function link(one: TrackedLot, other: TrackedLot): void {
  one.other = other;
  other.other = one;
}

/** New contracts, just before these two places. Before a queue's own mark is its back. */
export function addLot(place: TrackedLot, otherPlace: TrackedLot, count: number): TrackedLot {
  const [lot, other] = [new TrackedLot(), new TrackedLot()];
  lot.count = other.count = count;
  link(lot, other);
  insertBefore(place, lot, lot);
  insertBefore(otherPlace, other, other);
  return lot;
}

function shorten(lot: TrackedLot, count: number): void {
  lot.count -= count;
  lot.other.count -= count;
}

/** The lot's first `count` contracts, as a lot of their own on both sides. */
function front(lot: TrackedLot, count: number): TrackedLot {
  if (count === lot.count) return lot;
  shorten(lot, count);
  return addLot(lot, lot.other, count);
}

/** Moves the oldest `count` of the `held` contracts to the back of another queue. */
export function handOver(from: LotQueue, held: number, to: LotQueue, count: number): void {
  let lot: TrackedLot;
  let before: number;
  // The cut is sought from the nearer end, so passing on a whole position costs one step.
  if (count <= held / 2) {
    for (lot = from.next, before = 0; before + lot.count < count; lot = lot.next) before += lot.count;
  } else {
    for (lot = from.previous, before = held - lot.count; before >= count; before -= lot.count)
      lot = lot.previous;
  }
  const last = front(lot, count - before);
  const first = from.next;
  detach(first, last);
  insertBefore(to, first, last);
}

/** A holder and a writer both close `count` contracts: those whom they leave behind are joined to each other. */
export function closeBoth(holder: LotQueue, writer: LotQueue, count: number): void {
  let left = count;
  let run: { lot: TrackedLot; firstPiece: TrackedLot; length: number } | undefined;
  while (left > 0) {
    const holderLeads = holder.next.count > writer.next.count;
    const longer = holderLeads ? holder.next : writer.next;
    const shorter = holderLeads ? writer.next : holder.next;
    if (run?.lot === longer && run.firstPiece === shorter) {
      // The two hold this lot against each other, and the same few contracts are circling through it.
      const skipped = Math.floor((Math.min(longer.count, left) - 1) / run.length) * run.length;
      shorten(longer, skipped);
      left -= skipped;
      run = undefined;
      continue;
    }
    const closed = Math.min(shorter.count, left);
    const held = front(holder.next, closed);
    const owed = front(writer.next, closed);
    if (run?.lot !== longer) run = { lot: longer, firstPiece: (holderLeads ? held : owed).other, length: 0 };
    run.length += closed;
    link(held.other, owed.other);
    detach(held, held);
    detach(owed, owed);
    left -= closed;
  }
}
