import fs from 'node:fs';
import path from 'node:path';
import { app, bin, soon, TestProject } from '../../project.js';

test('a real tsserver shows errors as you type, says what is injected and why, and goes to the provider', async () => {
  const project = new TestProject(
    {
      'src/mail.ts': app(
        'export interface Mail { id?: 1 }\n@Component({ primary: true }) export class Smtp implements Mail {}\n@Component export class Outbox implements Mail {}',
      ),
      'src/main.ts': app(
        "import type { Mail } from './mail.js';\n@Component export class App { constructor(\nreadonly mail: Mail,\n) {} }",
      ),
    },
    { plugin: { name: '@prewire/transformer' } },
  );
  const file = project.path('src/main.ts');
  const args = [
    bin.of('typescript/lib/tsserver.js'),
    '--disableAutomaticTypingAcquisition',
    '--pluginProbeLocations',
    path.dirname(bin.of('')),
  ];
  await project.watching(args, async (log) => {
    let seq = 0;
    const send = (command, more) =>
      log.stdin.write(`${JSON.stringify({ seq: ++seq, type: 'request', command, arguments: { file, ...more } })}\n`);
    const ask = (command, more) => {
      send(command, more);
      return soon(() => JSON.parse(log.text.split('\n').find((line) => line.includes(`"request_seq":${seq},`))).body);
    };
    send('open');
    expect(await ask('semanticDiagnosticsSync')).toEqual([]);
    expect((await ask('quickinfo', { line: 3, offset: 11 })).documentation).toBe(
      'Prewire injects Smtp, because it is primary.',
    );
    expect((await ask('definitionAndBoundSpan', { line: 3, offset: 11 })).definitions).toMatchObject([
      { file: project.path('src/mail.ts'), start: { line: 2 } },
    ]);
    expect((await ask('definitionAndBoundSpan', { line: 3, offset: 17 })).definitions).toMatchObject([
      { file: project.path('src/mail.ts'), start: { line: 1 } },
    ]);
    send('change', { line: 4, offset: 1, endLine: 4, endOffset: 1, insertString: 'readonly date: Date' });
    expect(await ask('semanticDiagnosticsSync')).toMatchObject([
      {
        text: expect.stringContaining('prewire(missing-provider): nothing provides Date'),
        start: { line: 4, offset: 10 },
      },
    ]);
  });
  expect(fs.readdirSync(project.path('src')).sort()).toEqual(['mail.ts', 'main.ts']);
});
