// What an import adds to a browser bundle.

import process from "node:process";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

/** Bundles `contents` minified, and gives its code, its gzipped size and the files that are in it. */
export function bundle(contents, options = {}) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    write: false,
    metafile: true,
    ...options,
  });
  const { inputs } = Object.values(metafile.outputs)[0];
  const files = Object.keys(inputs).filter((file) => inputs[file].bytesInOutput);
  return { code: outputFiles[0].text, bytes: gzipSync(outputFiles[0].contents).length, files };
}
