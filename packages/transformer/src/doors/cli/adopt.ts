// The changes that `init` makes to a project's own files. Each leaves alone what is set up already.
import { applyEdits, modify } from 'jsonc-parser';
import { openText, writeWhole } from '../../build/disk.js';
import { readManifest } from '../../build/packages.js';
import { viteConfigIn } from '../../build/toolchain.js';
import { PLUGIN } from '../../build/tsconfig.js';

export function setInManifest(root: string, path: readonly string[], value: string): void {
  const file = openText(`${root}/package.json`)!;
  const indent = /^[ \t]+(?=")/m.exec(file.text)?.[0] ?? '  ';
  const formattingOptions = {
    insertSpaces: indent[0] === ' ',
    tabSize: indent.length,
    eol: file.text.includes('\r\n') ? '\r\n' : '\n',
  };
  file.save(applyEdits(file.text, modify(file.text, [...path], value, { formattingOptions })));
}

/** A script that has the generated files in place when its tools need them. */
function withPrewire(script: string, replacesTsc: boolean): string {
  if (/\bprewire\b/.test(script)) return script;
  if (/^(next dev|nest start\b.*\s(--watch|-w))\b/.test(script)) {
    return `prewire generate --watch --exec ${JSON.stringify(script)}`;
  }
  const plain = /(?<=^|&& )tsc((?: +(?:(?:-p|--project) +\S+|--noEmit|--watch|-w))*)(?= *(?:$|&&))/g;
  const replaced = replacesTsc ? script.replace(plain, 'prewire build$1') : script;
  return /(^|&& )(tsc|next build|nest (build|start))\b/.test(replaced) && !/\bprewire\b/.test(replaced)
    ? `prewire generate && ${replaced}`
    : replaced;
}

/** Adapts the scripts that compile, and adds the `wanted` ones that are missing. Says what it has done. */
export function adoptScripts(root: string, replacesTsc: boolean, wanted: Readonly<Record<string, string>>): string[] {
  const manifest = readManifest(root);
  if (!manifest) return [];
  const own = Object.entries(manifest.scripts ?? {}).filter(
    ([name, script]) => !(wanted[name] && script.includes('no test specified')),
  );
  const scripts = {
    ...wanted,
    ...Object.fromEntries(own.map(([name, script]) => [name, withPrewire(script, replacesTsc)])),
  };
  return Object.entries(scripts)
    .filter(([name, script]) => script !== manifest.scripts?.[name])
    .map(([name, script]) => {
      setInManifest(root, ['scripts', name], script);
      return `Set the script '${name}' to: ${script}`;
    });
}

/** Adds the plugin to Vite's config, where that has a form that leaves no doubt. */
export function adoptVite(root: string): string[] {
  const name = viteConfigIn(root);
  const file = name && openText(`${root}/${name}`);
  const head = `import prewire from '${PLUGIN}/vite';`;
  if (!file) {
    writeWhole(`${root}/vite.config.mjs`, `${head}\n\nexport default { plugins: [prewire()] };\n`);
    return ['Wrote vite.config.mjs.'];
  }
  const { text } = file;
  if (text.includes(PLUGIN)) return [];
  const lists = text.match(/\bplugins\b/g) ?? [];
  const isModule = /^export default /m.test(text);
  const changed = lists.length
    ? text.replace(/^((?:.*\bdefineConfig\(\{|export default \{)? {0,4}|\t)plugins: *\[/m, '$&prewire(), ')
    : text.replace(/^export default (defineConfig\()?\{/m, '$& plugins: [prewire()],');
  if (!isModule || lists.length > 1 || changed === text) {
    return [`Still to do: in ${name}, add \`${head}\` and put \`prewire()\` first among the plugins.`];
  }
  file.save(`${head}${text.includes('\r\n') ? '\r\n' : '\n'}${changed}`);
  return [`Added the plugin to ${name}.`];
}
