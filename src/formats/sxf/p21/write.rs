//! Writes the structure of a P21 drawing: its figures, sheet, title block and layers. Most CAD reads SXF through
//! JACIC's common library, which goes line by line and expects instances as it would have written them. So each is
//! defined before its use and, but for the tables, used only once.

use std::io::{self, Write};

use super::write_primitives::{Id, Ids, InstanceWriter};
use super::{DUMMY_LAYER, prefix};
use crate::formats::sxf::SHEET_NAME;
use crate::formats::sxf::drawing::plane::Xy;
use crate::formats::sxf::drawing::style_tables::StyleTables;
use crate::formats::sxf::drawing::{Content, Drawing, Element, Figure, Placement, TitleBlock};
use crate::formats::sxf::step::Quoted;

/// Writes the instances of the DATA section. All styles must have been entered in the tables.
pub(in crate::formats::sxf) fn write(out: &mut dyn Write, drawing: &Drawing, tables: &StyleTables) -> io::Result<()> {
    let mut writer = P21Writer {
        file: InstanceWriter::new(out, tables)?,
        drawing,
        maps: Vec::new(),
        on_layer: vec![Vec::new(); drawing.layers.len() + 1],
    };
    drawing.figures.iter().try_for_each(|figure| writer.figure(figure))?;
    let sheet = writer.sheet()?;
    writer.layers(sheet)
}

struct P21Writer<'a> {
    file: InstanceWriter<'a>,
    drawing: &'a Drawing,
    /// The SYMBOL_REPRESENTATION_MAP of each figure written so far.
    maps: Vec<Id>,
    /// The occurrences on no layer, then those on each layer.
    on_layer: Vec<Vec<Id>>,
}

fn full_name(figure: &Figure) -> String {
    format!("{}{}", prefix(figure.kind), figure.name)
}

