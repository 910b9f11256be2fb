/** Walks the cells of an EXPLICIT matrix in the order in which the file lists them. */
export class MatrixLayout {
  readonly isFull: boolean;
  readonly cells: number;
  row: number = 0;
  column: number;
  readonly #order: number;
  readonly #isUpper: boolean;
  /** How far from the diagonal the triangle starts. */
  readonly #gap: number;

  private constructor(format: string, order: number) {
    this.isFull = format === 'FULL_MATRIX';
    this.#order = order;
    // One triangle by columns is the other by rows.
    this.#isUpper = format.startsWith('UPPER') === format.endsWith('ROW');
    this.#gap = format.includes('DIAG') ? 0 : 1;
    this.cells = this.isFull ? order ** 2 : (order * (order + 1 - 2 * this.#gap)) / 2;
    this.column = this.#firstColumn() - 1;
  }

  static of(format: string, order: number): MatrixLayout | undefined {
    return /^(FULL_MATRIX|(UPPER|LOWER)(_DIAG)?_(ROW|COL))$/.test(format)
      ? new MatrixLayout(format, order)
      : undefined;
  }

  /** Moves to the next cell, of which there must be one. */
  advance(): void {
    this.column++;
    while (this.column > this.#lastColumn()) {
      this.row++;
      this.column = this.#firstColumn();
    }
  }

  #firstColumn(): number {
    return !this.isFull && this.#isUpper ? this.row + this.#gap : 0;
  }

  #lastColumn(): number {
    return this.isFull || this.#isUpper ? this.#order - 1 : this.row - this.#gap;
  }
}
