//! Makes the inputs, the same on every run.

use std::fs::File;
use std::io::{BufWriter, Result, Write};

use crate::common::Office;

const LANDXML_HEAD: &str = r#"<?xml version="1.0" encoding="UTF-8"?>
<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2" version="1.2">
<CoordinateSystem horizontalDatum="JGD2011" horizontalCoordinateSystemName="9(X,Y)"/>
<Units><Metric linearUnit="meter"/></Units>"#;

/// Evenly between 0 and 1.
fn noise(seed: usize) -> f64 {
    let mixed = (seed as u64 + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let mixed = (mixed ^ mixed >> 31).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    (mixed >> 11) as f64 / (1u64 << 53) as f64
}

fn write(office: &Office, name: &str, fill: impl FnOnce(&mut dyn Write) -> Result<()>) {
    office.write(name, "");
    let mut out = BufWriter::new(File::create(office.path(name)).unwrap());
    fill(&mut out).and_then(|()| out.flush()).unwrap();
}

/// A drone survey on a jittered grid of one metre, from the origin.
pub fn tin(office: &Office, name: &str, faces: usize) {
    let side = (faces / 2).isqrt() + 1;
    write(office, name, |out| {
        writeln!(out, "{LANDXML_HEAD}\n<Surfaces><Surface name=\"survey\"><Definition surfType=\"TIN\"><Pnts>")?;
        for index in 0..side * side {
            let [north, east, height] = [index / side, index % side, 80].map(|metres| metres as f64);
            let jitter = |axis: usize| 0.6 * noise(3 * index + axis) - 0.3;
            writeln!(
                out,
                "<P id=\"{}\">{:.6} {:.6} {:.3}</P>",
                index + 1,
                north + jitter(0),
                east + jitter(1),
                height + jitter(2)
            )?;
        }
        writeln!(out, "</Pnts><Faces>")?;
        for id in (1..side * (side - 1)).filter(|id| id % side != 0) {
            writeln!(out, "<F>{id} {} {}</F>\n<F>{} {} {}</F>", id + 1, id + side, id + 1, id + side + 1, id + side)?;
        }
        writeln!(out, "</Faces></Definition></Surface></Surfaces></LandXML>")
    });
}

/// Twelve-sided carriageways in the cells of a 30 m grid, as CSV in no spatial order. The file's name gives the class.
pub fn areas(office: &Office, name: &str, count: usize, west_m: f64) {
    let side = count.isqrt() + 1;
    let mut cells: Vec<usize> = (0..count).collect();
    cells.sort_by_key(|cell| noise(*cell).to_bits());
    write(office, name, |out| {
        writeln!(out, "gis_id,name,installed_on,lanes,width,WKT")?;
        for (index, cell) in cells.into_iter().enumerate() {
            let corner = |corner: usize| {
                let (radius, turn) =
                    (8.0 + 4.0 * noise(12 * cell + corner % 12), (corner % 12) as f64 * std::f64::consts::TAU / 12.0);
                format!(
                    "{:.3} {:.3}",
                    west_m + (cell % side * 30) as f64 + radius * libm::cos(turn),
                    (cell / side * 30) as f64 + radius * libm::sin(turn)
                )
            };
            let ring = (0..=12).map(corner).collect::<Vec<_>>().join(",");
            let (year, lanes, width) = (1970 + index % 50, 1 + cell % 4, 3.0 + 12.0 * noise(index));
            writeln!(
                out,
                "G{index:08},市道{}号線,{year}-03-31,{lanes},{width:.2},\"POLYGON(({ring}))\"",
                index % 5000
            )?;
        }
        Ok(())
    });
}

/// Squares of 10 m that share their edges, as road surfaces do.
pub fn tiles(office: &Office, name: &str, count: usize) {
    let side = count.isqrt() + 1;
    write(office, name, |out| {
        writeln!(out, "gis_id,installed_on,WKT")?;
        (0..count).try_for_each(|cell| {
            let corner = |(east, north)| format!("{} {}", (cell % side + east) * 10, (cell / side + north) * 10);
            writeln!(
                out,
                "T{cell},2020-03-31,\"POLYGON(({}))\"",
                [(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)].map(corner).join(",")
            )
        })
    });
}

/// A road that winds north from the origin in arcs of 500 m, with a cross section every 20 m.
pub fn route(office: &Office, name: &str, kilometres: usize) {
    const RADIUS_M: f64 = 2000.0;
    let (length, half_turn) = (kilometres * 1000, 250.0 / RADIUS_M);
    let (chord, depth) = (2.0 * RADIUS_M * libm::sin(half_turn), RADIUS_M * libm::cos(half_turn));
    write(office, name, |out| {
        writeln!(
            out,
            "{LANDXML_HEAD}\n<Alignments><Alignment name=\"route\" staStart=\"0\" length=\"{length}\"><CoordGeom>"
        )?;
        for arc in 0..kilometres * 2 {
            let (start, (turn, centre)) =
                (arc as f64 * chord, if arc % 2 == 0 { ("cw", depth) } else { ("ccw", -depth) });
            let points = format!(
                "<Start>{start} 0</Start><Center>{} {centre}</Center><End>{} 0</End>",
                start + chord / 2.0,
                start + chord
            );
            writeln!(out, "<Curve rot=\"{turn}\" radius=\"{RADIUS_M}\" length=\"500\">{points}</Curve>")?;
        }
        writeln!(
            out,
            "</CoordGeom><Profile><ProfAlign name=\"p\"><PVI>0 80</PVI><PVI>{length} 80</PVI></ProfAlign></Profile><CrossSects>"
        )?;
        for distance in (0..=length).step_by(20) {
            writeln!(out, "<CrossSect name=\"S{distance}\" sta=\"{distance}\">")?;
            for (shape, inner, outer) in
                [("Carriageway", 0.0, 3.5), ("SideWalk", 3.5, 6.0), ("SlopeFill", 6.0, 8.0 + noise(distance))]
            {
                for (side, sign) in [("left", -1.0), ("right", 1.0)] {
                    let points = [inner, outer]
                        .map(|offset| format!("<CrossSectPnt>{:.3} 80</CrossSectPnt>", sign * offset))
                        .concat();
                    writeln!(
                        out,
                        "<DesignCrossSectSurf name=\"{shape}\" desc=\"道路面\" side=\"{side}\">{points}</DesignCrossSectSurf>"
                    )?;
                }
            }
            writeln!(out, "</CrossSect>")?;
        }
        writeln!(out, "</CrossSects></Alignment></Alignments></LandXML>")
    });
}

/// Winding routes of about 300 m, each with ten sections that state only their lengths, and a survey of every 100 m.
pub fn network(office: &Office, routes: usize) {
    write(office, "centre_line.csv", |out| {
        writeln!(out, "name,WKT")?;
        (0..routes).try_for_each(|route| {
            let vertex = |step: usize| format!("{} {}", route % 300 * 400 + 20 * step, route / 300 * 100 + step % 2);
            writeln!(out, "R{route},\"LINESTRING({})\"", Vec::from_iter((0..=15).map(vertex)).join(","))
        })
    });
    write(office, "road_section.csv", |out| {
        writeln!(
            out,
            "route,section_number,length,carriageway_width,roadway_width,site_width,improved,surface,opened_on"
        )?;
        (0..10 * routes).try_for_each(|index| {
            let (route, number, width_m) = (index / 10, index % 10 + 1, 2 + (10.0 * noise(index)) as u32);
            writeln!(
                out,
                "R{route},{number},30,{width_m},{width_m}.5,{width_m}.9,改良済,砂利,{}-04-01",
                1950 + index % 70
            )
        })
    });
    write(office, "survey.csv", |out| {
        writeln!(out, "route,from,to,cracking")?;
        (0..3 * routes).try_for_each(|index| {
            let from_m = index % 3 * 100;
            writeln!(out, "R{},{from_m},{},{:.1}", index / 3, from_m + 100, 60.0 * noise(index))
        })
    });
}
