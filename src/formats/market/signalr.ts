import { isRecord } from "../documents/document.ts";

// IME's live board arrives over SignalR. A frame is `{ C, M: [message] }`, and a message is `{ H, M, A }`:
// the hub, the method's name and its arguments, of which the first is the list of records.

/** The hub also sends certificates, funds and forwards, which hold no options and price none. */
const BOARD_METHOD = /^update(?:Future)?MarketsInfo$/i;

function messagesIn(value: unknown): Record<string, unknown>[] {
  return [value]
    .flat()
    .flatMap((frame) => (isRecord(frame) && Array.isArray(frame.M) ? frame.M : [frame]))
    .filter(isRecord)
    .filter((message) => typeof message.M === "string" && Array.isArray(message.A));
}

/** The option and futures records in SignalR frames, each as last sent. Undefined for any other JSON. */
export function signalRRecords(value: unknown): unknown[] | undefined {
  const messages = messagesIn(value);
  if (messages.length === 0) return undefined;
  const records = messages.filter(({ M }) => BOARD_METHOD.test(String(M))).flatMap(({ A }) => [A].flat(2));
  const keyOf = (record: unknown, place: number): unknown =>
    (isRecord(record) && (record.CallContractCode || record.PutContractCode || record.ContractCode)) || place;
  return [...new Map(records.map((record, place) => [keyOf(record, place), record])).values()];
}
