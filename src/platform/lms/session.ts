/** SCORM 1.2's run-time API, which an LMS puts in a window above the course's. */
export interface ScormApi {
  LMSInitialize(empty: ""): unknown;
  LMSGetValue(element: string): unknown;
  LMSSetValue(element: string, value: string): unknown;
  LMSCommit(empty: ""): unknown;
  LMSFinish(empty: ""): unknown;
}

export interface LmsReport {
  status: "incomplete" | "completed" | "passed" | "failed";
  /** Out of 100. */
  score?: number;
  location: string;
  suspendData: string;
}

export interface LmsSession {
  learner: { id: string; name: string };
  location: string;
  suspendData: string;
  /** False when the LMS refused any of it, or failed. */
  report(report: LmsReport): boolean;
  finish(): void;
}

export const MAX_SUSPEND_DATA = 4096;
const MAX_LOCATION = 255;
const MAX_FRAMES = 50;

function apiAbove(start: Window | null): ScormApi | undefined {
  for (let frame = start, depth = 0; frame && depth < MAX_FRAMES; depth++) {
    try {
      const api = (frame as Window & { API?: ScormApi }).API;
      if (api) return api;
    } catch {
      // A cross-origin frame throws on `API`, but its `parent` is still readable.
    }
    frame = frame.parent === frame ? null : frame.parent;
  }
  return undefined;
}

/** Searches the ancestor frames of this window, then those of its opener. */
export function findApi(own: Window): ScormApi | undefined {
  return apiAbove(own) ?? apiAbove(own.opener) ?? apiAbove(own.top?.opener);
}

/** `HHHH:MM:SS` */
function timespan(milliseconds: number): string {
  const seconds = Math.max(Math.round(milliseconds / 1000), 0);
  const parts = [Math.min(Math.floor(seconds / 3600), 9999), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}

/** An LMS answers "true" or `true`, and a broken one throws. */
function succeeds(call: () => unknown): boolean {
  try {
    return String(call()) === "true";
  } catch {
    return false;
  }
}

/** Undefined if the LMS fails to start or to return its data, which a report could then overwrite. */
export function openSession(api: ScormApi): LmsSession | undefined {
  if (!succeeds(() => api.LMSInitialize(""))) return undefined;
  const started = Date.now();
  const get = (element: string): string => String(api.LMSGetValue(`cmi.${element}`) ?? "");
  const set = ([element, value]: [string, string]): boolean =>
    succeeds(() => api.LMSSetValue(`cmi.${element}`, value));
  const send = (values: Record<string, string>): boolean => {
    const accepted = Object.entries({ ...values, "core.session_time": timespan(Date.now() - started) }).map(
      set,
    );
    return succeeds(() => api.LMSCommit("")) && accepted.every(Boolean);
  };
  let open = true;
  try {
    return {
      learner: { id: get("core.student_id"), name: get("core.student_name") },
      location: get("core.lesson_location"),
      suspendData: get("suspend_data"),
      report: ({ status, score, location, suspendData }) =>
        open &&
        suspendData.length <= MAX_SUSPEND_DATA &&
        send({
          suspend_data: suspendData,
          "core.lesson_location": location.slice(0, MAX_LOCATION),
          "core.lesson_status": status,
          ...(score !== undefined && {
            "core.score.min": "0",
            "core.score.max": "100",
            "core.score.raw": String(score),
          }),
          // Sent with every report, since a closing page may not get to send it.
          "core.exit": "suspend",
        }),
      finish() {
        if (open) succeeds(() => api.LMSFinish(""));
        open = false;
      },
    };
  } catch {
    return undefined;
  }
}
