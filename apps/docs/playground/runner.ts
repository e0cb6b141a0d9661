import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { ref, type Ref } from 'vue';
import { Language } from './language.js';
import type { RunMessage } from './run.worker.js';

/** The runs of the reader's code, each in a worker of its own, and what the last one gave. */
export interface Runner {
  output: Ref<string[]>;
  errors: Ref<string[]>;
  /** Says how the output was cut, if it was. */
  cut: Ref<string>;
  isRunning: Ref<boolean>;
  run: (code: string) => Promise<void>;
  stop: (because: string) => void;
  clear: (because: string) => void;
}

export function createRunner(language: Language, status: Ref<string>): Runner {
  const [output, errors, cut, isRunning] = [ref<string[]>([]), ref<string[]>([]), ref(''), ref(false)];
  let worker: Worker | undefined;

  function stop(because: string): void {
    worker?.terminate();
    worker = undefined;
    isRunning.value = false;
    status.value = because;
  }

  function clear(because: string): void {
    stop(because);
    [output.value, errors.value, cut.value] = [[], [], ''];
  }

  function fail(error: string): void {
    errors.value.push(error);
    stop('Failed.');
  }

  function receive(message: RunMessage, map: TraceMap): void {
    if (message.kind === 'line') output.value.push(message.text);
    else if (message.kind === 'cut') cut.value = message.text;
    else if (message.kind === 'error') {
      const line = message.position && originalPositionFor(map, message.position).line;
      errors.value.push(`${line ? `Line ${line}: ` : ''}${message.text}`);
    } else if (errors.value.length > 0) stop('Failed.');
    else stop(output.value.length > 0 ? 'Finished.' : 'Finished, and printed nothing.');
  }

  async function run(code: string): Promise<void> {
    clear('Running…');
    isRunning.value = true;
    const own = (worker = new Worker(new URL('./run.worker.ts', import.meta.url), { type: 'module' }));
    own.onerror = () => {
      fail('The code that runs your program did not load. Reload the page to try again.');
    };
    const compiled = await language.ask('javascript', code);
    // The reader may have stopped this run, or started another.
    if (worker !== own) return;
    if (!compiled) fail(Language.failure);
    else if ('syntaxError' in compiled) fail(compiled.syntaxError);
    else {
      const map = new TraceMap(compiled.sourceMap);
      own.onmessage = ({ data }: MessageEvent<RunMessage>) => {
        receive(data, map);
      };
      own.postMessage(compiled.javascript);
    }
  }

  return { output, errors, cut, isRunning, run, stop, clear };
}
