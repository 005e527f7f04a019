import { execSync } from 'node:child_process';
import { existsSync, globSync, readFileSync, statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { FileMatcher } from 'app-builder-lib/out/fileMatcher.js';
import { getConfig, validateConfiguration } from 'app-builder-lib/out/util/config/config.js';
import ts from 'typescript';
import { beforeAll, describe, expect, it } from 'vitest';
import { APP_ID } from '../../src-main/hosts/electron/identity.ts';
import { ensureBuilt } from '../../src-main/hosts/launcher/build.js';
import { ROOT } from '../../src-main/hosts/launcher/project.js';

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');
const manifest = JSON.parse(read('package.json'));
let config: any;

function files(pattern: string) {
  const found = globSync(pattern, { cwd: ROOT }).filter((path) => statSync(join(ROOT, path)).isFile());
  expect(found, pattern).not.toEqual([]);
  return found.map((path) => path.replaceAll('\\', '/'));
}

/** By the builder's own matching. */
function missedBy(patterns: string[], paths: string[]) {
  const matches = new FileMatcher(ROOT, ROOT, (pattern) => pattern, patterns).createFilter();
  return paths.filter((path) => !matches(join(ROOT, path), statSync(join(ROOT, path))));
}

/** The builder starts from every file of every package under `dependencies`, and applies the exclusions. */
const packagePatterns = () => [
  '**/*',
  ...config.files[0].filter.filter((pattern: string) => pattern[0] === '!'),
];
const ownFiles = () => ['package.json', ...files('out/{main,preload,renderer}/**'), ...files('resources/**')];
const imports = (path: string) =>
  ts.preProcessFile(read(path), true, true).importedFiles.map((file) => file.fileName);

beforeAll(async () => {
  await ensureBuilt();
  config = await getConfig(ROOT, null, null);
});

describe('the installers', () => {
  it("are configured as the builder's schema demands", async () => {
    const log: any = { isEnabled: false };
    await validateConfiguration(config, log);
    await expect(validateConfiguration({ ...config, nsis: { oneClik: true } }, log)).rejects.toThrow(
      'configuration.nsis',
    );
    expect(config).toMatchObject({ appId: APP_ID, productName: manifest.productName, npmRebuild: false });
    expect(existsSync(join(ROOT, config.icon))).toBe(true);
  });

  it('hold the build, the jobs, the fonts and the samples', () => {
    const needed = [
      manifest.main,
      'out/main/process-entry.js',
      'out/main/thread-entry.js',
      'out/preload/index.cjs',
    ];
    const paths = [
      ...needed,
      ...files('out/renderer/**/*.woff2'),
      ...files('resources/samples/*'),
      ...ownFiles(),
    ];
    expect(missedBy(config.files[0].filter, paths)).toEqual([]);
    expect(missedBy(config.files[0].filter, ['vitest.config.ts'])).toHaveLength(1);
  });

  it('hold every package that the build imports', () => {
    const named = new Set(files('out/main/*.js').flatMap(imports));
    const packages = [...named].filter(
      (name) => !name.startsWith('.') && !isBuiltin(name) && name !== 'electron',
    );
    const names = packages.map((name) => /^(@[^/]+\/)?[^/]+/.exec(name)![0]);
    expect(names).toContain('better-sqlite3');
    expect(Object.keys(manifest.dependencies)).toEqual(expect.arrayContaining(names));
    expect(imports('out/preload/index.cjs')).toEqual(['electron']);
  });

  it('hold what those packages load, with SQLite outside the archive and no second Node', () => {
    const binaries = files('node_modules/better-sqlite3/prebuilds/*.node');
    const code = files(
      `node_modules/{${Object.keys(manifest.dependencies)}}/**/*.{js,mjs,cjs,json,wasm,ttf,afm}`,
    );
    expect(code).toContain('node_modules/highs/build/highs.wasm');
    const loaded = code.filter((path) => !path.includes('better-sqlite3/deps/'));
    expect(missedBy(packagePatterns(), [...binaries, ...loaded])).toEqual([]);
    expect(missedBy(config.asarUnpack, binaries)).toEqual([]);
    expect(missedBy(packagePatterns(), ['node_modules/node/package.json'])).toHaveLength(1);
  });
});

describe('the npm package', () => {
  it('holds the launcher, the build and the resources, and no tests', () => {
    const output = execSync('npm pack --dry-run --json --ignore-scripts', { cwd: ROOT, encoding: 'utf8' });
    const [tarball]: any[] = Object.values(JSON.parse(output));
    const packed = tarball.files.map(({ path }: any) => path);
    expect(packed).toEqual(expect.arrayContaining([manifest.bin.shiftwright, 'LICENSE', ...ownFiles()]));
    expect(packed.filter((path: string) => path.endsWith('.ts'))).toEqual([]);
  });
});
