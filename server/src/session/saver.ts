// Decides when the cache is saved. Saving holds up the next answer, so it waits for a pause.

/** A short one after loading, whose work is most of what there is to keep. */
const FIRST_PAUSE_MS = 1500;
const LATER_PAUSE_MS = 20_000;

export class Saver {
  isSaving = false;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly write: () => void) {}

  loaded(): void {
    this.saveAfter(FIRST_PAUSE_MS);
  }

  /** Starts the wait again, also once it has run out. */
  worked(): void {
    this.timer?.refresh();
  }

  close(): void {
    clearTimeout(this.timer);
    this.save();
  }

  private saveAfter(pause: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      if (pause < LATER_PAUSE_MS) this.saveAfter(LATER_PAUSE_MS);
      this.save();
    }, pause).unref();
  }

  private save(): void {
    this.isSaving = true;
    try {
      this.write();
    } finally {
      this.isSaving = false;
    }
  }
}
