/** The oldest browsers that the site is built for. Chrome 90 runs on Android 5; the others first had <dialog>. */
export const BROWSERS = ["chrome90", "firefox98", "safari15.4"];
