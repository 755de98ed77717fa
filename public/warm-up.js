// Runs while the app's script is still on its way. The browser loads its locale data and shapes its
// first Persian text now, when it has nothing else to do, and not in front of the first chart.
const sample = new Intl.NumberFormat("fa-IR", { notation: "compact" }).format(1500);
// The last two faces are the preloaded ones. Asking for the family would fetch them all.
Promise.allSettled([...document.fonts].slice(-2).map((face) => face.load())).then(() => {
  const canvas = document.createElement("canvas").getContext("2d");
  for (const weight of [400, 700]) {
    canvas.font = `${weight} 1em Vazirmatn, Tahoma, system-ui, sans-serif`;
    canvas.measureText(sample);
  }
});
