// Makes the pages under test with the program itself, from small files whose figures are easy to work out.

import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const HOSTILE = '</script><img src="x" onerror="alert(1)">';

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const PROGRAM = process.env.ROADLEDGER ?? join(ROOT, "target/debug/roadledger");

/** @param {number} distance */
const section = (distance) => `
  <CrossSect sta="${distance}">
    <CrossSectSurf name="field"><PntList2D>-15 8 15 9</PntList2D></CrossSectSurf>
    <DesignCrossSectSurf name="Carriageway" desc="道路面" side="right">
      <CrossSectPnt>0 ${10 + distance / 50}</CrossSectPnt><CrossSectPnt>4 ${9.92 + distance / 50}</CrossSectPnt>
    </DesignCrossSectSurf>
  </CrossSect>`;

/** 100 m due north from X 1000, Y 2000, rising at 2%. A brake at 70 m takes the stations back from No.3+10 to No.3. */
const DESIGN = `<?xml version="1.0" encoding="UTF-8"?>
<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2" version="1.2">
  <Units><Metric linearUnit="meter" areaUnit="squareMeter" volumeUnit="cubicMeter"/></Units>
  <Alignments><Alignment name="本線" length="100" staStart="0">
    <CoordGeom><Line><Start>1000 2000</Start><End>1100 2000</End></Line></CoordGeom>
    <StaEquation staInternal="70" staBack="70" staAhead="60"/>
    <Profile><ProfAlign name="design"><PVI>0 10</PVI><PVI>100 12</PVI></ProfAlign></Profile>
    <CrossSects>${[0, 20, 45].map(section).join("")}</CrossSects>
  </Alignment></Alignments>
</LandXML>`;

/** Squares of 10 m, from Y 2020 to 2030. @param {[name: string, south: number, installed: string][]} rows */
function sidewalks(rows) {
  const ring = (/** @type {number} */ x) => `2020 ${x},2030 ${x},2030 ${x + 10},2020 ${x + 10},2020 ${x}`;
  const lines = rows.map(([name, x, date]) => `"${name.replaceAll('"', '""')}",${date},"POLYGON((${ring(x)}))"`);
  return ["name,installed_on,wkt", ...lines].join("\n");
}

/** @param {string} folder Where the pages go. */
export function makePages(folder) {
  /** @param {number} exit @param {string[]} words */
  const run = (exit, ...words) => {
    const { status, stdout, stderr, error } = spawnSync(PROGRAM, words, {
      cwd: folder,
      encoding: "utf8",
      maxBuffer: 1e8,
    });
    if (status !== exit) throw new Error(`roadledger ${words.join(" ")}: exit ${status}\n${error ?? stderr}`);
    return stdout;
  };
  /** @param {string} ledger @param {string} name @param {string} text @param {string} message */
  const take = (ledger, name, text, message) => {
    writeFileSync(join(folder, name), text);
    run(0, "--ledger", ledger, "import", name, "--crs", "9", "--author", "surveyor", "-m", message);
  };
  take("job.gpkg", "design.xml", DESIGN, "Design");
  take(
    "job.gpkg",
    "sidewalk.csv",
    sidewalks([
      ["kept", 1010, "2020"],
      ["gone", 1040, "2020"],
      [HOSTILE, 1090, "2020"],
    ]),
    HOSTILE,
  );
  take(
    "job.gpkg",
    "sidewalk.csv",
    sidewalks([
      ["kept", 1010, "2024"],
      ["new", 1070, "2024"],
      [HOSTILE, 1090, "2020"],
    ]),
    "Repair",
  );
  run(0, "--ledger", "job.gpkg", "export", "job.html");
  run(0, "--ledger", "job.gpkg", "export", "empty.html", "--bbox", "0,0,1,1");

  take(
    "faulty.gpkg",
    "sidewalk.csv",
    sidewalks([
      ["a", 1000, "2020"],
      ["b", 1005, "2020"],
      ["far", 1500, "2020"],
    ]),
    "Overlap",
  );
  writeFileSync(join(folder, "findings.html"), run(1, "--ledger", "faulty.gpkg", "check", "--format", "html"));

  take("old.gpkg", "centre_line.csv", 'name,wkt\nR1,"LINESTRING(0 0,300 0,300 200)"', "Line");
  take("old.gpkg", "mile_post.csv", "distance_km,wkt\n12.0,POINT(100 5)\n12.3,POINT(305 100)", "Posts");
  const text = "text,text_height_m,text_width_m,text_angle,text_anchor,wkt\n■■■■,20,80,90,1,POINT(100 80)";
  take("old.gpkg", "drawing_text.csv", text, "Text");
  run(0, "--ledger", "old.gpkg", "export", "old.html");

  run(0, "--ledger", "example.gpkg", "import", join(ROOT, "examples/design.xml"));
  run(0, "--ledger", "example.gpkg", "export", "example.html");
}