impl P21Writer<'_> {
    fn elements(&mut self, elements: &[Element]) -> io::Result<Vec<Id>> {
        let occurrence = |element: &Element| {
            let id = match &element.content {
                Content::Primitive(primitive) => self.file.primitive(primitive)?,
                Content::Placement(placement) => self.placement(placement)?,
            };
            self.on_layer[element.layer.map_or(0, |index| index + 1)].push(id);
            Ok(id)
        };
        elements.iter().map(occurrence).collect()
    }

    fn context(&mut self) -> io::Result<Id> {
        let radian = self.file.complex(&["NAMED_UNIT(*)", "PLANE_ANGLE_UNIT()", "SI_UNIT($,.RADIAN.)"])?;
        let units = format!("GLOBAL_UNIT_ASSIGNED_CONTEXT(({radian},{}))", self.file.millimetre()?);
        self.file.complex(&["GEOMETRIC_REPRESENTATION_CONTEXT(2)", &units, "REPRESENTATION_CONTEXT('ID1','2D')"])
    }

    fn figure(&mut self, figure: &Figure) -> io::Result<()> {
        let mut items = self.elements(&figure.elements)?;
        let (context, point) = (self.context()?, self.file.point(Xy::default())?);
        let origin = self.file.add(format_args!("AXIS2_PLACEMENT_2D(' ',{point},$)"))?;
        items.push(origin);
        let (name, items) = (full_name(figure), Ids(&items));
        let body =
            self.file.add(format_args!("DRAUGHTING_SUBFIGURE_REPRESENTATION({},{items},{context})", Quoted(&name)))?;
        self.maps.push(self.file.add(format_args!("SYMBOL_REPRESENTATION_MAP({origin},{body})"))?);
        Ok(())
    }

    fn placement(&mut self, placement: &Placement) -> io::Result<Id> {
        let target = self.file.target(placement.at, placement.angle, placement.scale)?;
        let mapped = format!("MAPPED_ITEM({},{target})", self.maps[placement.figure]);
        let parts = ["ANNOTATION_SYMBOL()", "GEOMETRIC_REPRESENTATION_ITEM()", &mapped, "REPRESENTATION_ITEM(' ')"];
        let item = self.file.complex(&parts)?;
        let kinds = ["ANNOTATION_SUBFIGURE_OCCURRENCE()", "ANNOTATION_SYMBOL_OCCURRENCE()"];
        self.file.occurrence(&kinds, &full_name(&self.drawing.figures[placement.figure]), "NULL_STYLE(.NULL.)", item)
    }

    fn sheet(&mut self) -> io::Result<Id> {
        let mut items = self.elements(&self.drawing.elements)?;
        let revision = self.revision(&self.drawing.title)?;
        let (axes, Xy { x: width, y: height }) = (self.file.axes(Xy::default(), 0.0)?, self.drawing.sheet_size);
        let size = self.file.add(format_args!("PLANAR_BOX(' ',{width:.6},{height:.6},{axes})"))?;
        items.push(size);
        let (context, items) = (self.context()?, Ids(&items));
        let sheet = self.file.add(format_args!("DRAWING_SHEET_REVISION('A1_horizontal',{items},{context},'01')"))?;
        self.file.add(format_args!("DRAWING_SHEET_REVISION_USAGE({sheet},{revision},'01')"))?;
        self.file.add(format_args!("PRESENTATION_SIZE({sheet},{size})"))?;
        if self.drawing.title != TitleBlock::default() {
            self.title_block(&self.drawing.title, revision)?;
        }
        Ok(sheet)
    }

    fn revision(&mut self, title: &TitleBlock) -> io::Result<Id> {
        let [number, kind, scale, name] = if *title == TitleBlock::default() {
            ["'01'".to_owned(), "$".to_owned(), "$".to_owned(), Quoted(SHEET_NAME).to_string()]
        } else {
            [&title.number, &title.drawing_type, &title.scale, &title.drawing_name].map(|text| Quoted(text).to_string())
        };
        let definition = self.file.add(format_args!("DRAWING_DEFINITION({number},{kind})"))?;
        let revision = self.file.add(format_args!("DRAUGHTING_DRAWING_REVISION('01',{definition},{scale})"))?;
        self.file.add(format_args!("DRAUGHTING_TITLE(({revision}),'JAPANESE',{name})"))?;
        Ok(revision)
    }

    fn title_block(&mut self, title: &TitleBlock, revision: Id) -> io::Result<()> {
        let (file, [year, month, day]) = (&mut self.file, title.date.unwrap_or(TitleBlock::NO_DATE));
        let kind = file.add(format_args!("CONTRACT_TYPE({})", Quoted(&title.contract_type)))?;
        let contract =
            file.add(format_args!("CONTRACT({},{},{kind})", Quoted(&title.works), Quoted(&title.project)))?;
        file.add(format_args!("DRAUGHTING_CONTRACT_ASSIGNMENT({contract},({revision}))"))?;
        let status = file.add("APPROVAL_STATUS(' ')")?;
        let approval = file.add(format_args!("APPROVAL({status},' ')"))?;
        let date = file.add(format_args!("CALENDAR_DATE({year},{day},{month})"))?;
        file.add(format_args!("APPROVAL_DATE_TIME({date},{approval})"))?;
        file.add(format_args!("DRAUGHTING_APPROVAL_ASSIGNMENT({approval},({revision}))"))?;
        for (role, name) in [("creator", &title.contractor), ("owner", &title.owner)] {
            let role = file.add(format_args!("ORGANIZATION_ROLE('{role}')"))?;
            let organisation = file.add(format_args!("ORGANIZATION($,{},' ')", Quoted(name)))?;
            file.add(format_args!("DRAUGHTING_ORGANIZATION_ASSIGNMENT({organisation},{role},({revision}))"))?;
        }
        Ok(())
    }

    fn layers(&mut self, sheet: Id) -> io::Result<()> {
        let layers = self.drawing.layers.iter().map(|layer| (&*layer.name, layer.visible));
        let mut hidden = std::mem::take(&mut self.file.hidden);
        for ((name, visible), items) in std::iter::once((DUMMY_LAYER, true)).chain(layers).zip(&self.on_layer) {
            let layer =
                self.file.add(format_args!("PRESENTATION_LAYER_ASSIGNMENT({},' ',{})", Quoted(name), Ids(items)))?;
            self.file.add(format_args!("PRESENTATION_LAYER_USAGE({layer},{sheet})"))?;
            hidden.extend((!visible).then_some(layer));
        }
        if !hidden.is_empty() {
            self.file.add(format_args!("INVISIBILITY({})", Ids(&hidden)))?;
        }
        Ok(())
    }
}
