//! How QGIS shows a layer.
