#!/usr/bin/python3
"""Cuts the built-in coastline and the sample's region out of Natural Earth.

    npm pack world-atlas@2.0.2 && tar xzf world-atlas-2.0.2.tgz
    tools/make_coasts.py package/land-10m.json

Needs GDAL's Python binding (Debian: python3-gdal).
"""
import json
import sys
from pathlib import Path

from osgeo import ogr

ROOT = Path(__file__).resolve().parent.parent
AROUND_JAPAN = "POLYGON((121 22, 151 22, 151 48, 121 48, 121 22))"
# Passes through the Kanmon, Hoyo and Naruto straits, and crosses Honshu near the western border of Hyogo.
CHUGOKU_SHIKOKU = (
    "POLYGON((130.75 34.0, 130.91 33.915, 130.975 33.975, 131.06 33.97, 131.1 33.85, 131.85 33.7, 131.97 33.28,"
    " 132.3 32.6, 134.3 32.6, 134.95 33.8, 134.645 34.24, 134.4 34.62, 134.32 34.73, 134.27 35.0, 134.5 35.27,"
    " 134.37 35.62, 134.3 35.8, 132.5 35.8, 130.75 34.6, 130.75 34.0))"
)
STEPS_PER_DEGREE = 1000
SMALLEST_ISLAND_SQUARE_DEGREES = 2e-4


def parts(geometry: ogr.Geometry) -> list[ogr.Geometry]:
    """The simple pieces of a geometry."""
    count = geometry.GetGeometryCount()
    if count == 0:
        return [geometry]
    return [geometry.GetGeometryRef(i).Clone() for i in range(count)]


def as_steps(coast: ogr.Geometry) -> str:
    """Each point as whole steps east and north of the one before it. The first is from 0, 0."""
    points = [(round(lon * STEPS_PER_DEGREE), round(lat * STEPS_PER_DEGREE)) for lon, lat, *_ in coast.GetPoints()]
    moves = []
    for (last_x, last_y), (x, y) in zip([(0, 0), *points], points):
        moves.append(f"{x - last_x} {y - last_y}")
    return " ".join(moves)


def write_coastline(rings: list[ogr.Geometry]) -> None:
    box = ogr.CreateGeometryFromWkt(AROUND_JAPAN)
    lines = ["# Natural Earth land, 1:10 million, public domain. Made by tools/make_coasts.py."]
    for ring in rings:
        for coast in parts(ring.Intersection(box)):
            if coast.GetGeometryName() == "LINESTRING" and not coast.IsEmpty():
                lines.append(as_steps(coast))
    (ROOT / "src/SiteAmpGeo.Host/Output/coastline.txt").write_text("\n".join(lines) + "\n")


def is_in_region(polygon: ogr.Geometry, frame: ogr.Geometry) -> bool:
    west, east, _, north = polygon.GetEnvelope()
    is_japanese = 128 < west and east < 143
    is_kyushu = west < 130.5 and north < 34.1
    return bool(is_japanese and not is_kyushu and polygon.Intersects(frame))


def write_region(polygons: list[ogr.Geometry]) -> None:
    frame = ogr.CreateGeometryFromWkt(CHUGOKU_SHIKOKU)
    land = ogr.Geometry(ogr.wkbMultiPolygon)
    for polygon in polygons:
        if not is_in_region(polygon, frame):
            continue
        inside = polygon.Buffer(0).Intersection(frame)
        for piece in parts(ogr.ForceToMultiPolygon(inside)):
            if piece.GetArea() > SMALLEST_ISLAND_SQUARE_DEGREES:
                land.AddGeometry(piece)
    feature = {
        "type": "Feature",
        "properties": {"name": "Chugoku and Shikoku", "source": "Natural Earth, public domain"},
        "geometry": json.loads(land.ExportToJson(["COORDINATE_PRECISION=4"])),
    }
    text = json.dumps({"type": "FeatureCollection", "features": [feature]}, separators=(",", ":"))
    (ROOT / "sample-gis/chugoku-shikoku/region.geojson").write_text(text + "\n")


def main() -> None:
    source = ogr.Open(sys.argv[1])
    polygons = [polygon for feature in source.GetLayer(0) for polygon in parts(feature.GetGeometryRef())]
    outlines = [ogr.ForceToMultiLineString(polygon.Clone()) for polygon in polygons]
    write_coastline([ring for outline in outlines for ring in parts(outline)])
    write_region(polygons)


if __name__ == "__main__":
    main()
