/** What is shared. */
export interface ShareMessage {
  link: string;
  text?: string;
  picture?: File;
}

export const hasSystemShare = (): boolean => typeof navigator.share === "function";

export const messageText = ({ text, link }: ShareMessage): string => (text ? `${text}\n${link}` : link);

function shareData(message: ShareMessage): ShareData {
  const { link, text, picture } = message;
  if (!text) return { url: link };
  // Some apps drop `url` when they are given a file, and others take `url` alone. So the link is in the text.
  const words = { text: messageText(message) };
  return picture && navigator.canShare?.({ files: [picture] }) ? { ...words, files: [picture] } : words;
}

/** Opens the system's share sheet. It fails where there is none, and unless the user has just pressed something. */
export async function shareThroughSystem(message: ShareMessage): Promise<"sent" | "cancelled" | "failed"> {
  if (!hasSystemShare()) return "failed";
  try {
    await navigator.share(shareData(message));
    return "sent";
  } catch (error) {
    return (error as Error).name === "AbortError" ? "cancelled" : "failed";
  }
}
