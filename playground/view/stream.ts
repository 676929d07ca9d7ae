import type { OutputNotice } from '../workers/output-limiter.js';
import { byId } from './elements.js';

/** What a program wrote to one stream: the start, and of a flood also the end. */
export class StreamView {
  private readonly head: HTMLElement;
  private readonly omitted: HTMLElement;
  private readonly tail: HTMLElement;
  /** Writes wait for the next frame, so that many cost one layout. */
  private unshown = '';

  constructor(ids: { readonly head: string; readonly omitted: string; readonly tail: string }) {
    this.head = byId(ids.head, HTMLElement);
    this.omitted = byId(ids.omitted, HTMLElement);
    this.tail = byId(ids.tail, HTMLElement);
  }

  write(notice: OutputNotice): void {
    switch (notice.kind) {
      case 'text':
        if (this.unshown === '') requestAnimationFrame(() => this.flush());
        this.unshown += notice.text;
        return;
      case 'tail':
        this.omitted.hidden = notice.omitted === 0;
        this.omitted.textContent = `${notice.omitted.toLocaleString('en')} characters left out`;
        this.tail.textContent = notice.text;
        return;
    }
  }

  flush(): void {
    if (this.unshown !== '') this.head.append(this.unshown);
    this.unshown = '';
  }

  clear(): void {
    this.unshown = '';
    this.omitted.hidden = true;
    for (const part of [this.head, this.tail]) part.replaceChildren();
  }
}
