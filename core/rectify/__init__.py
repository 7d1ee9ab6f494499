"""Carries rasters and vectors through a transform, reading and writing with GDAL and OGR."""
