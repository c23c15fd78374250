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

/** Runs the program in a folder. @param {string} folder */
function programIn(folder) {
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
  return { run, take };
}

/** @param {string} folder Where the pages go. */
export function makePages(folder) {
  const { run, take } = programIn(folder);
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

/** Street `n` runs 400 m due east. Thirty of them make a column, 50 m apart, and the columns are 500 m apart.
 * @param {number} n From 1. */
export function streetStart(n) {
  return { north: 50 * ((n - 1) % 30), east: 500 * Math.floor((n - 1) / 30) };
}

export const STREETS = 1200;

/** Street 1 has four standing sections of 100 m, and a removed one over the first two. */
const SECTIONS = `route,section_number,from_distance,to_distance,carriageway_width,structure,surface,removed_on,wkt
町道1号線,1,0,100,3.4,,砂利,,"LINESTRING(0 0,100 0)"
町道1号線,2,100,200,3.5,橋,砂利,,"LINESTRING(100 0,200 0)"
町道 １号線,3,200,300,13,,アスファルト,2999-01-01,"LINESTRING(200 0,300 0)"
町道1号線,4,300,400,,,アスファルト,,"LINESTRING(300 0,400 0)"
町道1号線,5,0,200,2.5,,砂利,2001-04-01,"LINESTRING(0 10,200 10)"
山道,1,0,250,3,,砂利,,
山道,2,250,1000,4,,砂利,,`;

/** The second runs against the route and overlaps the first. The third only touches the first. */
const FENCES = `name,route,from_distance,to_distance,wkt
F1,町道1号線,40,120,
F2,町道1号線,160,80,
F3,町道1号線,120,140,
"${HOSTILE.replaceAll('"', '""')}",町道1号線,300,,`;

/** @param {string} folder Where the pages go. */
export function makeTownPages(folder) {
  const { run, take } = programIn(folder);
  const streets = Array.from({ length: STREETS }, (_, index) => {
    const { north, east } = streetStart(index + 1);
    return `町道${index + 1}号線,${index + 1},W${index % 10},"LINESTRING(${east} ${north},${east + 400} ${north})"`;
  });
  // 100 m east, a gap of 50 m, 60 m east and 45 m south.
  const broken = 'バイパス,,,"MULTILINESTRING((0 -100,100 -100),(150 -100,210 -100,210 -145))"';
  take("town.gpkg", "centre_line.csv", ["name,traffic,ward,wkt", ...streets, broken].join("\n"), "Lines");
  take("town.gpkg", "road_section.csv", SECTIONS, "Sections");
  take("town.gpkg", "fence.csv", FENCES, "Fences");
  take("town.gpkg", "route.csv", "name,route_number,origin,wkt\n町道2号線,A-77,役場前,", "Register");
  run(0, "--ledger", "town.gpkg", "export", "town.html");

  take("both.gpkg", "design.xml", DESIGN, "Design");
  take("both.gpkg", "fence.csv", "name,route,from_distance,to_distance,wkt\nF1,本線,20,60,", "Fence");
  run(0, "--ledger", "both.gpkg", "export", "both.html");

  take("bridges.gpkg", "bridge.csv", "name,gis_id,wkt\n東橋,B1,POINT(0 0)\n西橋,B2,POINT(90 50)", "Bridges");
  const rounds = "施設ID,点検日,判定区分,所見\nB1,2018-11-06,2,\nB1,2023-10-24,3,腐食";
  take("bridges.gpkg", "inspections.csv", rounds, "Inspections");
  run(0, "--ledger", "bridges.gpkg", "export", "bridges.html");
}
