import type { Questions } from './language.worker.js';

/** The compiler in its worker. */
export class Language {
  static readonly failure =
    'The compiler did not load, or has failed. Reload the page to start it again: your code is kept.';

  readonly #worker = new Worker(new URL('./language.worker.ts', import.meta.url), { type: 'module' });

  /** Settles once the worker has failed. */
  readonly failed = new Promise<null>((resolve) => {
    this.#worker.onerror = () => {
      resolve(null);
    };
  });

  /** The compiler's answer, or `null` if it has failed. */
  ask<Question extends keyof Questions>(
    question: Question,
    code: string,
    position = 0,
  ): Promise<ReturnType<Questions[Question]> | null> {
    const answer = new Promise<ReturnType<Questions[Question]>>((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = ({ data }: MessageEvent<ReturnType<Questions[Question]>>) => {
        port1.close();
        resolve(data);
      };
      this.#worker.postMessage({ question, code, position }, [port2]);
    });
    return Promise.race([answer, this.failed]);
  }

  close(): void {
    this.#worker.terminate();
  }
}
