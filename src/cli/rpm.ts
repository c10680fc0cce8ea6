import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Details } from "./details";
import { LIBRARIES } from "./libraries";
import type { Stage } from "./stage";
import { runTool } from "./support";

const ARCHITECTURE = process.arch === "arm64" ? "aarch64" : "x86_64";

const literal = (text: string) => text.replaceAll("%", "%%");

/** Directives and comments are looked for after `%%` is expanded, so only a zero-width space keeps such a line text. */
const literalLine = (line: string) => literal(/^[%#]/.test(line) ? `\u200b${line}` : line);

// An empty line follows each text, for a final backslash to join.
function spec(details: Details, files: string[]): string {
  return `Name: ${details.command}
Version: ${details.version}
Release: 1
Summary: ${literal(details.summary)}

License: ${literal(details.license)}

Packager: ${literal(details.maintainer)}

AutoReqProv: no
Requires: libc.so.6(GLIBC_2.28)(64bit)
${LIBRARIES.map(({ soname }) => `Requires: ${soname}()(64bit)`).join("\n")}
Requires: font(:lang=en)

%description
${details.description.map(literalLine).join("\n")}

%install
mkdir -p "$RPM_BUILD_ROOT"
cp -a "$NOTCHA_STAGE/usr" "$RPM_BUILD_ROOT/"

%files
%defattr(-,root,root,-)
%dir /usr/share/doc/${details.command}
${files.join("\n")}
`;
}

/** Gives the path of the package, which is inside `work`. */
export async function makeRpm(details: Details, stage: Stage, work: string): Promise<string> {
  writeFileSync(join(work, "app.spec"), spec(details, stage.files));
  const file = `${details.command}-${details.version}-1.${ARCHITECTURE}.rpm`;
  const macros = {
    _topdir: literal(work),
    _rpmdir: literal(work),
    _rpmfilename: file,
    _binary_payload: "w3.gzdio",
    _build_id_links: "none",
    // Stripping the executable would cut the app out of it.
    __os_install_post: "%{nil}",
    debug_package: "%{nil}",
  };
  const defines = Object.entries(macros).flatMap(([name, value]) => ["--define", `${name} ${value}`]);
  await runTool(["rpmbuild", "-bb", "--quiet", "--target", ARCHITECTURE, ...defines, "app.spec"], work, {
    NOTCHA_STAGE: stage.root,
  });
  return join(work, file);
}
