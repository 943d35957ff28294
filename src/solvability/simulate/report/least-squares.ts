/** If less of a column than this is orthogonal to the others, too few digits are left to trust. */
const MIN_ORTHOGONAL_SHARE = 1e-7;

const dot = (one: number[], two: number[]) => one.reduce((sum, value, at) => sum + value * two[at], 0);

/**
 * Linear least squares for a few columns, by modified Gram-Schmidt. Returns undefined if the columns are not
 * independent, where a pseudo-inverse would hide that behind small errors.
 */
export function leastSquares(columns: number[][], target: number[]) {
  // Orthonormal vectors that span the columns, and each as a combination of the columns.
  const axes: { vector: number[]; combination: number[] }[] = [];
  for (const [index, column] of columns.entries()) {
    let vector = column;
    let combination = columns.map((_, at) => Number(at === index));
    for (const axis of axes) {
      const projection = dot(vector, axis.vector);
      vector = addScaled(vector, -projection, axis.vector);
      combination = addScaled(combination, -projection, axis.combination);
    }
    const length = Math.sqrt(dot(vector, vector));
    if (!(length > MIN_ORTHOGONAL_SHARE * Math.sqrt(dot(column, column)))) return undefined;
    axes.push({
      vector: vector.map((value) => value / length),
      combination: combination.map((value) => value / length),
    });
  }

  let residuals = target;
  let coefficients = columns.map(() => 0);
  for (const { vector, combination } of axes) {
    const projection = dot(residuals, vector);
    residuals = addScaled(residuals, -projection, vector);
    coefficients = addScaled(coefficients, projection, combination);
  }
  return {
    coefficients,
    chiSquare: dot(residuals, residuals),
    /** The standard error of `dot(slopes, coefficients)`, if each row of the target has an independent error of 1. */
    errorOf: (slopes: number[]) => Math.hypot(...axes.map(({ combination }) => dot(slopes, combination))),
  };
}

function addScaled(vector: number[], factor: number, other: number[]): number[] {
  return vector.map((value, at) => value + factor * other[at]);
}
