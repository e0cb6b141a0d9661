import type { Questions } from './language.worker.js';

/** The compiler in its worker. */
export class Language {
  readonly #worker = new Worker(new URL('./language.worker.ts', import.meta.url), { type: 'module' });

  constructor(onFailure: () => void) {
    this.#worker.onerror = onFailure;
  }

  ask<Question extends keyof Questions>(
    question: Question,
    code: string,
    position = 0,
  ): Promise<ReturnType<Questions[Question]>> {
    return new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = ({ data }: MessageEvent<ReturnType<Questions[Question]>>) => {
        port1.close();
        resolve(data);
      };
      this.#worker.postMessage({ question, code, position }, [port2]);
    });
  }

  close(): void {
    this.#worker.terminate();
  }
}
