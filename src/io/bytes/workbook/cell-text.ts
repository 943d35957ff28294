/** Gathers the text of one cell or shared string, from the elements inside it. */
export class CellText {
  private gathered = '';
  /** Inside a value, `v`, or a run of text, `t`. */
  private inValue = false;
  /** Inside `rPh`, the pronunciation that Japanese Excel keeps beside a name. It is not part of the name. */
  private inPhonetics = false;

  open(name: string): void {
    if (name === 'v' || name === 't') this.inValue = true;
    else if (name === 'rPh') this.inPhonetics = true;
  }

  close(name: string): void {
    if (name === 'v' || name === 't') this.inValue = false;
    else if (name === 'rPh') this.inPhonetics = false;
  }

  add(text: string): void {
    if (this.inValue && !this.inPhonetics) this.gathered += text;
  }

  /** Returns the text and starts again. Characters that XML cannot hold are escaped, as in `_x000D_`. */
  take(): string {
    const text = this.gathered.replace(/_x([\da-f]{4})_/gi, (_, code: string) =>
      String.fromCharCode(Number.parseInt(code, 16)),
    );
    this.gathered = '';
    return text.trim();
  }
}
