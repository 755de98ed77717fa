/** How many steps up the price axis a key moves. The axis runs left to right in both languages. */
export function stepsOfKey(key: string, page: number): number | undefined {
  const steps: Record<string, number> = {
    ArrowRight: 1,
    ArrowUp: 1,
    ArrowLeft: -1,
    ArrowDown: -1,
    PageUp: page,
    PageDown: -page,
    End: Infinity,
    Home: -Infinity,
  };
  return steps[key];
}
