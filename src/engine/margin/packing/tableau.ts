// The simplex method in exact arithmetic. Counts reach 10^9 and margins 10^9 rials, and a product of the
// two is past what a double holds to the rial.

/** `basic = (value − Σ cells[j] × nonbasic[j]) ÷ denominator`. The value is the last cell. */
export interface TableauRow {
  basic: number;
  denominator: bigint;
  cells: readonly bigint[];
}

/** Variables are numbered. A pivot replaces rows and changes none, so a copy of the tableau is cheap. */
export interface Tableau {
  objective: TableauRow;
  rows: TableauRow[];
  nonbasic: number[];
}

/** What is left of a search's bound, in cells of the tableau. */
export interface WorkBudget {
  left: number;
}

export const rowValue = ({ cells }: TableauRow): bigint => cells[cells.length - 1] as bigint;

function gcd(a: bigint, b: bigint): bigint {
  let [x, y] = [a < 0n ? -a : a, b < 0n ? -b : b];
  while (y !== 0n) [x, y] = [y, x % y];
  return x;
}

function reduced(row: TableauRow): TableauRow {
  let divisor = row.denominator;
  for (const cell of row.cells) {
    if (divisor === 1n) return row;
    divisor = gcd(divisor, cell);
  }
  return { ...row, denominator: row.denominator / divisor, cells: row.cells.map((cell) => cell / divisor) };
}

function pivot(tableau: Tableau, at: number, column: number, work: WorkBudget): void {
  const leaving = tableau.rows[at] as TableauRow;
  const element = leaving.cells[column] as bigint;
  const swapped = [...leaving.cells];
  swapped[column] = leaving.denominator;
  const cells = element < 0n ? swapped.map((cell) => -cell) : swapped;
  const scale = element < 0n ? -element : element;
  const entering = { basic: tableau.nonbasic[column] as number, denominator: scale, cells };
  const filled = cells.flatMap((cell, index) => (cell === 0n ? [] : index));

  function substituted(row: TableauRow): TableauRow {
    const factor = row.cells[column] as bigint;
    if (factor === 0n) return row;
    work.left -= cells.length;
    const next = scale === 1n ? row.cells.slice() : row.cells.map((cell) => cell * scale);
    next[column] = 0n;
    for (const index of filled) next[index] = (next[index] as bigint) - factor * (cells[index] as bigint);
    return reduced({ basic: row.basic, denominator: row.denominator * scale, cells: next });
  }

  work.left -= tableau.rows.length;
  tableau.objective = substituted(tableau.objective);
  tableau.rows = tableau.rows.map((row) => (row === leaving ? entering : substituted(row)));
  tableau.nonbasic = tableau.nonbasic.map((variable, index) => (index === column ? leaving.basic : variable));
}

/** The index with the least `numerator ÷ divisor` among positive divisors, or −1. The lower variable wins a tie. */
function leastRatio(
  variables: readonly number[],
  numerator: (index: number) => bigint,
  divisor: (index: number) => bigint,
): number {
  let least = -1;
  variables.forEach((variable, index) => {
    if (divisor(index) <= 0n) return;
    const excess = least < 0 ? -1n : numerator(index) * divisor(least) - numerator(least) * divisor(index);
    if (excess < 0n || (excess === 0n && variable < (variables[least] as number))) least = index;
  });
  return least;
}

/** From a feasible tableau to the optimum, or as far as the work allows. It stays feasible. */
export function maximise(tableau: Tableau, work: WorkBudget): void {
  for (let stalled = 0; work.left > 0; ) {
    const {
      objective: { cells },
      rows,
      nonbasic,
    } = tableau;
    // The steepest column is quickest, but only Bland's rule, the lowest variable, cannot cycle.
    const isBetter = (a: number, b: number): boolean =>
      stalled > rows.length
        ? (nonbasic[a] as number) < (nonbasic[b] as number)
        : (cells[a] as bigint) < (cells[b] as bigint);
    let column = -1;
    for (let index = 0; index < nonbasic.length; index++) {
      if ((cells[index] as bigint) < 0n && (column < 0 || isBetter(index, column))) column = index;
    }
    if (column < 0) return;
    const at = leastRatio(
      rows.map(({ basic }) => basic),
      (index) => rowValue(rows[index] as TableauRow),
      (index) => rows[index]?.cells[column] as bigint,
    );
    stalled = rowValue(rows[at] as TableauRow) === 0n ? stalled + 1 : 0;
    pivot(tableau, at, column, work);
  }
}

/** An optimal tableau with one more constraint, optimal again by the dual simplex. None if that is infeasible or the work runs out. */
export function constrained(optimal: Tableau, added: TableauRow, work: WorkBudget): Tableau | undefined {
  const tableau = { ...optimal, rows: [...optimal.rows, added] };
  while (work.left > 0) {
    const [row] = tableau.rows.filter((one) => rowValue(one) < 0n).sort((a, b) => a.basic - b.basic);
    if (!row) return tableau;
    const column = leastRatio(
      tableau.nonbasic,
      (index) => tableau.objective.cells[index] as bigint,
      (index) => -(row.cells[index] as bigint),
    );
    if (column < 0) return undefined;
    pivot(tableau, tableau.rows.indexOf(row), column, work);
  }
  return undefined;
}
