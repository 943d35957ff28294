/** A row that is not empty. Its cells are trimmed, and it ends at the last one that is filled. */
export interface Row {
  /** As a spreadsheet shows it. */
  number: number;
  cells: string[];
}
