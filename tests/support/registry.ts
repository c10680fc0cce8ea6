// A package registry on this machine that offers what is in node_modules, so that installs need no network.
import { existsSync, readFileSync } from "node:fs";
import { ROOT, run, temporaryFolder } from "./processes";

const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));
const installed = Object.keys(readJson(`${ROOT}/package-lock.json`).packages)
  .filter((path) => path && existsSync(`${ROOT}/${path}/package.json`))
  .sort((first, second) => first.length - second.length)
  .map((path) => ({ folder: `${ROOT}/${path}`, manifest: readJson(`${ROOT}/${path}/package.json`) }));

/** The paths that were asked for. */
export const requests = [];

function describePackage(name, origin) {
  const versions = installed.flatMap(({ manifest }, index) => {
    // Those are compilers for each system, which the tests run from this project's node_modules.
    const { optionalDependencies, ...rest } = manifest;
    return manifest.name === name
      ? [[manifest.version, { ...rest, dist: { tarball: `${origin}/-/${index}.tgz` } }]]
      : [];
  });
  if (versions.length === 0) return new Response("{}", { status: 404 });
  return Response.json({ name, "dist-tags": { latest: versions[0][0] }, versions: Object.fromEntries(versions) });
}

async function pack({ folder }) {
  const flags = ["--exclude=./node_modules", "--transform=s,^\\.,package,", "--use-compress-program=gzip -1"];
  return new Response((await run(["tar", "--create", ...flags, "."], { cwd: folder })).bytes);
}

const server = Bun.serve({
  hostname: "127.0.0.1",
  port: 0,
  fetch(request) {
    const { pathname, origin } = new URL(request.url);
    requests.push(pathname);
    const index = /^\/-\/(\d+)\.tgz$/.exec(pathname)?.[1];
    return index ? pack(installed[index]) : describePackage(decodeURIComponent(pathname.slice(1)), origin);
  },
});
server.unref();

/** The environment for an install from this registry, with an empty cache. A folder under it has no packages. */
export function localRegistry(folder = "") {
  return { BUN_CONFIG_REGISTRY: `${server.url}${folder}`, BUN_INSTALL_CACHE_DIR: temporaryFolder() };
}
