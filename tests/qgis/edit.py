"""Opens a ledger in QGIS, edits it as a user would, and draws it. Usage: edit.py LEDGER PICTURE"""

import json
import sys

from qgis.core import (
    QgsApplication,
    QgsField,
    QgsGeometry,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsPointXY,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsVectorLayerUtils,
)
from qgis.PyQt.QtCore import QSize, QVariant


def split_in_two(layer):
    feature = next(layer.getFeatures())
    box = feature.geometry().boundingBox()
    east = box.center().x()
    layer.selectByIds([feature.id()])
    layer.splitFeatures([QgsPointXY(east, box.yMinimum() - 1), QgsPointXY(east, box.yMaximum() + 1)])
    layer.removeSelection()


def add_column_and_move(layer):
    layer.addAttribute(QgsField("備考", QVariant.String))
    feature = next(layer.getFeatures())
    layer.changeAttributeValue(feature.id(), layer.fields().indexOf("備考"), "縁石を補修")
    layer.translateFeature(feature.id(), 0.3, 0.4)


def draw_one(layer):
    feature = QgsVectorLayerUtils.createFeature(layer)
    feature.setGeometry(QgsGeometry.fromPointXY(layer.extent().center()))
    layer.addFeature(feature)


def delete_one(layer):
    layer.deleteFeature(next(layer.getFeatures()).id())


def draw(layers, picture):
    settings = QgsMapSettings()
    settings.setLayers(sorted(layers.values(), key=lambda layer: (layer.geometryType(), layer.name() == "surface")))
    settings.setDestinationCrs(layers["carriageway"].crs())
    settings.setOutputSize(QSize(1400, 900))
    settings.setExtent(layers["carriageway"].extent().buffered(15))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    job.renderedImage().save(picture)


def main(ledger, picture):
    names = [found.name() for found in QgsProviderRegistry.instance().querySublayers(ledger)]
    layers = {name: QgsVectorLayer(f"{ledger}|layername={name}", name) for name in names}
    edits = {"carriageway": split_in_two, "island": add_column_and_move, "mile_post": draw_one, "crosswalk": delete_one}
    for name, edit in edits.items():
        layers[name].startEditing()
        edit(layers[name])
        assert layers[name].commitChanges(), layers[name].commitErrors()
    draw(layers, picture)
    posts = layers["mile_post"]
    alias = posts.attributeDisplayName(posts.fields().indexOf("installed_on"))
    print(json.dumps({"layers": sorted(names), "crs": posts.crs().authid(), "alias": alias}))


application = QgsApplication([], False)
application.initQgis()
main(*sys.argv[1:])
application.exitQgis()
